package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.Arrays;

/**
 * The places of a window in a padded array, as tables, so that one kernel serves any number of
 * dimensions and batches. Result {@code x} of row {@code r} reads the elements {@code rows[r] +
 * taps[t] + x}.
 */
final class Sweep {
  /**
   * The results of a row that one task computes. Tasks are what a device runs in parallel, so a
   * single long row must make many.
   */
  static final int PIECE = 2048;

  final int[] rows;
  final int[] taps;
  final int width;

  Sweep(NDArray padded, long[] window, long[] results) {
    long[] firstColumn = results.clone();
    firstColumn[results.length - 1] = 1;
    rows = Batches.offsets(firstColumn, padded.shape());
    taps = Batches.offsets(window, Batches.trailing(padded, window.length));
    width = (int) results[results.length - 1];
  }

  /** The shape of the results of a window over the last axes. */
  static long[] results(long[] batch, NDArray a, Border border, long[] window) {
    long[] sizes = Batches.trailing(a, window.length);
    long[] results = new long[window.length];
    Arrays.setAll(results, axis -> border.results(sizes[axis], window[axis]));
    if (Arrays.stream(results).anyMatch(size -> size < 1)) {
      throw new IllegalArgumentException(
          "VALID has no results: a window of %s does not fit in an array of shape %s."
              .formatted(Shapes.describe(window), Shapes.describe(a.shape())));
    }
    return Shapes.join(batch, results);
  }

  static int pieces(int width) {
    return (width - 1) / PIECE + 1;
  }
}
