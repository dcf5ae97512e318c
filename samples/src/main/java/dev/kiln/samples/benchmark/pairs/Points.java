package dev.kiln.samples.benchmark.pairs;

import java.util.SplittableRandom;

/**
 * Seeded points, uniform in the unit cube. Each is a float, so both precisions get the same ones.
 *
 * @param levels how many values a feature takes, or 0 for any
 */
record Points(long seed, int count, int features, int levels) {
  float[][] floats() {
    SplittableRandom random = new SplittableRandom(seed);
    float[][] rows = new float[count][features];
    for (float[] row : rows) {
      for (int j = 0; j < features; j++) {
        row[j] = levels == 0 ? random.nextFloat() : random.nextInt(levels) / (float) levels;
      }
    }
    return rows;
  }

  double[][] doubles() {
    float[][] floats = floats();
    double[][] rows = new double[count][features];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < features; j++) {
        rows[i][j] = floats[i][j];
      }
    }
    return rows;
  }
}
