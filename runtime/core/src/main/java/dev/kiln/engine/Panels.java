package dev.kiln.engine;

import dev.kiln.spi.TileShape.Packing;
import java.lang.ref.SoftReference;
import java.lang.reflect.Array;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All of a job's second points, packed once for all its threads. */
final class Panels {
  /**
   * G1 puts a large array at the start of a region, and its elements 16 bytes on. Skipping these
   * bytes then keeps each vector within a cache line, which gains 3 to 25%. Elsewhere it is idle.
   */
  private static final int ALIGNING_BYTES = 48;

  /** Zeroing a new array would take a twentieth of a square job, so the last one is kept. */
  private static final AtomicReference<@Nullable SoftReference<Object>> SPARE =
      new AtomicReference<>();

  private static final long MAX_SPARE_BYTES = 64L << 20;

  private static final int ELEMENTS_PER_TASK = 1 << 15;

  private final Points points;
  private final Packing packing;
  private final Object array;
  private final boolean[] failed;

  private Panels(Points points, Packing packing, Object array) {
    this.points = points;
    this.packing = packing;
    this.array = array;
    failed = new boolean[(int) Math.ceilDiv(points.count(), packing.width())];
  }

  /** Packs the points, or returns null if the heap has no room to spare for that. */
  static @Nullable Panels of(
      Points points, Packing packing, int threads, Supplier<Packer> packers) {
    int bytes = Primitives.heldBytes(points.type());
    double size = ((double) points.count() + packing.width()) * packing.length() + ALIGNING_BYTES;
    Runtime heap = Runtime.getRuntime();
    if (size > Integer.MAX_VALUE - 8
        || 2 * size * bytes
            > (double) (heap.maxMemory() - heap.totalMemory() + heap.freeMemory())) {
      return null;
    }
    Panels panels;
    try {
      panels = new Panels(points, packing, array(points.type(), (int) size));
    } catch (OutOfMemoryError noRoomInOnePiece) {
      return null;
    }
    panels.fill(threads, packers);
    return panels;
  }

  Object array() {
    return array;
  }

  /** Where the panel that starts with that point is. */
  int at(long column) {
    return ALIGNING_BYTES / Primitives.heldBytes(points.type()) + (int) column * packing.length();
  }

  /** Whether all these points could be packed. */
  boolean holds(long column, int columns) {
    for (int j = 0; j < columns; j += packing.width()) {
      if (failed[(int) ((column + j) / packing.width())]) {
        return false;
      }
    }
    return true;
  }

  /** Offers the array to the next job. */
  void release() {
    if ((long) Array.getLength(array) * Primitives.heldBytes(points.type()) <= MAX_SPARE_BYTES) {
      SPARE.set(new SoftReference<>(array));
    }
  }

  private static Object array(Class<?> type, int size) {
    SoftReference<Object> offered = SPARE.getAndSet(null);
    Object spare = offered == null ? null : offered.get();
    return spare != null
            && spare.getClass().componentType() == Primitives.held(type)
            && Array.getLength(spare) >= size
        ? spare
        : Primitives.array(type, size);
  }

  private void fill(int threads, Supplier<Packer> packers) {
    int width = packing.width();
    int perTask = Math.max(1, ELEMENTS_PER_TASK / width / packing.length());
    Workers.run(
        Math.ceilDiv(failed.length, perTask),
        threads,
        () -> {
          Packer packer = packers.get();
          return task -> {
            for (long i = task * perTask; i < Math.min(failed.length, (task + 1) * perTask); i++) {
              failed[(int) i] = !packer.pack(i * width, width, array, at(i * width));
            }
          };
        });
  }
}
