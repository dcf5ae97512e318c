package dev.kiln.toolbox;

import static dev.kiln.DType.*;
import static dev.kiln.toolbox.Refusals.refused;
import static dev.kiln.toolbox.SignalCases.assertAgrees;
import static dev.kiln.toolbox.SignalCases.on;
import static dev.kiln.toolbox.SignalCases.random;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterpolationTest {
  @ParameterizedTest
  @ValueSource(strings = {"java", "simd", "opencl"})
  void linesAndPlanesAgreeWithSciPy(String backend) {
    on(
        backend,
        () -> {
          for (Interpolation method : Interpolation.values()) {
            checkLines(method, F32, 9);
            checkPlanes(method, F32);
          }
        });
  }

  @Test
  void shortGridsAndOtherTypesAgreeToo() {
    for (Interpolation method : Interpolation.values()) {
      for (int length = 2; length <= 6; length++) {
        checkLines(method, F64, length);
      }
      checkLines(method, C128, 7);
      checkLines(method, U8, 7);
      checkPlanes(method, F64);
    }
  }

  @Test
  void samplesAreHitAndPositionsOffTheGridGiveTheOutsideValue() {
    NDArray values = NDArray.of(new float[] {3, 5, 4});
    NDArray at =
        NDArray.of(
            new double[] {0, 1, 2, -1e-9, 2 + 1e-9, 1e300, Double.NEGATIVE_INFINITY, Double.NaN});
    NDArray expected = NDArray.of(new float[] {3, 5, 4, -1, -1, -1, -1, Float.NaN});
    NDArray zero = NDArray.scalar(0);
    for (Interpolation method : Interpolation.values()) {
      assertAgrees("line", Signal.interpolate(values, method, -1, at), expected);
      assertAgrees("row", Signal.interpolate(values.expandDims(0), method, -1, zero, at), expected);
      assertAgrees(
          "column", Signal.interpolate(values.expandDims(1), method, -1, at, zero), expected);
      assertAgrees(
          "none",
          Signal.interpolate(values, method, 0, NDArray.zeros(F64, 0)),
          NDArray.zeros(F32, 0));
    }
  }

  @Test
  void aSampleWithNoWeightDoesNotCountAndTiesGoUp() {
    NDArray values = NDArray.of(new double[] {Double.NaN, 2, Double.POSITIVE_INFINITY});
    for (Interpolation method :
        List.of(Interpolation.NEAREST, Interpolation.LINEAR, Interpolation.CUBIC)) {
      assertThat(Signal.interpolate(values, method, 0, NDArray.scalar(1)).getDouble()).isEqualTo(2);
    }
    assertThat(
            Signal.interpolate(values, Interpolation.NEAREST, 0, NDArray.scalar(0.5)).getDouble())
        .isEqualTo(2);
  }

  @Test
  void badInputIsNamed() {
    NDArray x = NDArray.arange(4.0);
    Interpolation linear = Interpolation.LINEAR;
    refused(() -> Signal.interpolate(x, linear, 0), "one or two arrays of positions, not 0");
    refused(() -> Signal.interpolate(x, linear, 0, x, x), "must end in 2 axes");
    refused(() -> Signal.interpolate(NDArray.zeros(F64, 0), linear, 0, x), "not empty");
    refused(() -> Signal.interpolate(x, linear, 0, x.astype(C64)), "must be real");
    refused(
        () -> Signal.interpolate(x.reshape(2, 2), linear, 0, x, NDArray.arange(3)), "[4] and [3]");
  }

  private static void checkLines(Interpolation method, DType type, int length) {
    NDArray values = random(1, type, 2, length);
    NDArray at = NDArray.uniform(2, 0, length - 1, F32, 4, 10);
    NDArray expected = SciPy.eval(along(method) + "along(a * 1.0, b, 1)", values, at);
    assertAgrees(
        method + " " + length,
        Signal.interpolate(values, method, 0, at),
        type == F32 ? expected.astype(F32) : expected);
  }

  private static void checkPlanes(Interpolation method, DType type) {
    NDArray values = random(3, type, 2, 6, 8);
    NDArray rows = NDArray.uniform(4, 0, 5, type, 9, 1);
    NDArray columns = NDArray.uniform(5, 0, 7, type, 11);
    NDArray expected =
        SciPy.eval(along(method) + "along(along(a, b[:, 0], 1), c, 2)", values, rows, columns);
    assertAgrees(
        method.name(), Signal.interpolate(values, method, 0, rows, columns), expected.astype(type));
  }

  /** Python for a function that interpolates along one axis. */
  private static String along(Interpolation method) {
    String curve =
        switch (method) {
          case NEAREST -> "interp1d(i, v, 'nearest-up', axis)";
          case LINEAR -> "interp1d(i, v, 'linear', axis)";
          case CUBIC ->
              "CubicHermiteSpline(i, v, (v.take(i + 1, axis, mode='clip') - v.take(i - 1, axis, mode='clip')) / 2, axis)";
          case SPLINE -> "CubicSpline(i, v, axis)";
        };
    return """
    def along(v, x, axis):
        i = np.arange(v.shape[axis])
        return scipy.interpolate.%s(x.astype(float))
    """
        .formatted(curve);
  }
}
