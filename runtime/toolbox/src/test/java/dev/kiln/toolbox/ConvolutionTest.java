package dev.kiln.toolbox;

import static dev.kiln.DType.*;
import static dev.kiln.toolbox.Refusals.refused;
import static dev.kiln.toolbox.SignalCases.assertAgrees;
import static dev.kiln.toolbox.SignalCases.on;
import static dev.kiln.toolbox.SignalCases.random;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvolutionTest {
  /** Signals and filters: even and odd, longer than a piece, and each the larger of the two. */
  private static final long[][][] SHAPES = {
    {{1}, {1}},
    {{Sweep.PIECE + 70}, {4}},
    {{3}, {8}},
    {{9, 40}, {4, 3}},
    {{2, 3}, {5, 6}},
    {{6, 1}, {3, 1}},
    {{4, 5, 6}, {2, 3, 4}}
  };

  @ParameterizedTest
  @ValueSource(strings = {"java", "simd", "opencl"})
  void everyBorderAgreesWithSciPy(String backend) {
    on(
        backend,
        () -> {
          for (long[][] shapes : SHAPES) {
            checkBorders(random(1, F32, shapes[0]), random(2, F32, shapes[1]));
          }
          checkBorders(random(1, I64, 9, 40), random(2, I64, 2, 3));
          NDArray x = NDArray.of(new float[] {1, 2, 3, 4});
          NDArray h = NDArray.of(new float[] {Float.POSITIVE_INFINITY, 1, Float.NaN});
          assertAgrees("not finite", Signal.convolve(x, h), SciPy.eval("np.convolve(a, b)", x, h));
        });
  }

  @Test
  void theTypeIsThatOfAProductAndIntegersWrap() {
    for (DType first : DType.values()) {
      for (DType second : List.of(first, I8, F32, C128)) {
        NDArray a = random(3, first, 20).flip(0);
        NDArray b = random(4, second, 4);
        assertAgrees(
            first + " " + second, Signal.convolve(a, b), SciPy.eval("np.convolve(a, b)", a, b));
      }
    }
    assertAgrees(
        "rank 0", Signal.convolve(NDArray.scalar(2), NDArray.scalar(3)), NDArray.scalar(6));
  }

  @Test
  void largeFiltersTakeTheTransformAndAgree() {
    for (long[][] shapes : new long[][][] {{{9000}, {4000}}, {{90, 101}, {60, 71}}}) {
      NDArray a = random(5, F64, shapes[0]);
      NDArray b = random(6, F64, shapes[1]);
      assertThat(takesTransform(a, b)).isTrue();
      for (Border border : Border.values()) {
        assertAgrees(border.name(), Signal.convolve(a, b, border), expected(a, b, border, "fft"));
      }
    }
    NDArray z = random(7, C64, 2, 9000);
    NDArray w = random(8, C64, 1, 4000);
    assertAgrees("complex rows", Signal.convolve(z, w), expected(z, w, Border.FULL, "fft"));
  }

  @Test
  void theTransformKeepsEveryBorderOfSmallShapesToo() {
    for (long[][] shapes : Arrays.copyOfRange(SHAPES, 2, SHAPES.length)) {
      NDArray a = random(1, F64, shapes[0]);
      NDArray b = random(2, F64, shapes[1]);
      for (Border border : List.of(Border.FULL, Border.SAME, Border.WRAP)) {
        assertAgrees(
            border.name(),
            FftConvolution.of(a, b, border, shapes[1], F64),
            expected(a, b, border, "direct"));
      }
    }
  }

  @Test
  void largeFiltersKeepIntegersExact() {
    NDArray a = random(9, I64, 5000);
    NDArray b = random(10, I64, 4000);
    List<NDArray> small = List.of(a.mod(15000), b.mod(10000));
    List<NDArray> wrapping = List.of(a.astype(U8), b.astype(U8));
    for (List<NDArray> pair : List.of(small, wrapping, List.of(a.mod(1 << 24), b.mod(1 << 24)))) {
      NDArray x = pair.get(0);
      NDArray h = pair.get(1);
      assertThat(takesTransform(x, h)).isEqualTo(x.max().getLong() < 15000);
      assertAgrees("integers", Signal.convolve(x, h), SciPy.eval("np.convolve(a, b)", x, h));
    }
  }

  @Test
  void largeFiltersDoNotSpreadNanInfinityOrOverflow() {
    for (double odd : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1e307}) {
      NDArray a = random(11, F64, 5000);
      NDArray b = random(12, F64, 4000);
      (Double.isNaN(odd) ? b : a).setDouble(odd, 100);
      assertAgrees("" + odd, Signal.convolve(a, b), SciPy.eval("np.convolve(a, b)", a, b));
    }
  }

  @Test
  void batchesBroadcast() {
    for (long[] sizes : new long[][] {{7, 3}, {3, 7}, {6000, 4000}}) {
      NDArray a = random(13, F64, 2, 1, sizes[0]);
      NDArray b = random(14, F64, 3, sizes[1]);
      assertAgrees(
          "batches",
          Signal.convolve(a, b, Border.FULL, 1),
          SciPy.eval("scipy.signal.fftconvolve(a, b[None], axes=-1)", a, b));
    }
    assertAgrees(
        "no signals",
        Signal.convolve(NDArray.zeros(F32, 0, 5), NDArray.ones(F32, 2), Border.FULL, 1),
        NDArray.zeros(F32, 0, 6));
  }

  @Test
  void correlationReversesAndConjugates() {
    NDArray a = random(15, C128, 6, 7);
    NDArray b = random(16, C128, 2, 3);
    assertAgrees("full", Signal.correlate(a, b), SciPy.eval("scipy.signal.correlate(a, b)", a, b));
    assertAgrees(
        "same",
        Signal.correlate(a, b, Border.SAME),
        SciPy.eval("scipy.signal.correlate(a, b, 'same')", a, b));
    assertAgrees(
        "batch",
        Signal.correlate(a.row(0), b, Border.VALID, 1),
        SciPy.eval("[np.correlate(a[0], h) for h in b]", a, b));
  }

  @Test
  void separableFiltersActAsTheirOuterProduct() {
    NDArray a = random(17, U8, 2, 6, 7);
    NDArray down = random(18, U8, 4);
    NDArray across = random(19, F32, 3);
    NDArray product = down.astype(F32).outer(across).expandDims(0);
    for (Border border : Border.values()) {
      assertAgrees(
          border.name(),
          Signal.convolveSeparable(a, border, down, across),
          expected(a, product, border, "direct"));
    }
  }

  @Test
  void badInputIsNamed() {
    NDArray a = NDArray.ones(F64, 3, 4);
    NDArray five = NDArray.ones(F64, 5);
    refused(() -> Signal.convolve(a, five), "3 x 4 and [5] differ in rank");
    refused(() -> Signal.convolve(five, NDArray.ones(F64, 0)), "The filter must end in an axis");
    refused(() -> Signal.correlate(five, a, Border.SAME, 2), "The signal must end in 2 axes");
    refused(() -> Signal.convolve(a, a, Border.SAME, 0), "from 1 up, not 0");
    refused(() -> Signal.convolve(a, a.transpose(), Border.VALID), "4 x 3 does not fit");
    refused(() -> Signal.convolve(a, a.transpose(), Border.FULL, 1), "do not broadcast");
    refused(() -> Signal.convolveSeparable(a, Border.SAME), "at least one filter");
    refused(() -> Signal.convolveSeparable(a, Border.SAME, five, a), "filter 1 must have one axis");
    refused(() -> Signal.convolveSeparable(a, Border.VALID, five), "[5] does not fit");
    NDArray wide = NDArray.scalar(1f).broadcastTo(1, 100_000);
    refused(() -> Signal.convolve(wide, wide.transpose()), "shape 100000 x 100000");
  }

  private static boolean takesTransform(NDArray a, NDArray b) {
    long[] shape = Sweep.results(new long[0], a, Border.FULL, b.shape());
    return FftConvolution.isFaster(a, Border.FULL, b.shape(), shape)
        && FftConvolution.isRight(a, b, b.shape(), a.dtype());
  }

  private static void checkBorders(NDArray a, NDArray b) {
    for (Border border : Border.values()) {
      String what = border + " " + Shapes.describe(a.shape());
      assertAgrees(what, Signal.convolve(a, b, border), expected(a, b, border, "direct"));
    }
  }

  private static NDArray expected(NDArray a, NDArray b, Border border, String method) {
    String signal =
        border.continues()
            ? "np.pad(a, [(m // 2, (m - 1) // 2) for m in b.shape], '%1$s'), b, 'valid'"
            : "a, b, '%1$s'";
    String code = "scipy.signal.convolve(" + signal + ", '%2$s')";
    return SciPy.eval(code.formatted(border.name().toLowerCase(Locale.ROOT), method), a, b);
  }
}
