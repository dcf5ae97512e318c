package dev.kiln.toolbox;

import static dev.kiln.DType.C128;
import static dev.kiln.DType.C64;
import static dev.kiln.DType.F32;
import static dev.kiln.DType.I32;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.Linalg.Factors;
import dev.kiln.toolbox.Linalg.Norm;
import dev.kiln.toolbox.Linalg.Triangle;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values, shapes and types against NumPy and SciPy, at sizes on both sides of each block size. */
class LinalgSciPyTest extends SeededArrays {
  @ParameterizedTest
  @CsvSource({
    "F64, F64, 1 1, 1",
    "F64, F64, 5 5, 5",
    "F64, F64, 33 33, 33 2",
    "F64, F64, 150 150, 150",
    "F64, F64, 100 100, 100 300",
    "F32, F32, 7 7, 7 3",
    "F32, F64, 7 7, 7",
    "I32, I32, 6 6, 6",
    "F64, C128, 70 70, 70 20",
    "C64, F32, 4 4, 4",
    "C128, C128, 70 70, 70 20",
    "C128, C128, 70 70, 70",
    "F64, F64, 3 3 3, 3 3",
    "F64, F64, 2 3 4 4, 4",
    "F64, F64, 2 1 40 40, 3 40 9",
    "F64, F64, 0 0, 0",
    "F64, F64, 3 3, 3 0",
    "F32, F32, 0 3 3, 3 2"
  })
  void solves(DType typeOfA, DType typeOfB, String shapeOfA, String shapeOfB) {
    NDArray a = dominant(draw(typeOfA, shapeOfA));
    NDArray b = draw(typeOfB, shapeOfB);
    // The reversed rows need pivoting.
    agree("np.linalg.solve(a, b)", Linalg.solve(a.flip(-2), b), a.flip(-2), b);
    agree("np.linalg.inv(a)", Linalg.inv(a.flip(-2)), a.flip(-2));
    agree("np.linalg.solve(np.tril(a), b)", Linalg.solveTriangular(a, b, Triangle.LOWER), a, b);
    agree("np.linalg.solve(np.triu(a), b)", Linalg.solveTriangular(a, b, Triangle.UPPER), a, b);
    agree("l = np.tril(a)\nnp.linalg.solve(l @ l.mT.conj(), b)", Linalg.choleskySolve(a, b), a, b);
  }

  @ParameterizedTest
  @CsvSource({
    "F64, 1 1", "F64, 32 32", "F64, 33 33", "F64, 100 100", "F64, 530 530", "F32, 2 3 5 5",
    "I32, 4 4", "C64, 3 3", "C128, 2 100 100", "F64, 0 0", "F64, 0 2 2", "F64, 2 0 0"
  })
  void factorsTheLowerTriangle(DType type, String shape) {
    NDArray a = dominant(draw(type, shape));
    agree("np.linalg.cholesky(a)", Linalg.cholesky(a), a);
  }

  @ParameterizedTest
  @CsvSource({
    "F64, 1 1",
    "F64, 70 70",
    "F32, 2 3 5 5",
    "I32, 4 4",
    "C128, 2 9 9",
    "F64, 0 0",
    "F64, 0 2 2"
  })
  void findsDeterminantsAndEigenvalues(DType type, String shape) {
    NDArray a = draw(type, shape);
    agree("np.linalg.det(a)", Linalg.det(a), a);
    Linalg.LogDeterminant log = Linalg.slogdet(a);
    agree("np.linalg.slogdet(a)", List.of(log.sign(), log.logAbs()), a);
    agree("np.linalg.eigvalsh(a)", Linalg.eigvalsh(a), a);
    if (type != C128) {
      Linalg.Eigen eigen = Linalg.eigh(a);
      agree(
          "w, v = np.linalg.eigh(a)\nw, v * np.sign((v * b).sum(-2, keepdims=True))",
          List.of(eigen.values(), eigen.vectors()),
          a,
          eigen.vectors());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "F64, 1 1",
    "F64, 1 4",
    "F64, 4 1",
    "F64, 6 6",
    "F64, 110 70",
    "F64, 40 90",
    "F32, 2 3 5 4",
    "I32, 3 5",
    "C128, 70 40",
    "C64, 2 3 5"
  })
  void decomposes(DType type, String shape) {
    NDArray a = draw(type, shape);
    Linalg.Lu lu = Linalg.lu(a);
    agree("scipy.linalg.lu(a / 1)", List.of(lu.p(), lu.l(), lu.u()), a);
    agree("np.linalg.svdvals(a)", Linalg.svdvals(a), a);
    agree("np.linalg.pinv(a)", Linalg.pinv(a), a);
    agree("np.linalg.pinv(a, 0.4)", Linalg.pinv(a, 0.4), a);
    agree("np.linalg.cond(a)", Linalg.cond(a), a);
    agree("np.int64(np.linalg.matrix_rank(a))", Linalg.matrixRank(a), a);
    agree("np.linalg.matrix_rank(a, 1.5)", Linalg.matrixRank(a, 1.5), a);
    if (type != C64 && type != C128) {
      Linalg.Qr qr = Linalg.qr(a);
      agree("np.linalg.qr(a)", List.of(qr.q(), qr.r()), a);
      qr = Linalg.qr(a, Factors.COMPLETE);
      agree("np.linalg.qr(a, 'complete')", List.of(qr.q(), qr.r()), a);
      Linalg.Svd svd = Linalg.svd(a, Factors.REDUCED);
      agree(
          """
          u, s, vh = np.linalg.svd(a, full_matrices=False)
          signs = np.sign((u * b).sum(-2, keepdims=True))
          u * signs, s, vh * signs.mT
          """,
          List.of(svd.u(), svd.s(), svd.vh()),
          a,
          svd.u());
    }
  }

