package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.List;
import java.util.OptionalDouble;

/** The orthogonal decompositions of stacks of matrices, and what their values tell. */
public final class Spectra {
  private Spectra() {}

  /** Returns Q and R. */
  public static List<NDArray> qr(NDArray a, boolean complete) {
    Checks.real("qr", a);
    return narrow(Ejml.qr(checked("qr", a), complete), a);
  }

  /** Returns U, the singular values and Vᵀ. */
  public static List<NDArray> svd(NDArray a, boolean complete) {
    Checks.real("svd", a);
    return narrow(Ejml.svd(checked("svd", a), complete), a);
  }

  /** Returns the singular values in double precision. */
  public static NDArray singularValues(String operation, NDArray a) {
    return Embedding.distinct(Ejml.singularValues(Embedding.of(checked(operation, a))), a);
  }

  /** Returns the eigenvalues and eigenvectors. */
  public static List<NDArray> eigen(NDArray a) {
    Checks.real("eigh", a);
    return narrow(Ejml.eigen(mirrored("eigh", a), true), a);
  }

  /** Returns the eigenvalues. */
  public static NDArray eigenvalues(NDArray a) {
    NDArray values = Ejml.eigen(Embedding.of(mirrored("eigvalsh", a)), false).getFirst();
    return Numbers.narrow(Embedding.distinct(values, a), a);
  }

  /** Returns how many singular values are above a tolerance. */
  public static NDArray rank(NDArray a, OptionalDouble tolerance) {
    tolerance.ifPresent(value -> Checks.tolerance("matrixRank", value));
    NDArray values = singularValues("matrixRank", a);
    double epsilon = Numbers.isSingle(a) ? Math.ulp(1f) : Math.ulp(1.0);
    return (tolerance.isPresent()
            ? values.gt(tolerance.getAsDouble())
            : above(values, epsilon * longerSide(a)))
        .countNonzero(-1);
  }

  /** Returns the largest singular value over the smallest. */
  public static NDArray condition(NDArray a) {
    NDArray values = singularValues("cond", a);
    if (Shapes.length(values, -1) == 0) {
      throw new IllegalArgumentException(
          "cond needs a matrix with elements, but the array has shape %s."
              .formatted(Shapes.describe(a.shape())));
    }
    NDArray least = values.select(-1, -1);
    return Numbers.narrow(
        NDArray.where(least.eq(0), Double.POSITIVE_INFINITY, values.select(-1, 0).div(least)), a);
  }

  /** Which singular values are above a fraction of the largest. */
  static NDArray above(NDArray values, double fraction) {
    return values.gt(values.slice(-1, 0, 1, 1).mul(fraction));
  }

  static long longerSide(NDArray a) {
    return Math.max(Shapes.length(a, -1), Shapes.length(a, -2));
  }

  static Stack checked(String operation, NDArray a) {
    Checks.matrices(operation, a);
    return Stack.copyOf(a).finite(operation);
  }

  /** The Hermitian matrices that have these lower triangles. */
  private static Stack mirrored(String operation, NDArray a) {
    Checks.square(operation, a);
    Stack stack = Stack.copyOf(a).lowerTriangles().finite(operation);
    for (int index = 0; index < stack.count; index++) {
      Matrix matrix = stack.get(index);
      for (int i = 0; i < matrix.rows; i++) {
        for (int j = 0; j <= i; j++) {
          matrix.re[matrix.index(j, i)] = matrix.re(i, j);
          if (matrix.isComplex()) {
            matrix.im[matrix.index(j, i)] = i == j ? 0 : -matrix.im(i, j);
          }
        }
      }
    }
    return stack;
  }

  private static List<NDArray> narrow(List<NDArray> results, NDArray a) {
    return results.stream().map(result -> Numbers.narrow(result, a)).toList();
  }
}
