package dev.kiln.toolbox.linalg;

import java.util.OptionalInt;

/** Gaussian elimination with partial pivoting, in place, by halving the columns. */
final class Lu {
  /**
   * The roundings allowed for in a sum's terms, beside one for each addition. With none, one in ten
   * small products of deficient rank passed for invertible.
   */
  private static final int INHERITED = 16;

  /** U, and below its diagonal L without its ones. */
  final Matrix factors;

  /** The row that each row was exchanged with, in turn. */
  private final int[] pivots;

  /** Overwrites a matrix of any shape with its factors. */
  Lu(Matrix a) {
    factors = a;
    int steps = Math.min(a.rows, a.columns);
    pivots = new int[steps];
    factor(0, steps);
    Substitution.UNIT_LOWER.solve(a.part(0, steps, 0, steps), a.part(0, steps, steps, a.columns));
  }

  private void factor(int left, int right) {
    if (right - left <= Lines.MOST) {
      eliminate(left, right);
      return;
    }
    int middle = left + Lines.half(right - left);
    factor(left, middle);
    Matrix upper = factors.part(left, middle, middle, right);
    Substitution.UNIT_LOWER.solve(factors.part(left, middle, left, middle), upper);
    Updates.subtractProduct(
        factors.part(middle, factors.rows, middle, right),
        factors.part(middle, factors.rows, left, middle),
        upper);
    factor(middle, right);
  }

  private void eliminate(int left, int right) {
    Matrix panel = factors.part(left, factors.rows, left, right).transpose();
    Lines columns = new Lines(panel);
    for (int j = 0; j < panel.rows; j++) {
      int best = columns.largest(j, j);
      pivots[left + j] = left + best;
      columns.swap(j, best);
      factors.swapRows(left + j, left + best);
      if (columns.re[j][j] != 0 || columns.im(j, j) != 0) {
        columns.divide(j, columns.re[j][j], columns.im(j, j), j + 1);
        for (int k = j + 1; k < panel.rows; k++) {
          columns.subtract(k, j, columns.re[k][j], columns.im(k, j), j + 1);
        }
      }
    }
    columns.store(panel);
  }

  /**
   * The first column of a square matrix whose pivot is no more than the rounding error of the sum
   * that made it. Testing for zero would miss most singular matrices, and comparing the pivots with
   * each other would refuse those that are only badly scaled.
   */
  OptionalInt singularColumn() {
    int n = factors.rows;
    double[] cancelled = new double[n];
    for (int k = 0; k < n; k++) {
      if (factors.abs(k, k) <= (k + INHERITED) * cancelled[k]) {
        return OptionalInt.of(k);
      }
      for (int j = k + 1; j < n; j++) {
        cancelled[j] += Math.ulp(1.0) * factors.abs(j, k) * factors.abs(k, j);
      }
    }
    return OptionalInt.empty();
  }

  /** Overwrites {@code b} with the {@code x} of {@code a x = b}. */
  void solve(Matrix b) {
    permute(b);
    Substitution.UNIT_LOWER.solve(factors, b);
    Substitution.UPPER.solve(factors, b);
  }

  /** Exchanges rows as the factorisation did. */
  void permute(Matrix b) {
    for (int i = 0; i < pivots.length; i++) {
      b.swapRows(i, pivots[i]);
    }
  }

  /** The determinant of a square matrix. */
  Determinant determinant() {
    Determinant product = Determinant.ONE;
    for (int i = 0; i < pivots.length; i++) {
      int sign = pivots[i] == i ? 1 : -1;
      product = product.times(sign * factors.re(i, i), sign * factors.im(i, i));
    }
    return product;
  }
}
