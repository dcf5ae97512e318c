package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * ArrayFire's data for linear algebra and statistics. Each tolerance is that of a file's digits.
 */
class LinalgVectorsTest {
  @Test
  void cholesky() {
    ArrayFireVectors file = ArrayFireVectors.read("lapack/cholesky");
    file.expect(0, Linalg.cholesky(file.matrix(0)), 2e-5);
  }

  @Test
  void determinant() {
    ArrayFireVectors file = ArrayFireVectors.read("lapack/detSmall");
    file.expect(0, Linalg.det(file.matrix(0)), 1e-8);
  }

  @Test
  void lu() {
    ArrayFireVectors file = ArrayFireVectors.read("lapack/lufactorized");
    Linalg.Lu lu = Linalg.lu(file.matrix(0));
    file.expect(0, lu.l(), 1e-4);
    file.expect(1, lu.u(), 1e-4);
    ArrayFireVectors packed = ArrayFireVectors.read("lapack/lu");
    lu = Linalg.lu(packed.matrix(0));
    packed.expect(0, lu.l().sub(NDArray.eye(DType.F64, 10)).pad(0, 0, 0, 0, 5).add(lu.u()), 1e-4);
  }

  @Test
  void qr() {
    ArrayFireVectors file = ArrayFireVectors.read("lapack/qrfactorized");
    Linalg.Qr qr = Linalg.qr(file.matrix(0));
    file.expect(0, qr.q(), 1e-5);
    file.expect(1, qr.r(), 1e-5);
    // Below the diagonal this file has LAPACK's reflectors, which Kiln does not hand out.
    ArrayFireVectors packed = ArrayFireVectors.read("lapack/qr");
    NDArray upper = NDArray.arange(10).expandDims(1).le(NDArray.arange(15));
    Closeness.assertWithin(
        "R", Linalg.qr(packed.matrix(0)).r(), packed.result(0, 10, 15).mul(upper), 1e-5);
  }

  /** Each file has a real matrix, and then the two parts of a complex one. */
  @ParameterizedTest
  @ValueSource(strings = {"10x10", "10x8", "8x10", "10x8x2", "10x8x2x2"})
  void pseudoInverse(String shape) {
    ArrayFireVectors file = ArrayFireVectors.read("pinverse/pinverse" + shape);
    file.expect(0, pinv(file.input(0)), 1e-9);
    NDArray complex = pinv(NDArray.complex(file.input(1), file.input(2)));
    file.expect(1, complex.real(), 1e-9);
    file.expect(2, complex.imag(), 1e-9);
  }

  /** ArrayFire stacks matrices along its last axes. */
  private static NDArray pinv(NDArray a) {
    return Linalg.pinv(a.permute(2, 3, 0, 1)).permute(2, 3, 0, 1);
  }

  @Test
  void covarianceAndCorrelation() {
    ArrayFireVectors file = ArrayFireVectors.read("covariance/vec_size60");
    file.expect(0, Statistics.covariance(file.matrix(0), file.matrix(1)), 1e-4);
    file = ArrayFireVectors.read("corrcoef/mat_10x10_scalar");
    file.expect(0, Statistics.correlation(file.input(0).flatten(), file.input(1).flatten()), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void weightedMean(int axis) {
    ArrayFireVectors file = ArrayFireVectors.read("mean/wtd_mean_dim" + axis + "_mat");
    file.expect(0, Statistics.weightedMean(file.matrix(0), file.matrix(1), axis), 1e-3);
  }
}
