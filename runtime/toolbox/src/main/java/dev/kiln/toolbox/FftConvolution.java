package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Convolves real arrays by multiplying their spectra. */
final class FftConvolution {
  /**
   * The products that a direct sum does in the time that this takes for each n log2 n. On a million
   * elements with AVX-512, that was about 90 in F32 and 35 in F64; it is less without vectors.
   */
  private static final double PRODUCTS_PER_STEP = 40;

  /** A direct sum is more accurate, and below this many products it is quick anyway. */
  private static final double FEW_PRODUCTS = 1e6;

  /**
   * The error is within a few hundred times 2^-53 of the product of the operands' Euclidean norms.
   * Below this product it is far less than a half, so rounding gives the exact integer.
   */
  private static final double EXACT_NORMS = 0x1p40;

  private FftConvolution() {}

  /** Goes by the shapes alone, so that a result does not depend on the back end. */
  static boolean isFaster(NDArray a, Border border, long[] window, long[] shape) {
    double products = (double) Flat.count(shape) * Flat.count(window);
    if (products < FEW_PRODUCTS) {
      return false;
    }
    long[] lengths = lengths(a, border, window);
    double points = Arrays.stream(lengths).asDoubleStream().reduce(1, (x, y) -> x * y);
    double batches = Flat.count(shape);
    for (int axis : axes(window)) {
      batches /= (double) shape[shape.length + axis];
    }
    return lengths.length > 0
        && Arrays.stream(lengths).allMatch(length -> length <= LineTransform.MAX_LENGTH)
        && products > PRODUCTS_PER_STEP * batches * points * Math.log(points) / Math.log(2);
  }

  /**
   * Whether integers come out exact, or floating point meets no NaN, infinity or overflow, which a
   * transform would spread over every result.
   */
  static boolean isRight(NDArray a, NDArray b, long[] window, DType type) {
    double first = largest(a);
    double second = largest(b);
    long[] sizes = Batches.trailing(a, window.length);
    // The size of one filter times that of one signal, with the widest border.
    double terms = 1;
    for (int axis = 0; axis < window.length; axis++) {
      terms *= (double) window[axis] * (double) (sizes[axis] + window[axis]);
    }
    if (Numbers.isInteger(type)) {
      return first * second * Math.sqrt(terms) < EXACT_NORMS;
    }
    // An inverse sums a whole line, in double, before it divides.
    double limit =
        type == DType.F32 ? Float.MAX_VALUE : Double.MAX_VALUE / LineTransform.MAX_LENGTH;
    return Math.max(first, 1) * Math.max(second, 1) * terms < limit;
  }

  static NDArray of(NDArray a, NDArray b, Border border, long[] window, DType type) {
    DType work = Numbers.isInteger(type) ? DType.F64 : type;
    int[] axes = axes(window);
    long[] lengths = lengths(a, border, window);
    NDArray signal = Numbers.as(border.continues() ? border.pad(a, window) : a, work);
    NDArray spectrum =
        Fft.rfftn(signal, lengths, axes).mul(Fft.rfftn(Numbers.as(b, work), lengths, axes));
    NDArray out = Fft.irfftn(spectrum, lengths, axes);
    for (int axis : axes) {
      long size = window[window.length + axis];
      long start = size - 1 - (border.continues() ? 0 : border.before(size));
      out = out.slice(axis, start, start + border.results(a.shape()[a.rank() + axis], size), 1);
    }
    // Through I64, a sum that is too large for its type wraps, as a direct one does.
    return (Numbers.isInteger(type) ? out.round().astype(DType.I64) : out).astype(type);
  }

  /** The axes to transform, counted from the end. Along the others the filter just broadcasts. */
  private static int[] axes(long[] window) {
    return IntStream.range(-window.length, 0)
        .filter(axis -> window[window.length + axis] > 1)
        .toArray();
  }

  /** Long enough that what wraps around misses the results that are kept. */
  private static long[] lengths(NDArray a, Border border, long[] window) {
    return Arrays.stream(axes(window))
        .mapToLong(
            axis -> {
              long size = window[window.length + axis];
              long margin = border.continues() ? size - 1 : border.before(size);
              return smooth(a.shape()[a.rank() + axis] + margin);
            })
        .toArray();
  }

  /** The next even number with no prime factor above 5: the lengths that transform fastest. */
  private static long smooth(long least) {
    long best = Long.MAX_VALUE;
    for (long fives = 2; fives < 5 * least; fives *= 5) {
      for (long threes = fives; threes < 5 * least; threes *= 3) {
        long length = threes;
        while (length < least) {
          length *= 2;
        }
        best = Math.min(best, length);
      }
    }
    return best;
  }

  /** The largest magnitude, or NaN if there is one. */
  private static double largest(NDArray a) {
    return Math.max(Math.abs(a.min().getDouble()), Math.abs(a.max().getDouble()));
  }
}
