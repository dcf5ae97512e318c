package dev.kiln.storage;

/**
 * Turns a rectangle over between two floating-point arrays of one type. It is plain Java, which is
 * fast from the first call on every back end.
 */
final class Transposes {
  /** The lines that a strip's columns go to stay in the L1 cache until they are full. */
  private static final int STRIP_BYTES = 16 << 10;

  /** Lines that are far apart may all fall in one set of the cache. */
  private static final int MIN_STRIP = 8;

  private Transposes() {}

  /**
   * Puts {@code from[source + r * down + k]} at {@code to[target + k * across + r]}. It returns
   * false, having done nothing, for arrays of other types.
   */
  static boolean copy(
      Object from, int source, int down, Object to, int target, int across, int rows, int columns) {
    int strip =
        (int)
            Math.max(MIN_STRIP, STRIP_BYTES / Double.BYTES / Math.max(1, Math.abs((long) across)));
    for (int done = 0, width; done < columns; done += width) {
      width = Math.min(strip, columns - done);
      if (from instanceof float[] a && to instanceof float[] b) {
        turn(a, source + done, down, b, target + done * across, across, rows, width);
      } else if (from instanceof double[] a && to instanceof double[] b) {
        turn(a, source + done, down, b, target + done * across, across, rows, width);
      } else {
        return false;
      }
    }
    return true;
  }

  private static void turn(
      float[] from,
      int source,
      int down,
      float[] to,
      int target,
      int across,
      int rows,
      int columns) {
    int r = 0;
    for (; r + 4 <= rows; r += 4) {
      int a = source + r * down;
      int b = a + down;
      int c = b + down;
      int d = c + down;
      for (int k = 0, at = target + r; k < columns; k++, at += across) {
        to[at] = from[a + k];
        to[at + 1] = from[b + k];
        to[at + 2] = from[c + k];
        to[at + 3] = from[d + k];
      }
    }
    for (; r < rows; r++) {
      int a = source + r * down;
      for (int k = 0, at = target + r; k < columns; k++, at += across) {
        to[at] = from[a + k];
      }
    }
  }

  private static void turn(
      double[] from,
      int source,
      int down,
      double[] to,
      int target,
      int across,
      int rows,
      int columns) {
    int r = 0;
    for (; r + 4 <= rows; r += 4) {
      int a = source + r * down;
      int b = a + down;
      int c = b + down;
      int d = c + down;
      for (int k = 0, at = target + r; k < columns; k++, at += across) {
        to[at] = from[a + k];
        to[at + 1] = from[b + k];
        to[at + 2] = from[c + k];
        to[at + 3] = from[d + k];
      }
    }
    for (; r < rows; r++) {
      int a = source + r * down;
      for (int k = 0, at = target + r; k < columns; k++, at += across) {
        to[at] = from[a + k];
      }
    }
  }
}
