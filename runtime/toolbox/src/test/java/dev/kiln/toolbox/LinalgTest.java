package dev.kiln.toolbox;

import static dev.kiln.DType.C128;
import static dev.kiln.DType.F32;
import static dev.kiln.DType.F64;
import static dev.kiln.toolbox.Closeness.assertClose;
import static dev.kiln.toolbox.Closeness.assertWithin;
import static dev.kiln.toolbox.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kiln.NDArray;
import dev.kiln.toolbox.Linalg.Factors;
import dev.kiln.toolbox.Linalg.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Hard and bad input, where mathematics gives the answer. */
class LinalgTest extends SeededArrays {
  private final NDArray ones = NDArray.ones(F64, 3);

  @Test
  void degenerateMatricesAreTheProductsOfTheirFactors() {
    for (NDArray a : degenerate()) {
      long m = a.shape()[0];
      long n = a.shape()[1];
      long k = Math.min(m, n);
      Linalg.Lu lu = Linalg.lu(a);
      assertClose("PLU of " + a, lu.p().matmul(lu.l()).matmul(lu.u()), a, 1e-13);
      for (Factors factors : Factors.values()) {
        Linalg.Qr qr = Linalg.qr(a, factors);
        assertClose("QR of " + a, qr.q().matmul(qr.r()), a, 1e-13);
        assertOrthonormal(qr.q(), factors == Factors.COMPLETE ? m : k);
        Linalg.Svd svd = Linalg.svd(a, factors);
        NDArray product = svd.u().slice(1, 0, k, 1).mul(svd.s()).matmul(svd.vh().slice(0, 0, k, 1));
        assertClose("SVD of " + a, product, a, 1e-13);
        assertClose("values of " + a, Linalg.svdvals(a), svd.s(), 1e-13);
        assertOrthonormal(svd.u(), factors == Factors.COMPLETE ? m : k);
        assertOrthonormal(svd.vh().transpose(), factors == Factors.COMPLETE ? n : k);
      }
      if (m == n) {
        NDArray symmetric = a.add(a.transpose());
        Linalg.Eigen eigen = Linalg.eigh(symmetric);
        NDArray v = eigen.vectors();
        assertClose("eigh of " + a, v.mul(eigen.values()).matmul(v.transpose()), symmetric, 1e-13);
        assertClose("eigvalsh of " + a, Linalg.eigvalsh(symmetric), eigen.values(), 1e-13);
        assertOrthonormal(v, n);
      }
    }
  }

  private List<NDArray> degenerate() {
    List<NDArray> all = new ArrayList<>();
    for (long[] shape : new long[][] {{1, 1}, {2, 2}, {5, 5}, {7, 3}, {3, 7}, {40, 40}, {90, 60}}) {
      NDArray random = draw(F64, shape[0] + " " + shape[1]);
      NDArray eye = NDArray.eye(F64, shape[0], shape[1]);
      NDArray places = NDArray.arange(shape[1]);
      all.addAll(
          List.of(
              NDArray.zeros(F64, shape),
              NDArray.ones(F64, shape),
              eye,
              eye.flip(0),
              eye.roll(1, 1).mul(places.gt(0)),
              eye.add(1),
              random.mul(1e200),
              random.mul(1e-200),
              random.gt(1).astype(F64),
              random.mul(places.mod(2)),
              random.mul(places.mul(-9.0).exp()),
              random.mul(places.mul(-9.0).exp().flip(0)),
              random.column(0).outer(random.row(0)),
              NDArray.arange(shape[0]).expandDims(1).add(places).add(1).astype(F64).pow(-1),
              NDArray.arange(shape[0]).expandDims(1).sub(places).square().mul(-0.5).exp()));
    }
    return all;
  }

  private static void assertOrthonormal(NDArray q, long columns) {
    assertWithin("QᵀQ", q.transpose().matmul(q), NDArray.eye(F64, columns), 1e-13);
  }

