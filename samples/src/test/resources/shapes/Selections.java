import dev.kiln.annotations.Kernel;

/** Loops that select by masks of one point and of both. */
class Selections {
  /** Geophysics: the misfit of two well logs, over the depths where both have a valid reading. */
  @Kernel(symmetric = true)
  static double logMisfit(double[] first, double[] second, double detectionLimit) {
    double squares = 0;
    int valid = 0;
    for (int depth = 0; depth < first.length; depth++) {
      if (Double.isNaN(first[depth]) || Double.isNaN(second[depth])) {
        continue;
      }
      if (first[depth] < detectionLimit || second[depth] < detectionLimit) {
        continue;
      }
      double residual = first[depth] - second[depth];
      squares += residual * residual;
      valid++;
    }
    return valid > 0 ? Math.sqrt(squares / valid) : 0;
  }

  /** Chemistry: Tanimoto's similarity of two count fingerprints. */
  @Kernel(symmetric = true)
  static double tanimoto(double[] a, double[] b) {
    double shared = 0;
    double either = 0;
    for (int i = 0; i < a.length; i++) {
      shared += Math.min(a[i], b[i]);
      either += Math.max(a[i], b[i]);
    }
    return either == 0 ? 1 : shared / either;
  }
}
