package dev.kiln.toolbox;

import static dev.kiln.DType.*;
import static dev.kiln.toolbox.Refusals.refused;
import static dev.kiln.toolbox.SignalCases.assertAgrees;
import static dev.kiln.toolbox.SignalCases.ndimageMode;
import static dev.kiln.toolbox.SignalCases.on;
import static dev.kiln.toolbox.SignalCases.random;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.DType;
import dev.kiln.Index;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignalFilterTest {
  @ParameterizedTest
  @ValueSource(strings = {"java", "simd", "opencl"})
  void filtersAgreeWithSciPy(String backend) {
    on(
        backend,
        () -> {
          checkIir(F32, 4, 3, 60);
          checkIir(C64, 2, 4, 60);
          checkMedian(random(1, F32, 7, 40), Border.SYMMETRIC, 3, 3);
          checkMedian(random(2, F64, Sweep.PIECE + 70), Border.SAME, 5);
        });
  }

  @Test
  void linearFiltersTakeAnyOrderAndType() {
    for (DType type : List.of(F64, C128)) {
      checkIir(type, 1, 1, 1);
      checkIir(type, 9, 1, 5);
      checkIir(type, 2, 9, 5);
      checkIir(type, 5, 5, 500);
    }
    NDArray x = NDArray.of(new int[] {4, 0, 0, 8});
    NDArray two = NDArray.of(new int[] {2, -1});
    assertAgrees("fir", Signal.fir(two, x), NDArray.of(new int[] {8, -4, 0, 16}));
    assertAgrees(
        "iir",
        Signal.iir(NDArray.of(new int[] {1}), two, x),
        NDArray.of(new double[] {2, 1, 0.5, 4.25}));
    assertThat(x.toIntArray()).containsExactly(4, 0, 0, 8);
    assertAgrees(
        "no signals", Signal.iir(two, two, NDArray.zeros(F64, 0, 3)), NDArray.zeros(F64, 0, 3));
  }

  @Test
  void aButterworthFilterAgreesWithSciPy() {
    NDArray x = random(12, F64, 5000);
    List<NDArray> filter =
        SciPy.evalAll("b, d = scipy.signal.butter(8, 0.2)\nb, d, scipy.signal.lfilter(b, d, a)", x);
    Closeness.assertClose(
        "butter", Signal.iir(filter.get(0), filter.get(1), x), filter.get(2), 1e-10);
  }

  @Test
  void coefficientsBroadcastWithSignals() {
    NDArray b = random(3, F64, 3);
    NDArray a = NDArray.of(new double[][] {{1, 0.5}, {2, -0.3}});
    NDArray x = random(4, F64, 3, 1, 20);
    assertAgrees(
        "batches",
        Signal.iir(b, a, x),
        SciPy.eval("[[scipy.signal.lfilter(a, d, x[0]) for d in b] for x in c]", b, a, x));
  }

  @Test
  void mediansTakeAnyBorderAndWindow() {
    for (Border border :
        List.of(Border.SAME, Border.EDGE, Border.REFLECT, Border.SYMMETRIC, Border.WRAP)) {
      checkMedian(random(5, F32, 2, 6, 7), border, 4, 3);
      checkMedian(random(6, I16, 3, 9), border, 1);
      checkMedian(random(7, F64, 3, 4), border, 5, 7);
    }
    NDArray x = NDArray.of(new int[] {5, 1, 9, 7});
    assertAgrees("valid", Signal.medianFilter(x, Border.VALID, 3), NDArray.of(new int[] {5, 7}));
    assertAgrees(
        "full", Signal.medianFilter(x, Border.FULL, 3), NDArray.of(new int[] {0, 1, 5, 7, 7, 0}));
  }

  @Test
  void mediansAreExactInEveryTypeAndPutNanLast() {
    for (DType type : DType.values()) {
      if (!Numbers.isComplex(type)) {
        NDArray x = random(8, type, 50);
        if (!Numbers.isInteger(type)) {
          x.set(Double.NaN, Index.of(3, 10, 11, 12));
          x.set(Double.NEGATIVE_INFINITY, Index.of(20, 21, 22));
          x = x.neg();
        }
        NDArray expected =
            SciPy.eval("np.sort(np.lib.stride_tricks.sliding_window_view(a, 5))[:, 2]", x);
        assertAgrees(type.name(), Signal.medianFilter(x, Border.VALID, 5), expected);
      }
    }
  }

  @Test
  void badInputIsNamed() {
    NDArray x = NDArray.arange(4.0);
    refused(() -> Signal.iir(x, x, x), "must not be 0");
    refused(() -> Signal.iir(x, NDArray.zeros(F64, 0), x), "The coefficients a");
    refused(
        () -> Signal.iir(NDArray.ones(F64, 2, 2), NDArray.ones(F64, 3, 2), x), "2 x 2 and 3 x 2");
    refused(() -> Signal.fir(NDArray.scalar(1.0), x), "The coefficients b");
    refused(() -> Signal.medianFilter(x, Border.SAME), "not []");
    refused(() -> Signal.medianFilter(x, Border.SAME, 0), "not [0]");
    refused(() -> Signal.medianFilter(x, Border.SAME, 3, 3), "must end in 2 axes");
    refused(() -> Signal.medianFilter(x, Border.VALID, 5), "does not fit");
    refused(() -> Signal.medianFilter(x.astype(C64), Border.SAME, 3), "no order");
  }

  private static void checkIir(DType type, int forward, int back, int length) {
    NDArray b = random(9, type, forward);
    NDArray a = random(10, type, back);
    // A first coefficient that outweighs the others makes the filter stable.
    a.real().setDouble(2.0 * back, 0);
    NDArray x = random(11, type, 3, length);
    assertAgrees(
        "iir " + type, Signal.iir(b, a, x), SciPy.eval("scipy.signal.lfilter(a, b, c)", b, a, x));
    assertAgrees(
        "fir " + type,
        Signal.fir(b, x),
        SciPy.eval("scipy.signal.lfilter(a, np.ones(1, a.dtype), b)", b, x));
  }

  private static void checkMedian(NDArray a, Border border, int... window) {
    String code =
        "scipy.ndimage.median_filter(a, [1] * %d + %s, mode='%s')"
            .formatted(a.rank() - window.length, Arrays.toString(window), ndimageMode(border));
    assertAgrees(code, Signal.medianFilter(a, border, window), SciPy.eval(code, a));
  }
}
