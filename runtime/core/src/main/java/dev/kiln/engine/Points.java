package dev.kiln.engine;

import dev.kiln.storage.Rectangles;
import dev.kiln.storage.Strided;

/** The rows of an array, read in the type that a kernel takes. Every layout reads the same way. */
record Points(Strided array, Class<?> type) {
  long count() {
    return array.size(0);
  }

  int features() {
    return (int) array.size(1);
  }

  /** An array for one point. */
  Object newPoint() {
    return Primitives.array(type, features());
  }

  /** Copies a point into {@code into}, and returns that. */
  Object read(long point, Object into) {
    array.read(position(point), array.stride(1), into, 0, features());
    return into;
  }

  /** Packs the run of points that starts at {@code first}, with the last repeated to fill it. */
  void pack(long first, int width, Object into, int at) {
    int real = (int) Math.min(width, count() - first);
    Rectangles.readTurned(array, first, real, into, at, width);
    for (int k = 0; real < width && k < features(); k++) {
      long last = position(count() - 1) + k * array.stride(1);
      array.read(last, 0, into, at + k * width + real, width - real);
    }
  }

  private long position(long point) {
    return array.offset() + point * array.stride(0);
  }
}
