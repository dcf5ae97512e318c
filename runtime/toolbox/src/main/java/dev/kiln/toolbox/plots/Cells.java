package dev.kiln.toolbox.plots;

import dev.kiln.NDArray;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A matrix cut down to the cells of a picture, each the mean of a block of elements. */
public final class Cells {
  private final long[] shape;
  private final double[][] means;

  /** A block that holds NaN or an infinity has a mean that is not finite, so none is hidden. */
  public Cells(NDArray matrix, int mostPerAxis) {
    shape = matrix.shape();
    int rows = (int) Math.min(shape[0], mostPerAxis);
    int columns = (int) Math.min(shape[1], mostPerAxis);
    means = new double[rows][columns];
    int[] lefts = new int[columns + 1];
    Arrays.setAll(lefts, c -> columns == 0 ? 0 : (int) (c * shape[1] / columns));
    for (int r = 0; r < rows; r++) {
      long top = r * shape[0] / rows;
      long bottom = (r + 1) * shape[0] / rows;
      for (long i = top; i < bottom; i++) {
        double[] row = matrix.slice(0, i, i + 1, 1).toDoubleArray();
        for (int c = 0; c < columns; c++) {
          double share = 1 / ((double) (bottom - top) * (lefts[c + 1] - lefts[c]));
          for (int j = lefts[c]; j < lefts[c + 1]; j++) {
            means[r][c] += row[j] * share;
          }
        }
      }
    }
  }

  /** The number of cells down. */
  public int rows() {
    return means.length;
  }

  /** The number of cells across. */
  public int columns() {
    return means.length == 0 ? 0 : means[0].length;
  }

  /** Every cell's mean, row by row. */
  public DoubleStream values() {
    return Arrays.stream(means).flatMapToDouble(Arrays::stream);
  }

  /** The matrix's own length along an axis. */
  long length(int axis) {
    return shape[axis];
  }

  /** The mean of the cells in a rectangle, whose ends are inclusive. */
  double mean(int top, int bottom, int left, int right) {
    double share = 1.0 / ((bottom - top + 1) * (right - left + 1));
    double mean = 0;
    for (int r = top; r <= bottom; r++) {
      for (int c = left; c <= right; c++) {
        mean += means[r][c] * share;
      }
    }
    return mean;
  }
}
