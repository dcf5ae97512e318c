package dev.kiln.tornado;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The kernels of {@link Operations} against their methods, on every pair of awkward values. */
class OperationsTest {
  private static final long[] INTEGERS = {
    0,
    1,
    -1,
    2,
    -5,
    7,
    9,
    31,
    32,
    33,
    64,
    -65,
    255,
    40_000,
    -123_456_789,
    0x7f800000,
    0x00400001,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    0x000f_0000_0000_0001L,
    0x4009_21fb_5444_2d18L,
    -(1L << 52),
    -0x1234_5678_9abc_def1L,
    Long.MAX_VALUE,
    Long.MIN_VALUE
  };
  private static final double[] REALS = {
    0.0,
    -0.0,
    0.1,
    -0.3,
    1,
    -1,
    2.5,
    -2.5,
    3,
    12,
    200.7,
    -740,
    709.5,
    3e9,
    -3e9,
    0x1p31,
    -0x1p31,
    1.234567e17,
    -0x1p63,
    1e30,
    1e-42,
    1e300,
    -1e-310,
    Double.MIN_VALUE,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.NaN
  };

  private final long[] longX = pairs(INTEGERS.length, true).mapToLong(i -> INTEGERS[i]).toArray();
  private final long[] longY = pairs(INTEGERS.length, false).mapToLong(i -> INTEGERS[i]).toArray();
  private final double[] x = pairs(REALS.length, true).mapToDouble(i -> REALS[i]).toArray();
  private final double[] y = pairs(REALS.length, false).mapToDouble(i -> REALS[i]).toArray();

  @Test
  void intsWrapShiftAndDivideAsInJava() {
    int[] a = Arrays.stream(longX).mapToInt(v -> (int) v).toArray();
    int[] b = Arrays.stream(longY).mapToInt(v -> (int) v).toArray();
    agree(
        () -> new long[a.length][Operations.RESULTS],
        out -> Operations.ints(a, b, out),
        out -> OperationsKernels.ints(a, b, out),
        Objects::equals);
  }

  @Test
  void soDoLongsAndTheirBits() {
    agree(
        () -> new long[longX.length][Operations.RESULTS],
        out -> Operations.longs(longX, longY, out),
        out -> OperationsKernels.longs(longX, longY, out),
        Objects::equals);
  }

  @Test
  void doublesFuseOnlyWhereAskedAndKeepNanAndSignedZero() {
    agree(
        this::rows,
        out -> Operations.doubles(x, y, out),
        out -> OperationsKernels.doubles(x, y, out),
        Objects::equals);
  }

  @Test
  void soDoFloats() {
    float[] a = narrow(x);
    float[] b = narrow(y);
    agree(
        () -> new float[a.length][Operations.RESULTS],
        out -> Operations.floats(a, b, out),
        out -> OperationsKernels.floats(a, b, out),
        Objects::equals);
  }

  @Test
  void loopsSwapBranchAndBreakAsInJava() {
    agree(
        this::rows,
        out -> Operations.loops(x, y, out),
        out -> OperationsKernels.loops(x, y, out),
        Objects::equals);
  }

  @Test
  void mathsFunctionsAreWithinFourUlp() {
    agree(
        this::rows,
        out -> Operations.maths(x, y, out),
        out -> OperationsKernels.maths(x, y, out),
        OperationsTest::isNear);
  }

  @Test
  void soAreRootsAndRatios() {
    agree(
        this::rows,
        out -> Operations.rootsAndRatios(x, y, out),
        out -> OperationsKernels.rootsAndRatios(x, y, out),
        OperationsTest::isNear);
  }

  private static boolean isNear(Object got, Object expected) {
    return got.equals(expected)
        || (expected instanceof Double want
            && Double.isFinite(want)
            && Math.abs((Double) got - want) <= 4 * Math.ulp(want));
  }

  private double[][] rows() {
    return new double[x.length][Operations.RESULTS];
  }

  private static <T> void agree(
      Supplier<T[]> empty,
      Consumer<T[]> plain,
      Consumer<T[]> kernel,
      BiPredicate<Object, Object> same) {
    T[] expected = empty.get();
    T[] actual = empty.get();
    plain.accept(expected);
    Samples.backend().run(() -> kernel.accept(actual));
    List<String> wrong = new ArrayList<>();
    for (int result = 0; result < Operations.RESULTS; result++) {
      for (int pair = 0; pair < expected.length; pair++) {
        Object want = Array.get(expected[pair], result);
        Object got = Array.get(actual[pair], result);
        if (!same.test(got, want)) {
          wrong.add("r[%d] of pair %d is %s, not %s".formatted(result, pair, got, want));
          break;
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  private static IntStream pairs(int count, boolean first) {
    return IntStream.range(0, count * count).map(i -> first ? i / count : i % count);
  }

  private static float[] narrow(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
