package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.decomposition.qr.QRDecompositionHouseholderColumn_DDRM;
import org.ejml.dense.row.decomposition.svd.SvdImplicitQrDecompose_DDRM;

/**
 * EJML's decompositions of stacks of real, finite matrices, in NumPy's shapes and order. Each
 * matrix is first scaled by a power of two, since EJML squares its elements.
 */
final class Ejml {
  private Ejml() {}

  /** Returns Q and R. */
  static List<NDArray> qr(Stack a, boolean complete) {
    int inner = complete ? a.rows : Math.min(a.rows, a.columns);
    Stack q = Stack.identities(a.batch, a.rows, inner);
    Stack r = Stack.zeros(a.batch, inner, a.columns);
    for (int i = 0; i < a.count && !isEmpty(a); i++) {
      int exponent = exponent(a.get(i));
      var qr = new QRDecompositionHouseholderColumn_DDRM();
      // False only says that a column was zero, which needed no reflection.
      qr.decompose(scaled(a.get(i), exponent));
      DMatrixRMaj left = qr.getQ(null, !complete);
      DMatrixRMaj right = qr.getR(null, !complete);
      if (a.rows <= a.columns) {
        // EJML also reflects the last row, which LAPACK leaves, so its sign would not be NumPy's.
        negateLast(left, right);
      }
      store(left, 0, q.get(i));
      store(right, exponent, r.get(i));
    }
    return List.of(q.toArray(), r.toArray());
  }

  private static void negateLast(DMatrixRMaj q, DMatrixRMaj r) {
    int last = q.numCols - 1;
    for (int i = 0; i < q.numRows; i++) {
      q.set(i, last, -q.get(i, last));
    }
    for (int j = last; j < r.numCols; j++) {
      r.set(last, j, -r.get(last, j));
    }
  }

  /** Returns U, the singular values with the largest first, and Vᵀ. */
  static List<NDArray> svd(Stack a, boolean complete) {
    int count = Math.min(a.rows, a.columns);
    Stack u = Stack.identities(a.batch, a.rows, complete ? a.rows : count);
    Stack values = Stack.zeros(a.batch, 1, count);
    Stack vt = Stack.identities(a.batch, complete ? a.columns : count, a.columns);
    for (int i = 0; i < a.count && !isEmpty(a); i++) {
      var svd = new SvdImplicitQrDecompose_DDRM(!complete, true, true, false);
      int[] order = singularValues(svd, a, i, values.get(i));
      storeRows(svd.getU(null, true), order, u.get(i).transpose());
      storeRows(svd.getV(null, true), order, vt.get(i));
    }
    return List.of(u.toArray(), values.toArray().squeeze(-2), vt.toArray());
  }

  static NDArray singularValues(Stack a) {
    Stack values = Stack.zeros(a.batch, 1, Math.min(a.rows, a.columns));
    for (int i = 0; i < a.count && !isEmpty(a); i++) {
      singularValues(
          new SvdImplicitQrDecompose_DDRM(true, false, false, false), a, i, values.get(i));
    }
    return values.toArray().squeeze(-2);
  }

  /** Returns the order that EJML's vectors must be put in. */
  private static int[] singularValues(
      SvdImplicitQrDecompose_DDRM svd, Stack a, int index, Matrix out) {
    int exponent = exponent(a.get(index));
    if (!svd.decompose(scaled(a.get(index), exponent))) {
      throw new ArithmeticException(a.name(index) + " has singular values that did not converge.");
    }
    double[] values = Arrays.copyOf(svd.getSingularValues(), out.columns);
    return storeSorted(values, exponent, Comparator.reverseOrder(), out);
  }

  /** Returns the rising eigenvalues of symmetric matrices, and vectors if they are wanted. */
  static List<NDArray> eigen(Stack a, boolean wantsVectors) {
    Stack values = Stack.zeros(a.batch, 1, a.rows);
    Stack vectors = Stack.zeros(a.batch, a.rows, wantsVectors ? a.rows : 0);
    for (int i = 0; i < a.count && !isEmpty(a); i++) {
      int exponent = exponent(a.get(i));
      var eigen = new SymmetricQRAlgorithmDecomposition_DDRM(wantsVectors);
      if (!eigen.decompose(scaled(a.get(i), exponent))) {
        throw new ArithmeticException(a.name(i) + " has eigenvalues that did not converge.");
      }
      double[] found = new double[a.rows];
      Arrays.setAll(found, k -> eigen.getEigenvalue(k).real);
      int[] order = storeSorted(found, exponent, Comparator.naturalOrder(), values.get(i));
      Matrix out = vectors.get(i);
      for (int k = 0; k < out.columns; k++) {
        store(eigen.getEigenVector(order[k]), 0, out.part(0, a.rows, k, k + 1));
      }
    }
    return List.of(values.toArray().squeeze(-2), vectors.toArray());
  }

  private static boolean isEmpty(Stack a) {
    return a.rows == 0 || a.columns == 0;
  }

  private static int exponent(Matrix a) {
    double largest = 0;
    for (int i = 0; i < a.rows; i++) {
      for (int j = 0; j < a.columns; j++) {
        largest = Math.max(largest, a.abs(i, j));
      }
    }
    return Math.getExponent(largest);
  }

  private static DMatrixRMaj scaled(Matrix a, int exponent) {
    DMatrixRMaj copy = new DMatrixRMaj(a.rows, a.columns);
    for (int i = 0; i < a.rows; i++) {
      for (int j = 0; j < a.columns; j++) {
        copy.unsafe_set(i, j, Math.scalb(a.re(i, j), -exponent));
      }
    }
    return copy;
  }

  private static void store(DMatrixRMaj source, int exponent, Matrix out) {
    for (int i = 0; i < out.rows; i++) {
      for (int j = 0; j < out.columns; j++) {
        out.re[out.index(i, j)] = Math.scalb(source.unsafe_get(i, j), exponent);
      }
    }
  }

  /** The rows past those that the order names stay in their places. */
  private static void storeRows(DMatrixRMaj source, int[] order, Matrix out) {
    for (int i = 0; i < out.rows; i++) {
      for (int j = 0; j < out.columns; j++) {
        out.re[out.index(i, j)] = source.unsafe_get(i < order.length ? order[i] : i, j);
      }
    }
  }

  private static int[] storeSorted(
      double[] values, int exponent, Comparator<Double> direction, Matrix out) {
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparing(i -> values[i], direction))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int i = 0; i < order.length; i++) {
      out.re[out.index(0, i)] = Math.scalb(values[order[i]], exponent);
    }
    return order;
  }
}
