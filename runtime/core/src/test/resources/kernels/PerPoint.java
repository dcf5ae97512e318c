package kernels;

import dev.kiln.annotations.Kernel;

/** Work that depends on one point alone, which large jobs do once per point. */
final class PerPoint {
  @Kernel
  static double strictWeightedCosine(double[] x, double[] y, double[] w) {
    double xy = 0, xx = 0, yy = 0;
    for (int i = 0; i < x.length; i++) {
      xy = Math.fma(w[i] * x[i], y[i], xy);
      xx = Math.fma(w[i] * x[i], x[i], xx);
      yy = Math.fma(w[i] * y[i], y[i], yy);
    }
    return xy / Math.sqrt(xx) / Math.sqrt(yy);
  }

  @Kernel(symmetric = true)
  static double runningTotals(double[] x, double[] y) {
    double a = 0, b = 0, work = 0;
    for (int i = 0; i < x.length; i++) {
      a += x[i];
      b += y[i];
      work += Math.abs(a - b);
    }
    return work;
  }

  @Kernel
  static double underTheOthersCondition(double[] x, double[] y, double[] w) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] == y[i]) continue;
      sum += x[i] * (Math.log1p(w[i] * x[i]) + Math.sqrt(y[i]));
    }
    return sum;
  }
}
