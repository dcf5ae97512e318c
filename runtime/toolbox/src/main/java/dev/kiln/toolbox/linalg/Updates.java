package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;

/** Subtracts a product from a matrix, which is nearly all the work of a blocked factorisation. */
final class Updates {
  /** Up to this many multiplications, a loop is done before the engine would have started. */
  private static final double SMALL = 8192;

  private Updates() {}

  /** Does {@code c -= a b}, where {@code c} is complex if either factor is. */
  static void subtractProduct(Matrix c, Matrix a, Matrix b) {
    if (c.transposed) {
      subtractProduct(c.transpose(), b.transpose(), a.transpose());
      return;
    }
    double signOfA = a.conjugated ? -1 : 1;
    double signOfB = b.conjugated ? -1 : 1;
    subtract(c, c.re, a, a.re, b, b.re, 1);
    subtract(c, c.re, a, a.im, b, b.im, -signOfA * signOfB);
    subtract(c, c.im, a, a.re, b, b.im, signOfB);
    subtract(c, c.im, a, a.im, b, b.re, signOfA);
  }

  private static void subtract(
      Matrix c, double[] ofC, Matrix a, double[] ofA, Matrix b, double[] ofB, double sign) {
    double work = (double) c.rows * c.columns * a.columns;
    if (work == 0 || ofA.length == 0 || ofB.length == 0) {
      return;
    }
    // Packing a matrix for the engine costs more than its product with one vector.
    if (work > SMALL && c.columns > 1) {
      NDArray product = a.view(ofA).matmul(b.view(ofB));
      if (sign > 0) {
        c.view(ofC).inPlace().sub(product);
      } else {
        c.view(ofC).inPlace().add(product);
      }
      return;
    }
    for (int j = 0; j < c.columns; j++) {
      if (a.transposed) {
        for (int k = 0; k < a.columns; k++) {
          double factor = sign * ofB[b.index(k, j)];
          for (int i = 0; i < c.rows; i++) {
            ofC[c.index(i, j)] -= ofA[a.index(i, k)] * factor;
          }
        }
      } else {
        for (int i = 0; i < c.rows; i++) {
          double sum = 0;
          for (int k = 0; k < a.columns; k++) {
            sum += ofA[a.index(i, k)] * ofB[b.index(k, j)];
          }
          ofC[c.index(i, j)] -= sign * sum;
        }
      }
    }
  }
}