  @Test
  void rankDoesNotCountRounding() {
    NDArray a = draw(F64, "60 7").matmul(draw(F64, "7 50"));
    assertThat(Linalg.matrixRank(a).getLong()).isEqualTo(7);
    assertThat(Linalg.matrixRank(a.astype(F32)).getLong()).isEqualTo(7);
    assertClose("A A⁺ A", a.matmul(Linalg.pinv(a)).matmul(a), a, 1e-13);
    assertThat(Linalg.pinv(NDArray.zeros(F64, 2, 3)).toDoubleArray()).hasSize(6).containsOnly(0);
    assertThat(Linalg.cond(NDArray.zeros(F64, 2, 2)).getDouble()).isInfinite();
  }

  @Test
  void choleskyOfAnIllConditionedKernelMatrixHasASmallResidual() {
    NDArray x = NDArray.linspace(0, 1, 300);
    NDArray k = x.expandDims(1).sub(x).square().neg().exp().add(NDArray.eye(F64, 300).mul(1e-11));
    NDArray l = Linalg.cholesky(k);
    assertClose("L Lᵀ", l.matmul(l.transpose()), k, 1e-14);
    assertClose("K x", k.matmul(Linalg.solve(k, x)), x, 1e-9);
  }

  @Test
  void extremeScalesNeitherOverflowNorLookSingular() {
    NDArray scales = NDArray.of(new double[] {1e200, 1e200, 1e-200, -1e-200});
    assertThat(Linalg.det(scales.diag()).getDouble()).isCloseTo(-1, withinPercentage(1e-12));
    assertThat(Linalg.solve(scales.diag(), scales).toDoubleArray()).containsExactly(1, 1, 1, 1);
    assertThat(Linalg.slogdet(NDArray.eye(F64, 9).mul(1e300)).logAbs().getDouble())
        .isCloseTo(2700 * Math.log(10), withinPercentage(1e-12));
    for (double scale : new double[] {1, 0x1p900, 0x1p-900}) {
      assertThat(Linalg.norm(matrix(1, 3, 4).mul(scale)).getDouble()).isEqualTo(5 * scale);
    }
    assertThat(Linalg.norm(matrix(1, 1, Double.NEGATIVE_INFINITY)).getDouble()).isInfinite();
    assertThat(Linalg.norm(matrix(1, 1, Double.NaN)).getDouble()).isNaN();
    assertThat(Linalg.norm(NDArray.scalar(-2)).getDouble()).isEqualTo(2);
  }

