package dev.kiln.storage;

import java.util.Objects;

/**
 * Some neighbouring rows of a transposed array, turned over. Reading one such row uses a single
 * element of each cache line; reading a band uses them all.
 */
final class Band {
  /** Two cache lines of {@code float}s, which the processor fetches together. */
  private static final int HEIGHT = 32;

  private static final int LEAST_HEIGHT = 4;

  /** A band stays in the L2 cache. */
  private static final int BYTES = 512 << 10;

  /** The lines of a shorter row stay in the L1 cache until the next row needs them. */
  private static final int LEAST_LENGTH = 256;

  /** At a shorter stride, a row's neighbouring elements share lines. */
  private static final int LEAST_STRIDE = 16;

  private final Object source;
  private final int length;
  private final int stride;
  private final int height;
  private final Strided turned;
  private long start;
  private int rows;

  Band(Strided array, int length, int stride, int height) {
    source = Objects.requireNonNull(array.heap());
    this.length = length;
    this.stride = stride;
    this.height = height;
    turned = Strided.allocate(array.element(), height, length);
  }

  /** How many rows, which follow each other along that axis, make a band; 0 if it gains nothing. */
  static int height(Strided array, int axis, long length, long stride) {
    if (length < LEAST_LENGTH
        || Math.abs(stride) < LEAST_STRIDE
        || array.stride(axis) != 1
        || array.heap() == null
        || !array.element().isFloating()) {
      return 0;
    }
    long fitting = Math.min(array.size(axis), BYTES / array.element().bytes() / length);
    return fitting < LEAST_HEIGHT ? 0 : (int) Math.min(HEIGHT, fitting);
  }

  /** Whether it has the row at that position, after fetching it if enough are wanted from there. */
  boolean holds(long position, long wanted) {
    if (position >= start && position < start + rows) {
      return true;
    }
    Object target = turned.heap();
    if (wanted < LEAST_HEIGHT || target == null) {
      return false;
    }
    start = position;
    rows = (int) Math.min(height, wanted);
    return Transposes.copy(source, (int) start, stride, target, 0, length, length, rows);
  }

  void read(long position, int column, Object buffer, int at, int count) {
    turned.read((position - start) * length + column, 1, buffer, at, count);
  }
}
