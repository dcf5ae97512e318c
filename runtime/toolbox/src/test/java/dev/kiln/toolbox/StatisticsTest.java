package dev.kiln.toolbox;

import static dev.kiln.DType.C128;
import static dev.kiln.DType.F32;
import static dev.kiln.DType.F64;
import static dev.kiln.toolbox.Refusals.refused;
import static dev.kiln.toolbox.Statistics.correlation;
import static dev.kiln.toolbox.Statistics.covariance;
import static dev.kiln.toolbox.Statistics.quantile;
import static dev.kiln.toolbox.Statistics.quantiles;
import static dev.kiln.toolbox.Statistics.weightedMean;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.DType;
import dev.kiln.NDArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest extends SeededArrays {
  @ParameterizedTest
  @CsvSource({"F64", "F32", "I32", "C128"})
  void columnsAreTheVariables(DType type) {
    NDArray x = draw(type, "50 4");
    NDArray y = draw(type, "50 3");
    String options = "rowvar=False, dtype=(a / 1).dtype)";
    agree("np.cov(a, " + options, covariance(x), x);
    agree("np.cov(a[:, 0], " + options, covariance(x.column(0)), x);
    agree("np.cov(a, b, " + options + "[:4, 4:]", covariance(x, y), x, y);
    agree("np.cov(a, b, " + options + "[:4, 4]", covariance(x, y.column(0)), x, y);
    agree("np.corrcoef(a, " + options, correlation(x), x);
    agree("np.corrcoef(a, b, " + options + "[:4, 4:]", correlation(x, y), x, y);
    agree("np.corrcoef(a, b, " + options + "[0, 4]", correlation(x.column(0), y.column(0)), x, y);
  }

  @Test
  void correlationIsExactOnItsDiagonalAndUndefinedForAConstant() {
    NDArray points = draw(F64, "30 20").mul(1e200);
    points.column(19).fill(0.1);
    NDArray r = correlation(points);
    assertThat(r.diag().slice(0, 0, 19, 1).toDoubleArray()).containsOnly(1);
    assertThat(r.row(19).isNaN().all().getBoolean()).isTrue();
    Closeness.assertWithin("symmetry", r, r.transpose(), 0);
  }

  @Test
  void aLargeMeanCostsNoDigits() {
    assertThat(covariance(NDArray.of(new double[] {1, 2, 3}).add(1e15)).getDouble()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"F64", "F32", "I32", "C128"})
  void weighs(DType type) {
    NDArray a = draw(type, "3 4 5");
    NDArray w = draw(type, "3 4 5").abs().add(1);
    agree("np.average(a, weights=b)", weightedMean(a, w), a, w);
    agree("np.average(a, 1, b)", weightedMean(a, w, 1), a, w);
    agree("np.average(a, -1, b[0, 0])", weightedMean(a, w.row(0).row(0), -1), a, w);
    agree("np.average(a, (2, 1), b[0].T)", weightedMean(a, w.row(0).transpose(), 2, 1), a, w);
  }

  @ParameterizedTest
  @CsvSource({"F64, 3 4 5", "F32, 3 4 5", "I32, 3 4 5", "F64, 1 1 1"})
  void interpolatesQuantiles(DType type, String shape) {
    NDArray a = draw(type, shape);
    double[] q = {0, 0.1, 0.5, 0.99, 1};
    String all = "np.quantile(a, [0, 0.1, 0.5, 0.99, 1]%s).astype((a / 1).dtype)";
    agree("np.quantile(a, 0.3)", quantile(a, 0.3), a);
    agree("np.quantile(a, 0.3, 1)", quantile(a, 0.3, 1), a);
    agree(all.formatted(""), quantiles(a, q), a);
    agree(all.formatted(", (0, 2)"), quantiles(a, q, 0, -1), a);
  }

  @Test
  void quantilesKeepNanAndInfinity() {
    NDArray a = matrix(2, 1, NaN, 3, 1, 2, POSITIVE_INFINITY);
    assertThat(quantiles(a, new double[] {0, 0.5, 0.6, 1}, 1).toDoubleArray())
        .containsExactly(NaN, 1, NaN, 2, NaN, POSITIVE_INFINITY, NaN, POSITIVE_INFINITY);
  }

  @Test
  void badInputIsRefused() {
    NDArray a = draw(F32, "2 3");
    refused(() -> covariance(draw(F64, "1 5")), "two or more observations", "1 x 5");
    refused(() -> correlation(a, a.transpose()), "same number of rows", "2 x 3 and 3 x 2");
    refused(() -> weightedMean(a, a.row(0)), "[3]", "unless an axis is given");
    refused(() -> weightedMean(a, a.row(0), 0), "axes that are given, [2]");
    refused(() -> weightedMean(a, matrix(2, 1, 0, 1, 1, 0, 1), 0), "result [1] sum to zero");
    refused(() -> quantile(a, 50), "from 0 to 1, not 50");
    refused(() -> quantile(a, NaN), "not NaN");
    refused(() -> quantile(a, 0.5, 1, -1), "Axis 1 is named twice");
    refused(() -> quantile(draw(F64, "0"), 0.5), "needs a value");
    refused(() -> quantile(draw(C128, "3"), 0.5), "Complex");
  }
}
