package dev.kiln;

import static dev.kiln.Operation.ADD;
import static dev.kiln.Operation.MAXIMUM;
import static dev.kiln.Operation.MINIMUM;
import static dev.kiln.Operation.MUL;

import dev.kiln.arrays.Extremes;
import dev.kiln.arrays.Scans;
import dev.kiln.engine.ArrayVectors;
import dev.kiln.engine.AxisFold;
import dev.kiln.engine.VectorFold;
import dev.kiln.spi.MapCode;
import dev.kiln.storage.Axes;
import dev.kiln.storage.Element;
import dev.kiln.storage.Parts;
import dev.kiln.storage.Shapes;
import dev.kiln.storage.Strided;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array and the axes to reduce. Each reduction folds with an element-wise kernel. */
final class Reductions {
  /** With fewer values than this to a result, or to a row of results, lanes run across results. */
  private static final int SHORT = 128;

  private final NDArray array;
  private final Element type;
  private final int[] axes;
  private final long[] kept;
  private final long length;

  /** No axes means all. */
  Reductions(NDArray array, int... axes) {
    this.array = array;
    type = array.data().element();
    long[] shape = array.shape();
    this.axes = axes.length == 0 ? Axes.others(shape.length) : Axes.resolve(shape, axes);
    Arrays.sort(this.axes);
    kept = Axes.pick(shape, Axes.others(shape.length, this.axes));
    length = Shapes.count(Axes.pick(shape, this.axes));
  }

  /** Integers are added and multiplied in 64 bits. */
  private static Element totalType(Element type) {
    if (!type.isIntegral()) {
      return type;
    }
    return type.isSigned() || type == Element.BOOL ? Element.I64 : Element.U64;
  }

  static NDArray scan(NDArray array, int axis, boolean product) {
    Strided data = array.data();
    return new NDArray(
        Scans.scan(data, Shapes.axis(axis, data.shape()), totalType(data.element()), product));
  }

  NDArray reduce(Reduction reduction) {
    return switch (reduction) {
      case SUM -> sum();
      case MEAN -> mean();
      case MIN -> extreme(MINIMUM);
      case MAX -> extreme(MAXIMUM);
      case LOG_SUM_EXP -> logSumExp();
    };
  }

  NDArray sum() {
    return type.isComplex() ? ComplexArrays.byParts(array, part -> of(part).sum()) : total(ADD, 0);
  }

  NDArray product() {
    if (!type.isComplex()) {
      return total(MUL, 1);
    }
    return length == 0
        ? NDArray.ones(array.dtype(), kept)
        : lines().cumprod(-1).select(-1, -1).copy();
  }

  NDArray mean() {
    return type.isComplex()
        ? ComplexArrays.byParts(array, part -> of(part).mean())
        : sumOver(length).as(floating());
  }

  /** The sum of squared deviations, over the count less {@code lostDegrees}. */
  NDArray variance(int lostDegrees) {
    if (type.isComplex()) {
      return of(array.real()).variance(lostDegrees).add(of(array.imag()).variance(lostDegrees));
    }
    NDArray deviations = array.sub(alongAxes(mean()));
    return of(deviations.inPlace().square())
        .sumOver(Math.max(0, length - lostDegrees))
        .as(floating());
  }

  NDArray extreme(Operation operation) {
    requireExtreme();
    // C2 vectorises the float loop only on some runs, and without that it is six times slower.
    return fold(operation, type.isFloating() ? Element.F64 : type, 0).as(array.dtype());
  }

  NDArray indexOf(Operation extreme) {
    requireExtreme();
    Strided out = Strided.allocate(Element.I64, kept);
    Extremes.find(Axes.last(array.data(), axes), out, extreme == MAXIMUM, usesVectors());
    return new NDArray(out);
  }

  NDArray any() {
    return of(array.truth()).fold(MAXIMUM, Element.BOOL, 0).as(DType.BOOL);
  }

  NDArray all() {
    return of(array.truth()).fold(MINIMUM, Element.BOOL, 1).as(DType.BOOL);
  }

  NDArray median() {
    NDArray sorted = lines().sort(-1);
    NDArray middle = sorted.slice(-1, (length - 1) / 2, length / 2 + 1, 1).mean(-1);
    if (length == 0 || !type.isFloating()) {
      return middle;
    }
    NDArray last = sorted.select(-1, -1);
    return NDArray.where(last.isNaN(), last, middle);
  }

  private void requireExtreme() {
    Parts.requireReal(type);
    if (length == 0) {
      throw new IllegalArgumentException(
          "A minimum or maximum needs a value, but an array of shape %s has none along the axes %s."
              .formatted(Shapes.describe(array.shape()), Arrays.toString(axes)));
    }
  }

  private NDArray logSumExp() {
    NDArray most = extreme(MAXIMUM).as(DType.F64);
    NDArray shift = NDArray.where(most.isFinite(), most, 0);
    return of(array.sub(alongAxes(shift)).exp()).sum().log().add(shift).as(floating());
  }

  private Reductions of(NDArray sameShape) {
    return new Reductions(sameShape, axes);
  }

  private DType floating() {
    return type == Element.F32 ? DType.F32 : DType.F64;
  }

  /** The array with the reduced axes made into one, which is last. */
  private NDArray lines() {
    long[] shape = Arrays.copyOf(kept, kept.length + 1);
    shape[kept.length] = length;
    return new NDArray(Axes.last(array.data(), axes)).reshape(shape);
  }

  /** A result with the reduced axes put back, so that it broadcasts against the array. */
  private NDArray alongAxes(NDArray result) {
    NDArray expanded = result;
    for (int axis : axes) {
      expanded = expanded.expandDims(axis);
    }
    return expanded;
  }

  private NDArray sumOver(long count) {
    return fold(ADD, Element.F64, 0).inPlace().div(count);
  }

  private NDArray total(Operation operation, int ofNothing) {
    Element carried = type.isFloating() ? Element.F64 : Element.I64;
    return fold(operation, carried, ofNothing).as(DType.of(totalType(type)));
  }

  private NDArray fold(Operation operation, Element carried, int ofNothing) {
    if (array.size() == 0) {
      return NDArray.full(DType.of(carried), ofNothing, kept);
    }
    Strided data = array.data();
    int end = axes.length == 0 ? 0 : axes[axes.length - 1] + 1;
    long inner = Shapes.count(Arrays.copyOfRange(data.shape(), end, data.rank()));
    boolean adjacent = axes.length == 0 || end - axes[0] == axes.length;
    if (length * (adjacent ? inner : 1) < SHORT) {
      inner = data.size() / length;
      data = Axes.first(data, axes);
    } else if (!adjacent) {
      inner = 1;
      data = Axes.last(data, axes);
    }
    MapCode code = operation.engine(carried).code();
    VectorFold vectors = carried == Element.F64 && usesVectors() ? inVectors(operation) : null;
    return new NDArray(AxisFold.reduce(code, vectors, data, length, inner)).reshape(kept);
  }

  private boolean usesVectors() {
    return ArrayVectors.areReadyFor(array.size(), Backend::isSimdForArrays);
  }

  private static @Nullable VectorFold inVectors(Operation operation) {
    return switch (operation) {
      case ADD -> VectorFold.SUM;
      case MINIMUM -> VectorFold.MIN;
      case MAXIMUM -> VectorFold.MAX;
      default -> null;
    };
  }
}
