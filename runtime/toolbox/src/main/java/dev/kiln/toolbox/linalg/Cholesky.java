package dev.kiln.toolbox.linalg;

import java.util.OptionalInt;

/**
 * Cholesky's factorisation in place, a panel of columns at a time. Each panel takes one long
 * product of rows with rows, which is the layout that the pair engine reads fastest.
 */
final class Cholesky {
  /** A wider panel wastes more on the upper half of its first block; a narrower one copies more. */
  private static final int PANEL = 256;

  private Cholesky() {}

  /**
   * Overwrites the lower triangle with its factor. The rest is zero after if it was before. Returns
   * the row whose pivot is not positive, if there is one.
   */
  static OptionalInt factor(Matrix a) {
    int n = a.rows;
    if (n <= Lines.MOST) {
      return eliminate(a);
    }
    int width = Math.min(PANEL, Lines.half(n));
    for (int left = 0; left < n; left += width) {
      int right = Math.min(n, left + width);
      Updates.subtractProduct(
          a.part(left, n, left, right),
          a.part(left, n, 0, left),
          a.part(left, right, 0, left).transpose().conjugate());
      Matrix corner = a.part(left, right, left, right);
      corner.clearAboveDiagonal();
      OptionalInt failed = factor(corner);
      if (failed.isPresent()) {
        return OptionalInt.of(left + failed.getAsInt());
      }
      Substitution.LOWER.solve(corner.conjugate(), a.part(right, n, left, right).transpose());
    }
    return OptionalInt.empty();
  }

  private static OptionalInt eliminate(Matrix a) {
    Lines columns = new Lines(a.transpose());
    for (int j = 0; j < a.rows; j++) {
      for (int k = 0; k < j; k++) {
        columns.subtract(j, k, columns.re[k][j], -columns.im(k, j), j);
      }
      double root = Math.sqrt(columns.re[j][j]);
      if (!(root > 0)) {
        return OptionalInt.of(j);
      }
      columns.divide(j, root, 0, j + 1);
      columns.re[j][j] = root;
      if (a.isComplex()) {
        columns.im[j][j] = 0;
      }
    }
    columns.store(a.transpose());
    return OptionalInt.empty();
  }
}
