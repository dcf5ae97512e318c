package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Flat;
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
    Stack stack = checked("qr", a);
    if (complete) {
      requireRoom("qr", stack, stack.rows, "Factors.REDUCED");
    }
    return narrow(Ejml.qr(stack, complete), a);
  }

  /** Returns U, the singular values and Vᵀ. */
  public static List<NDArray> svd(NDArray a, boolean complete) {
    Checks.real("svd", a);
    Stack stack = checked("svd", a);
    if (complete) {
      int side = Math.max(stack.rows, stack.columns);
      requireRoom("svd", stack, side, "Factors.REDUCED, or call svdvals for the values alone");
    }
    return narrow(Ejml.svd(stack, complete), a);
  }

  /** Refuses square factors that cannot fit, where the reduced ones would be smaller. */
  private static void requireRoom(String operation, Stack a, int side, String remedy) {
    double each = (double) side * side;
    boolean tooLong = each * a.count > Flat.MAX_LENGTH;
    // EJML builds each factor in a matrix of its own.
    double bytes = each * (a.count + 1.0) * Double.BYTES;
    boolean oblong = side > Math.min(a.rows, a.columns);
    if (oblong && a.count > 0 && (tooLong || bytes > Runtime.getRuntime().maxMemory())) {
      throw new IllegalArgumentException(
          ("The complete %s of a %d x %d matrix has a factor of shape %s, which is too large"
                  + " for %s. Pass %s.")
              .formatted(
                  operation,
                  a.rows,
                  a.columns,
                  Shapes.describe(Shapes.join(a.batch, side, side)),
                  tooLong ? "the toolbox" : "the heap",
                  remedy));
    }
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
