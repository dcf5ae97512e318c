package dev.kiln.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.Neighbors;
import dev.kiln.PairKernel;
import dev.kiln.Reduction;
import dev.kiln.Standard;
import dev.kiln.StandardKernels;
import dev.kiln.annotations.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Backends.class)
@RunsOnDevices
class MatrixFreeTest {
  private static final PairKernel GAUSSIAN = StandardKernels.gaussian(2);
  private static final PairKernel DOT = StandardKernels.dot();
  private static final NDArray ONE = NDArray.of(new double[][] {{1}});

  @Kernel
  static long quotient(long[] x, long[] y) {
    return x[0] / y[0];
  }

  @Kernel
  static boolean above(double[] x, double[] y) {
    return x[0] > y[0];
  }

  /** Values that {@code float} holds exactly, and few enough of them to give many ties. */
  private static double[][] points(int count, int features) {
    Random random = new Random(31L * count + features);
    double[][] points = new double[count][features];
    for (double[] point : points) {
      Arrays.setAll(point, _ -> random.nextInt(-16, 17) / 8.0);
    }
    return points;
  }

  /** The result of a call, which must be the same on each back end and on one thread. */
  private static NDArray everywhere(Supplier<NDArray> call) {
    NDArray simd = Backends.each().getLast().run(call);
    assertThat(Backend.named("java").run(call).toDoubleArray()).isEqualTo(simd.toDoubleArray());
    assertThat(Backends.with("kiln.threads", "1", call).toDoubleArray())
        .isEqualTo(simd.toDoubleArray());
    return simd;
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, F64",
    "1, 9001, F32",
    "5, 513, F32",
    "50, 4099, F64",
    "1210, 531, F32",
    "16400, 9, F64"
  })
  void everyOperationMatchesPlainJavaWithTheSameBitsEverywhere(int n, int m, DType type) {
    double[][] x = points(n, 3);
    double[][] y = points(m, 3);
    double[][] v = points(m, 2);
    NDArray a = NDArray.of(x).astype(type);
    NDArray b = NDArray.of(y).astype(type);
    NDArray factor = NDArray.of(v).astype(type);
    PairKernel distance = StandardKernels.sqeuclidean();
    int k = Math.min(m, 7);
    NDArray product = everywhere(() -> GAUSSIAN.times(a, b, factor));
    NDArray mean = everywhere(() -> GAUSSIAN.reduce(a, b, Reduction.MEAN));
    NDArray logSum = everywhere(() -> DOT.reduce(a, b, Reduction.LOG_SUM_EXP));
    NDArray max = everywhere(() -> DOT.reduce(a, b, Reduction.MAX));
    NDArray near = everywhere(() -> distance.smallest(a, b, k).indices());
    NDArray far = everywhere(() -> distance.largest(a, b, k).values());
    assertThat(product.dtype()).isEqualTo(type);
    assertThat(near.dtype()).isEqualTo(DType.I64);
    assertThat(GAUSSIAN.times(a, b, factor.slice(1, 1, 2, 1).reshape(m)).toDoubleArray())
        .isEqualTo(product.slice(1, 1, 2, 1).toDoubleArray());
    double error = type == DType.F32 ? 2e-6 : 1e-13;
    for (int i = n - 1; i >= 0; i -= 1 + n / 100) {
      double[] p = x[i];
      double[] row = Arrays.stream(y).mapToDouble(q -> Standard.gaussian(p, q, 2)).toArray();
      double[] dots = Arrays.stream(y).mapToDouble(q -> Standard.dot(p, q)).toArray();
      double[] gaps = Arrays.stream(y).mapToDouble(q -> Standard.sqeuclidean(p, q)).toArray();
      double sum = Arrays.stream(row).sum();
      assertThat(product.getDouble(i, 1))
          .isCloseTo(
              IntStream.range(0, m).mapToDouble(j -> row[j] * v[j][1]).sum(), within(error * sum));
      assertThat(mean.getDouble(i)).isCloseTo(sum / m, within(error * sum / m));
      assertThat(logSum.getDouble(i))
          .isCloseTo(Math.log(Arrays.stream(dots).map(Math::exp).sum()), within(error));
      assertThat(max.getDouble(i)).isEqualTo(Arrays.stream(dots).max().orElseThrow());
      List<Integer> order =
          IntStream.range(0, m).boxed().sorted(Comparator.comparingDouble(j -> gaps[j])).toList();
      for (int place = 0; place < k; place++) {
        assertThat(near.getLong(i, place)).isEqualTo((long) order.get(place));
        assertThat(far.getDouble(i, place)).isEqualTo(gaps[order.get(m - 1 - place)]);
      }
    }
  }

  @Test
  void theBitsDoNotChangeWhileVectorCodeTakesOver() {
    NDArray x = NDArray.of(points(3000, 3)).astype(DType.F32);
    Supplier<List<NDArray>> call =
        () -> List.of(GAUSSIAN.times(x, x, x), GAUSSIAN.largest(x, x, 3).indices());
    Outcome.of(() -> Backends.with("kiln.warmup", "true", call))
        .mustEqual(Outcome.of(() -> Backend.named("java").run(call)), "warming against java");
  }

  @Test
  void aLongSumInFloatKeepsItsDigits() {
    NDArray one = ONE.astype(DType.F32);
    NDArray tenths = NDArray.scalar(0.1f).broadcastTo(2_000_000, 1);
    assertThat(DOT.times(one, tenths, NDArray.scalar(1f).broadcastTo(2_000_000)).getDouble(0))
        .isCloseTo(2e6 * 0.1f, within(0.1));
    assertThat(DOT.reduce(one, tenths, Reduction.SUM).getDouble(0)).isEqualTo((float) (2e6 * 0.1f));
  }

  @Test
  void aFactorInDoubleMakesTheWholeProductDouble() {
    NDArray x = NDArray.of(new float[][] {{0}, {1}});
    NDArray product = GAUSSIAN.times(x, x, NDArray.of(new double[] {0, 1}));
    assertThat(product.toDoubleArray())
        .containsExactly(new double[] {Math.exp(-0.5), 1}, within(1e-15));
  }

  @Test
  void logSumExpDoesNotOverflow() {
    NDArray y = NDArray.of(new double[] {5000, 5000, -5000}, 3, 1);
    assertThat(DOT.reduce(ONE, y, Reduction.LOG_SUM_EXP).getDouble(0))
        .isCloseTo(5000 + Math.log(2), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"F32", "F64"})
  void nanComesLastEitherWayAndZerosTie(DType type) {
    double[] values = new double[200];
    Arrays.fill(values, Double.NaN);
    values[70] = Double.POSITIVE_INFINITY;
    values[90] = 0;
    values[130] = -0.0;
    values[199] = Double.NEGATIVE_INFINITY;
    NDArray x = ONE.astype(type);
    NDArray y = NDArray.of(values, 200, 1).astype(type);
    assertThat(everywhere(() -> DOT.smallest(x, y, 6).indices()).toLongArray())
        .containsExactly(199, 90, 130, 70, 0, 1);
    assertThat(everywhere(() -> DOT.largest(x, y, 6).indices()).toLongArray())
        .containsExactly(70, 90, 130, 199, 0, 1);
    assertThat(DOT.reduce(x, y, Reduction.MIN).getDouble(0)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"F32", "F64"})
  void nanComesFirstOnRequestHoweverLateItIs(DType type) {
    NDArray x = ONE.astype(type);
    NDArray y = NDArray.arange(5000).astype(type).reshape(-1, 1);
    y.setDouble(Double.NaN, 4321, 0);
    assertThat(everywhere(() -> DOT.smallest(x, y, 3, true).indices()).toLongArray())
        .containsExactly(4321, 0, 1);
    assertThat(everywhere(() -> DOT.largest(x, y.neg(), 2, true).indices()).toLongArray())
        .containsExactly(4321, 0);
  }

  @Test
  void integersAndBooleansStayExact() {
    long big = (1L << 60) + 1;
    NDArray x = NDArray.of(new long[] {big}, 1, 1);
    NDArray y = NDArray.of(new long[] {2, -1, 1}, 3, 1);
    PairKernel quotient = MatrixFreeTestKernels.quotient();
    assertThat(quotient.largest(x, y, 3).values().toLongArray())
        .containsExactly(big, big / 2, -big);
    assertThat(quotient.reduce(x, y, Reduction.SUM).toLongArray()).containsExactly(big / 2);
    PairKernel above = MatrixFreeTestKernels.above();
    assertThat(above.reduce(y, y, Reduction.SUM).toLongArray()).containsExactly(2, 0, 1);
    assertThat(above.times(y, y, NDArray.of(new int[] {1, 10, 100})).toDoubleArray())
        .containsExactly(110, 0, 10);
  }

  @Test
  void theFirstFailingPairThrows() {
    long[] divisors = new long[5000];
    Arrays.setAll(divisors, j -> j == 2500 || j == 4999 ? 0 : 1);
    NDArray y = NDArray.of(divisors, 5000, 1);
    assertThatThrownBy(() -> MatrixFreeTestKernels.quotient().smallest(y.slice(0, 0, 300, 1), y, 1))
        .isInstanceOf(ArithmeticException.class)
        .satisfies(e -> assertThat(e.getSuppressed()[0]).hasMessageContaining("0 and 2500"));
  }

  @Test
  void noPointsGiveEmptyResultsOrTheReductionOfNothing() {
    NDArray none = NDArray.zeros(DType.F64, 0, 1);
    assertThat(DOT.times(ONE, none, NDArray.zeros(DType.F64, 0)).toDoubleArray())
        .containsExactly(0);
    assertThat(DOT.times(none, ONE, ONE).shape()).containsExactly(0, 1);
    assertThat(DOT.times(ONE, ONE, NDArray.zeros(DType.F64, 1, 0)).shape()).containsExactly(1, 0);
    assertThat(DOT.reduce(ONE, none, Reduction.MEAN).getDouble(0)).isNaN();
    Neighbors nobody = DOT.smallest(ONE, ONE, 0);
    assertThat(nobody.indices().shape()).containsExactly(1, 0);
    assertThatIllegalArgumentException().isThrownBy(() -> DOT.reduce(ONE, none, Reduction.MIN));
  }

  @Test
  void wrongArgumentsAreRefusedWithTheirSizes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DOT.smallest(ONE, ONE, 2))
        .withMessageContaining("which is 1, but it is 2");
    assertThatIllegalArgumentException().isThrownBy(() -> DOT.largest(ONE, ONE, -1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DOT.times(ONE, ONE, NDArray.zeros(DType.F64, 3, 2)))
        .withMessageContaining("3 x 2");
  }

  @Test
  void theCallbackSeesEachEntryOnce() {
    double[][] x = points(101, 2);
    double[][] y = points(2100, 2);
    AtomicIntegerArray right = new AtomicIntegerArray(x.length * y.length);
    DOT.forEachTile(
        NDArray.of(x),
        NDArray.of(y),
        tile -> {
          for (int i = 0; i < tile.rows(); i++) {
            for (int j = 0; j < tile.columns(); j++) {
              int row = (int) tile.firstRow() + i;
              int column = (int) tile.firstColumn() + j;
              boolean same = tile.getDouble(i, j) == Standard.dot(x[row], y[column]);
              right.addAndGet(row * y.length + column, same ? 1 : 2);
            }
          }
        });
    assertThat(IntStream.range(0, right.length()).map(right::get).distinct()).containsExactly(1);
  }

  @Test
  void eachOperationTellsItsProgressAndCanBeInterrupted() {
    NDArray x = NDArray.of(points(700, 1));
    List<Consumer<PairKernel>> calls =
        List.of(
            kernel -> kernel.times(x, x, x),
            kernel -> kernel.reduce(x, x, Reduction.SUM),
            kernel -> kernel.largest(x, x, 1),
            kernel -> kernel.forEachTile(x, x, _ -> {}));
    for (Consumer<PairKernel> call : calls) {
      List<Double> told = new ArrayList<>();
      call.accept(DOT.withProgress(told::add));
      assertThat(told).isSorted().endsWith(1.0);
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> call.accept(DOT)).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
