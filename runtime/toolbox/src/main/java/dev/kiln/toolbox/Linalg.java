package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.linalg.Eliminations;
import dev.kiln.toolbox.linalg.Norms;
import dev.kiln.toolbox.linalg.PseudoInverse;
import dev.kiln.toolbox.linalg.Spectra;
import dev.kiln.toolbox.linalg.Systems;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Dense linear algebra, with the names and defaults of {@code numpy.linalg}.
 *
 * <p>An array with more than two axes is a stack of matrices in its last two. Work is done on the
 * CPU in double precision, and a result is rounded to single if all input is {@code F32} or {@code
 * C64}. No argument is changed. Everything but {@link #qr}, {@link #svd} and {@link #eigh} takes
 * complex matrices.
 *
 * <p>A matrix of the wrong shape, one that holds NaN or an infinity, and one that is singular or
 * indefinite where it must not be, is refused with an {@link IllegalArgumentException} that gives
 * the place. Only norms that need no singular values pass NaN on.
 */
public final class Linalg {
  /** A half of a matrix, with its diagonal. */
  public enum Triangle {
    /** On and below the diagonal. */
    LOWER,
    /** On and above the diagonal. */
    UPPER
  }

  /** How large the orthogonal factors of an m × n matrix are. */
  public enum Factors {
    /** They have min(m, n) vectors, which is all that the product needs. */
    REDUCED,
    /** They are square. */
    COMPLETE
  }

  /** A norm of a matrix. */
  public enum Norm {
    /** The root of the sum of squared sizes. */
    FROBENIUS,
    /** The greatest sum of sizes in a column. */
    ONE,
    /** The largest singular value. */
    TWO,
    /** The greatest sum of sizes in a row. */
    INFINITY,
    /** The sum of the singular values. */
    NUCLEAR
  }

  /**
   * The factors of {@code a = p l u}, for an m × n matrix and k = min(m, n).
   *
   * @param p an m × m permutation matrix
   * @param l m × k and lower triangular, with ones on its diagonal
   * @param u k × n and upper triangular
   */
  public record Lu(NDArray p, NDArray l, NDArray u) {}

  /**
   * The factors of {@code a = q r}.
   *
   * @param q orthonormal columns
   * @param r upper triangular
   */
  public record Qr(NDArray q, NDArray r) {}

  /**
   * The factors of {@code a = u diag(s) vh}.
   *
   * @param u the left singular vectors, as columns
   * @param s the singular values, largest first
   * @param vh the right singular vectors, as rows
   */
  public record Svd(NDArray u, NDArray s, NDArray vh) {}

  /**
   * The eigenvalues and eigenvectors of a symmetric matrix.
   *
   * @param values least first
   * @param vectors an orthonormal column for each value
   */
  public record Eigen(NDArray values, NDArray vectors) {}

  /**
   * A determinant as {@code sign · exp(logAbs)}.
   *
   * @param sign a number of size 1, or 0 if the determinant is
   * @param logAbs the natural logarithm of the determinant's size
   */
  public record LogDeterminant(NDArray sign, NDArray logAbs) {}

  /**
   * A fit by least squares.
   *
   * @param solution a vector or a matrix, as the right-hand side is
   * @param residuals a vector with the sum of squared residuals of each column of the right-hand
   *     side; unlike NumPy's, it has them whatever the rank
   * @param rank how many singular values were used
   * @param singularValues those of the matrix, largest first
   */
  public record LeastSquares(
      NDArray solution, NDArray residuals, int rank, NDArray singularValues) {}

  private Linalg() {}

  /**
   * Returns the {@code x} of {@code a x = b}, for a square matrix. A {@code b} with one axis is a
   * vector; any other holds matrices, and its leading axes broadcast with those of {@code a}.
   *
   * @throws IllegalArgumentException if the matrix is singular, which here means that a pivot is no
   *     larger than its own rounding error
   */
  public static NDArray solve(NDArray a, NDArray b) {
    return Systems.solve(a, b);
  }

  /** Like {@link #solve}, for one triangle of a matrix. The other is not read. */
  public static NDArray solveTriangular(NDArray a, NDArray b, Triangle triangle) {
    return Systems.solveTriangular(a, b, triangle.equals(Triangle.LOWER));
  }

  /** Like {@link #solve}, given {@code l = cholesky(a)} in place of {@code a}. */
  public static NDArray choleskySolve(NDArray l, NDArray b) {
    return Systems.choleskySolve(l, b);
  }

  /** Returns the inverse of a square matrix, which {@link #solve} must not find singular. */
  public static NDArray inv(NDArray a) {
    return Systems.inverse(a);
  }

  /** Like {@link #lstsq(NDArray, NDArray, double)}, with a cutoff of max(m, n) · 2⁻⁵². */
  public static LeastSquares lstsq(NDArray a, NDArray b) {
    return fit(PseudoInverse.leastSquares(a, b, OptionalDouble.empty()));
  }

  /**
   * Returns the shortest {@code x} that brings {@code a x} closest to {@code b}, for one matrix of
   * any shape and rank. Singular values up to {@code cutoff} times the largest count as zero.
   */
  public static LeastSquares lstsq(NDArray a, NDArray b, double cutoff) {
    return fit(PseudoInverse.leastSquares(a, b, OptionalDouble.of(cutoff)));
  }

  private static LeastSquares fit(List<NDArray> parts) {
    return new LeastSquares(parts.get(0), parts.get(1), (int) parts.get(2).getLong(), parts.get(3));
  }

  /** Like {@link #pinv(NDArray, double)}, with a cutoff of max(m, n) · 2⁻⁵². */
  public static NDArray pinv(NDArray a) {
    return PseudoInverse.of(a, OptionalDouble.empty());
  }

  /**
   * Returns the Moore-Penrose pseudo-inverse. Singular values up to {@code cutoff} times the
   * largest count as zero.
   */
  public static NDArray pinv(NDArray a, double cutoff) {
    return PseudoInverse.of(a, OptionalDouble.of(cutoff));
  }

  /** Returns the determinant of a square matrix, as an array of rank 0 for one matrix. */
  public static NDArray det(NDArray a) {
    return Eliminations.determinant(a);
  }

  /** Returns the determinant in a form that does not overflow. */
  public static LogDeterminant slogdet(NDArray a) {
    List<NDArray> parts = Eliminations.logDeterminant(a);
    return new LogDeterminant(parts.get(0), parts.get(1));
  }

  /**
   * Returns, as {@code I64}, how many singular values exceed the largest times max(m, n) times the
   * machine epsilon of the matrix's type.
   */
  public static NDArray matrixRank(NDArray a) {
    return Spectra.rank(a, OptionalDouble.empty());
  }

  /** Returns, as {@code I64}, how many singular values exceed a tolerance. */
  public static NDArray matrixRank(NDArray a, double tolerance) {
    return Spectra.rank(a, OptionalDouble.of(tolerance));
  }

  /** Returns the condition number: the largest singular value over the smallest. */
  public static NDArray cond(NDArray a) {
    return Spectra.condition(a);
  }

  /** Returns the root of the sum of the squared sizes of all elements, whatever the shape. */
  public static NDArray norm(NDArray a) {
    return vectorNorm(a, 2);
  }

  /**
   * Returns (Σ|x|^p)^(1/p) over some axes, or over all if none is given. An infinite {@code p}
   * gives the greatest size, or if negative the least, and 0 counts the nonzero elements.
   */
  public static NDArray vectorNorm(NDArray a, double p, int... axes) {
    return Numbers.narrow(Norms.ofVectors(a, p, axes), a);
  }

  /** Returns a norm of each matrix. */
  public static NDArray matrixNorm(NDArray a, Norm norm) {
    return Numbers.narrow(
        switch (norm) {
          case FROBENIUS -> Norms.ofLines(a, 2, -1, 2);
          case ONE -> Norms.ofLines(a, 1, -2, Double.POSITIVE_INFINITY);
          case INFINITY -> Norms.ofLines(a, 1, -1, Double.POSITIVE_INFINITY);
          case TWO -> Norms.ofSingularValues(a, Double.POSITIVE_INFINITY);
          case NUCLEAR -> Norms.ofSingularValues(a, 1);
        },
        a);
  }

  /**
   * Returns the lower triangular {@code l} whose product with its conjugate transpose is {@code a}.
   * Only the lower triangle of {@code a} is read.
   *
   * @throws IllegalArgumentException if the matrix is not positive definite
   */
  public static NDArray cholesky(NDArray a) {
    return Eliminations.cholesky(a);
  }

  /** Returns the LU factors of any matrix, with partial pivoting, as {@code scipy.linalg.lu}. */
  public static Lu lu(NDArray a) {
    List<NDArray> parts = Eliminations.lu(a);
    return new Lu(parts.get(0), parts.get(1), parts.get(2));
  }

  /** Returns the {@linkplain Factors#REDUCED reduced} QR factors of a real matrix. */
  public static Qr qr(NDArray a) {
    return qr(a, Factors.REDUCED);
  }

  /** Returns the QR factors of a real matrix. */
  public static Qr qr(NDArray a, Factors factors) {
    List<NDArray> parts = Spectra.qr(a, factors.equals(Factors.COMPLETE));
    return new Qr(parts.get(0), parts.get(1));
  }

  /** Returns the {@linkplain Factors#COMPLETE complete} decomposition of a real matrix. */
  public static Svd svd(NDArray a) {
    return svd(a, Factors.COMPLETE);
  }

  /** Returns the singular value decomposition of a real matrix. */
  public static Svd svd(NDArray a, Factors factors) {
    List<NDArray> parts = Spectra.svd(a, factors.equals(Factors.COMPLETE));
    return new Svd(parts.get(0), parts.get(1), parts.get(2));
  }

  /** Returns the singular values, largest first. */
  public static NDArray svdvals(NDArray a) {
    return Numbers.narrow(Spectra.singularValues("svdvals", a), a);
  }

  /** Returns the eigenpairs of a real symmetric matrix. Only its lower triangle is read. */
  public static Eigen eigh(NDArray a) {
    List<NDArray> parts = Spectra.eigen(a);
    return new Eigen(parts.get(0), parts.get(1));
  }

  /**
   * Returns the eigenvalues of a symmetric or Hermitian matrix, least first. Only its lower
   * triangle is read.
   */
  public static NDArray eigvalsh(NDArray a) {
    return Spectra.eigenvalues(a);
  }
}
