package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Shapes;

/** Fits not-a-knot cubic splines to evenly spaced samples. */
final class Splines {
  private Splines() {}

  /**
   * The weights of the cubic B-splines that sum to the fit along the last axis. There is one for
   * each sample, and one more at each end.
   */
  static NDArray coefficients(NDArray samples) {
    int n = (int) Shapes.length(samples, -1);
    long[] shape = Shapes.join(Batches.leading(samples, 1), n + 2L);
    double[] y = Flat.doubles(samples);
    double[] out = Flat.newDoubles(shape);
    double[] bend = new double[n];
    double[] pivots = new double[n];
    for (int i = 2; i < n - 2; i++) {
      pivots[i] = 1 / (4 - pivots[i - 1]);
    }
    for (int line = 0; line < y.length / n; line++) {
      if (n > 2) {
        secondDerivatives(y, line * n, pivots, bend);
      }
      int first = line * (n + 2) + 1;
      int last = first + n - 1;
      for (int i = 0; i < n; i++) {
        out[first + i] = y[line * n + i] - bend[i] / 6;
      }
      out[first - 1] = bend[0] + 2 * out[first] - out[Math.min(first + 1, last)];
      out[last + 1] = bend[n - 1] + 2 * out[last] - out[Math.max(last - 1, first)];
    }
    return Flat.wrap(out, shape);
  }

  /**
   * Solves {@code m[i - 1] + 4 m[i] + m[i + 1] = 6 d[i]}, where {@code d} is the second difference.
   * One cubic spans the first two intervals, so {@code m[1] = d[1]}, and likewise at the other end.
   */
  private static void secondDerivatives(double[] y, int start, double[] pivots, double[] m) {
    int n = m.length;
    for (int i = 1; i < n - 1; i++) {
      double d = y[start + i - 1] - 2 * y[start + i] + y[start + i + 1];
      m[i] = i == 1 || i == n - 2 ? d : (6 * d - m[i - 1]) * pivots[i];
    }
    for (int i = n - 3; i > 1; i--) {
      m[i] -= pivots[i] * m[i + 1];
    }
    m[0] = n == 3 ? m[1] : 2 * m[1] - m[2];
    m[n - 1] = n == 3 ? m[1] : 2 * m[n - 2] - m[n - 3];
  }
}