  @Test
  void aSingularMatrixIsRefusedEvenIfRoundingHidesIt() {
    NDArray counting = NDArray.arange(1, 10).reshape(3, 3);
    refused(() -> Linalg.solve(counting, ones), "The matrix is singular", "column 2");
    refused(() -> Linalg.inv(counting.mul(0.1)), "singular", "column 2");
    refused(() -> Linalg.inv(NDArray.zeros(C128, 2, 2)), "column 0 is zero");
    refused(
        () -> Linalg.inv(NDArray.stack(0, NDArray.eye(F64, 3), counting)),
        "Matrix [1] of the stack");
    NDArray repeated = draw(F64, "100 100");
    repeated.column(70).set(repeated.column(3).mul(0.3));
    refused(() -> Linalg.inv(repeated), "column 70");
    NDArray triangle = matrix(3, 1, 0, 0, 2, 0, 0, 3, 4, 5);
    refused(() -> Linalg.solveTriangular(triangle, ones, Triangle.LOWER), "singular", "[1, 1]");
    refused(() -> Linalg.choleskySolve(triangle, ones), "singular", "[1, 1]");
    assertThat(Linalg.det(triangle).getDouble()).isZero();
    assertThat(Linalg.slogdet(triangle).sign().getDouble()).isZero();
    assertThat(Linalg.slogdet(triangle).logAbs().getDouble()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void anIndefiniteMatrixIsRefusedAtItsRow() {
    refused(() -> Linalg.cholesky(matrix(2, 1, 2, 2, 1)), "not positive definite", "row 1");
    NDArray stack = NDArray.eye(F64, 300).tile(2, 1, 1);
    stack.setDouble(0, 1, 290, 290);
    refused(() -> Linalg.cholesky(stack), "Matrix [1]", "row 290");
  }

  @Test
  void aNumberThatIsNotFiniteIsRefusedWhereItIsRead() {
    NDArray a = NDArray.eye(F64, 3);
    a.setDouble(Double.NaN, 2, 1);
    List<Consumer<NDArray>> calls =
        List.of(
            Linalg::inv,
            Linalg::pinv,
            Linalg::det,
            Linalg::slogdet,
            Linalg::matrixRank,
            Linalg::cond,
            Linalg::cholesky,
            Linalg::lu,
            Linalg::qr,
            Linalg::svd,
            Linalg::svdvals,
            Linalg::eigh,
            Linalg::eigvalsh,
            m -> Linalg.solve(m, ones),
            m -> Linalg.lstsq(m, ones),
            m -> Linalg.choleskySolve(m, ones));
    for (Consumer<NDArray> call : calls) {
      refused(() -> call.accept(a), "element [2, 1] of the matrix is NaN");
      refused(() -> call.accept(ones), "matrix", "[3]");
    }
    assertWithin("upper half", Linalg.cholesky(a.transpose()), NDArray.eye(F64, 3), 0);
    refused(
        () -> Linalg.solve(NDArray.eye(F64, 3), ones.div(NDArray.of(new double[] {1, 0, 1}))),
        "element [1] of the right-hand side is infinite");
  }

  @Test
  void wrongShapesAndArgumentsAreRefused() {
    NDArray wide = draw(F64, "3 4");
    refused(() -> Linalg.solve(wide, ones), "solve needs a square matrix", "3 x 4", "lstsq");
    refused(() -> Linalg.cholesky(wide), "square");
    refused(() -> Linalg.solve(draw(F64, "2 2"), ones), "with 2 rows", "[3]");
    refused(() -> Linalg.solve(draw(F64, "2 3 3"), draw(F64, "4 3 1")), "do not broadcast");
    refused(() -> Linalg.lstsq(draw(F64, "2 3 3"), ones), "one matrix");
    refused(() -> Linalg.pinv(wide, -1), "tolerance", "-1");
    refused(() -> Linalg.vectorNorm(wide, 2, 2), "no axis 2", "3 x 4");
    refused(() -> Linalg.cholesky(NDArray.scalar(1.0).broadcastTo(50_000, 50_000)), "too large");
    NDArray complex = draw(C128, "2 2");
    refused(() -> Linalg.qr(complex), "only real", "C128");
    refused(() -> Linalg.svd(complex), "only real");
    refused(() -> Linalg.eigh(complex), "only real");
  }

  @Test
  void completeFactorsThatCannotFitPointToTheReducedOnes() {
    NDArray tall = NDArray.ones(F64, 100_000, 3);
    refused(() -> Linalg.svd(tall), "100000 x 3", "100000 x 100000", "REDUCED", "svdvals");
    refused(() -> Linalg.svd(tall.transpose()), "3 x 100000", "REDUCED", "svdvals");
    refused(() -> Linalg.qr(tall, Factors.COMPLETE), "complete qr", "REDUCED");
    assertThat(Linalg.qr(tall.transpose(), Factors.COMPLETE).q().shape()).containsExactly(3, 3);
    assertThat(Linalg.svd(tall, Factors.REDUCED).s().getDouble(0))
        .isCloseTo(Math.sqrt(300_000), withinPercentage(1e-8));
  }

  @Test
  void singlePrecisionSetsTheToleranceOfMatrixRankAlone() {
    NDArray a = matrix(3, 1, 2, 3, 4, 5, 6, 7, 8, 9).astype(F32).div(10);
    NDArray b = ones.astype(F32);
    assertThat(Linalg.matrixRank(a).getLong()).isEqualTo(2);
    assertThat(Linalg.lstsq(a, b).rank()).isEqualTo(3);
    assertThat(Linalg.solve(a, b).dtype()).isEqualTo(F32);
  }

  @Test
  void argumentsAreNotChanged() {
    NDArray a = matrix(2, 4, 1, 1, -3).abs().frozen();
    NDArray b = matrix(2, 5, 4).frozen();
    assertClose("x", Linalg.solve(a, b), matrix(2, 1, 1), 1e-15);
    assertClose("x", Linalg.choleskySolve(Linalg.cholesky(a), b), matrix(2, 1, 1), 1e-15);
    assertThat(Linalg.norm(b).getDouble()).isEqualTo(Math.sqrt(41));
    assertThat(a.toDoubleArray()).containsExactly(4, 1, 1, 3);
    assertThat(b.toDoubleArray()).containsExactly(5, 4);
  }
}
