package dev.kiln.samples.benchmark.pairs;

import dev.kiln.annotations.Kernel;

/** Two kernels that differ only in how many operations their loop holds. */
final class LongBodies {
  private LongBodies() {}

  @Kernel(symmetric = true)
  static double twentyOperations(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += twenty(x[i] * y[i], x[i] + y[i]);
    }
    return sum;
  }

  @Kernel(symmetric = true)
  static double twoHundredOperations(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double t = x[i] + y[i];
      sum += hundred(hundred(x[i] * y[i], t), t);
    }
    return sum;
  }

  private static double hundred(double v, double t) {
    return twenty(twenty(twenty(twenty(twenty(v, t), t), t), t), t);
  }

  private static double twenty(double v, double t) {
    return ten(ten(v, t), t);
  }

  /** Each operation depends on v, so none is shared between calls. The result stays below 1. */
  private static double ten(double v, double t) {
    double w = (v + t) * 0.25 - 0.125;
    return Math.abs(w * w * 0.75 - 0.125 * v) * 0.5 + 0.0625;
  }
}