  @ParameterizedTest
  @CsvSource({"0 0", "0 3", "3 0", "0 2 3"})
  void decomposesEmptyMatrices(String shape) {
    NDArray a = draw(F32, shape);
    Linalg.Svd svd = Linalg.svd(a);
    agree("np.linalg.svd(a)", List.of(svd.u(), svd.s(), svd.vh()), a);
    Linalg.Qr qr = Linalg.qr(a, Factors.COMPLETE);
    agree("np.linalg.qr(a, 'complete')", List.of(qr.q(), qr.r()), a);
    agree("np.linalg.pinv(a)", Linalg.pinv(a), a);
    Linalg.Lu lu = Linalg.lu(a);
    assertThat(lu.p().matmul(lu.l()).matmul(lu.u()).shape()).containsExactly(a.shape());
    agree("np.zeros(a.shape[:-2], np.int64)", Linalg.matrixRank(a), a);
    for (Norm norm : Norm.values()) {
      agree("np.zeros(a.shape[:-2], np.float32)", Linalg.matrixNorm(a, norm), a);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "F64, F64, 30 4, 30, 4",
    "F64, F64, 30 8, 30 2, 3",
    "F64, F64, 5 9, 5, 5",
    "F32, F32, 12 3, 12 2, 3",
    "F64, C128, 12 3, 12, 3",
    "C128, F64, 12 5, 12, 5",
    "C128, C128, 12 5, 12 2, 2",
    "F64, F64, 0 3, 0, 0",
    "F64, F64, 3 0, 3, 0"
  })
  void fits(DType typeOfA, DType typeOfB, String shapeOfA, String shapeOfB, int rank) {
    NDArray full = draw(typeOfA, shapeOfA);
    NDArray a = full.slice(1, 0, rank, 1).matmul(full.slice(0, 0, rank, 1));
    NDArray b = draw(typeOfB, shapeOfB);
    Linalg.LeastSquares fit = Linalg.lstsq(a, b);
    agree(
        "x, _, _, s = np.linalg.lstsq(a, b)\nx, s",
        List.of(fit.solution(), fit.singularValues()),
        a,
        b);
    NDArray residuals =
        SciPy.eval("np.atleast_1d((abs(b - a @ np.linalg.lstsq(a, b)[0]) ** 2).sum(0))", a, b);
    Closeness.assertWithin("residuals", fit.residuals(), residuals, typeOfA == F32 ? 1e-4 : 1e-10);
    assertThat(fit.rank()).isEqualTo(rank);
    agree("np.linalg.lstsq(a, b, 0.5)[0]", Linalg.lstsq(a, b, 0.5).solution(), a, b);
  }

  @ParameterizedTest
  @CsvSource({"F64", "F32", "I32", "C128"})
  void measures(DType type) {
    NDArray a = draw(type, "3 4 5");
    agree("np.linalg.norm(a)", Linalg.norm(a), a);
    for (double p : new double[] {0, 1, 2, 3.5, -1, 1 / 0.0, -1 / 0.0}) {
      String order = ", ord=float('" + p + "'))";
      agree("np.linalg.vector_norm(a" + order, Linalg.vectorNorm(a, p), a);
      agree("np.linalg.vector_norm(a, axis=(2, 0)" + order, Linalg.vectorNorm(a, p, -1, 0), a);
    }
    Map.of(
            Norm.FROBENIUS,
            "'fro'",
            Norm.ONE,
            "1",
            Norm.TWO,
            "2",
            Norm.INFINITY,
            "np.inf",
            Norm.NUCLEAR,
            "'nuc'")
        .forEach(
            (norm, order) ->
                agree(
                    "np.linalg.matrix_norm(a, ord=" + order + ")", Linalg.matrixNorm(a, norm), a));
  }

  /** With a diagonal that makes it and its triangles well conditioned. */
  private static NDArray dominant(NDArray a) {
    long n = a.shape()[a.rank() - 1];
    return a.add(NDArray.eye(a.dtype(), n).mul(a.dtype() == I32 ? 40 * n : 4 + n / 2));
  }
}
