package dev.kiln.toolbox.linalg;

import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;

/** Compressed rows times dense, row-major data. */
final class SparseProducts {
  private SparseProducts() {}

  @Kernel
  static void timesVector(int[] starts, int[] columns, double[] values, double[] x, double[] out) {
    for (@Parallel int i = 0; i < out.length; i++) {
      double sum = 0;
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        sum += values[k] * x[columns[k]];
      }
      out[i] = sum;
    }
  }

  @Kernel
  static void addProduct(
      int[] starts, int[] columns, double[] values, double[] x, int width, double[] out) {
    for (@Parallel int i = 0; i < starts.length - 1; i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        double value = values[k];
        int row = columns[k] * width;
        for (int j = 0; j < width; j++) {
          out[i * width + j] += value * x[row + j];
        }
      }
    }
  }
}
