package dev.kiln.toolbox.plots;

import java.util.stream.IntStream;

/** Leaves out the points of a long curve that would not change its picture. */
final class Thinning {
  /** Fewer points than this cost little, and a reader may zoom in on them. */
  private static final int FEW = 4000;

  private static final int COLUMNS_PER_PIXEL = 2;

  private Thinning() {}

  /**
   * Returns the indices to keep. Of each run of points in one narrow column, these are the first,
   * the lowest, the highest and the last. A NaN is a gap, and one of each run of them stays.
   */
  static int[] keep(Stage stage, double[] xPlaces, double[] yPlaces) {
    int count = xPlaces.length;
    if (count < FEW) {
      return IntStream.range(0, count).toArray();
    }
    double columns = stage.area.getWidth() * stage.canvas.scale() * COLUMNS_PER_PIXEL;
    IntStream.Builder kept = IntStream.builder();
    int first = 0;
    while (first < count) {
      long column = column(xPlaces[first], yPlaces[first], columns);
      int lowest = first;
      int highest = first;
      int end = first + 1;
      for (; end < count && column(xPlaces[end], yPlaces[end], columns) == column; end++) {
        lowest = yPlaces[end] < yPlaces[lowest] ? end : lowest;
        highest = yPlaces[end] > yPlaces[highest] ? end : highest;
      }
      IntStream.of(first, lowest, highest, end - 1).sorted().distinct().forEach(kept);
      first = end;
    }
    return kept.build().toArray();
  }

  /** All that is well off one side counts as one column. */
  private static long column(double x, double y, double columns) {
    return Double.isNaN(x + y)
        ? Long.MIN_VALUE
        : (long) Math.floor(Math.clamp(x, -0.1, 1.1) * columns);
  }

  static double[] take(double[] values, int[] indices) {
    return IntStream.of(indices).mapToDouble(i -> values[i]).toArray();
  }
}
