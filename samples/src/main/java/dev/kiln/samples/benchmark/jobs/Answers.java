package dev.kiln.samples.benchmark.jobs;

import dev.kiln.NDArray;

/** Cuts results down to what is checked, and compares them. */
public final class Answers {
  /** About this many rows of a result are compared with the plain method's. */
  private static final int CHECKED_ROWS = 8;

  private Answers() {}

  /** The step between the checked rows. It is odd, so they fall on different places in a tile. */
  public static int step(int rows) {
    return (rows / CHECKED_ROWS) | 1;
  }

  /** A result of any kind as an array. */
  public static NDArray array(Object result) {
    return switch (result) {
      case float[] values -> NDArray.of(values);
      case double[] values -> NDArray.of(values);
      case int[] values -> NDArray.of(values);
      case float[][] rows -> NDArray.of(rows);
      case double[][] rows -> NDArray.of(rows);
      default -> (NDArray) result;
    };
  }

  /** The first row, and those at multiples of a step. */
  public static NDArray rows(Object result, int step) {
    return array(result).slice(0, 0, Long.MAX_VALUE, step);
  }

  /** The largest difference, relative to the largest value: others may be as small as they like. */
  public static double difference(double[] actual, double[] expected) {
    if (actual.length != expected.length) {
      return Double.NaN;
    }
    double scale = Double.MIN_NORMAL;
    double largest = 0;
    for (int i = 0; i < expected.length; i++) {
      scale = Math.max(scale, Math.abs(expected[i]));
      largest = Math.max(largest, Math.abs(actual[i] - expected[i]));
    }
    return largest / scale;
  }
}
