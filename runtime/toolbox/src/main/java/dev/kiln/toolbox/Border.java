package dev.kiln.toolbox;

import dev.kiln.Index;
import dev.kiln.NDArray;
import dev.kiln.Padding;
import java.util.Arrays;

/**
 * What a sliding window does at the ends of an axis. The examples continue {@code a b c}. Where the
 * result has the size of the input, a window of {@code m} covers {@code m / 2} elements before its
 * place and {@code (m - 1) / 2} after it.
 */
public enum Border {
  /**
   * Every place where the window meets the input, with zeros outside: {@code n + m - 1} results.
   */
  FULL,
  /** The size of the input, with zeros outside: {@code 0 0 | a b c | 0 0}. */
  SAME,
  /** Only the places where the window lies within the input: {@code n - m + 1} results. */
  VALID,
  /** The size of the input, whose last element repeats: {@code a a | a b c | c c}. */
  EDGE,
  /** The size of the input, mirrored about its last element: {@code c b | a b c | b a}. */
  REFLECT,
  /** The size of the input, mirrored about its edge: {@code b a | a b c | c b}. */
  SYMMETRIC,
  /** The size of the input, which starts again from its other end: {@code b c | a b c | a b}. */
  WRAP;

  /** How far a window of this size reaches before the first element. */
  long before(long window) {
    return this == FULL ? window - 1 : this == VALID ? 0 : window / 2;
  }

  /** How far a window of this size reaches after the last element. */
  long after(long window) {
    return this == FULL ? window - 1 : this == VALID ? 0 : (window - 1) / 2;
  }

  /** The number of results along an axis. */
  long results(long length, long window) {
    return before(window) + length + after(window) - window + 1;
  }

  /** Whether what lies outside the input is made of its own elements, not of zeros. */
  boolean continues() {
    return this != FULL && this != SAME && this != VALID;
  }

  /** For each place of a padded axis, the element that it holds, or -1 for a zero. */
  NDArray sources(long length, long window) {
    NDArray inside = NDArray.arange(length);
    long[] widths = {before(window), after(window)};
    return switch (this) {
      case FULL, SAME, VALID -> inside.pad(-1, widths);
      case EDGE -> inside.pad(Padding.EDGE, widths);
      case REFLECT -> inside.pad(Padding.REFLECT, widths);
      case SYMMETRIC -> inside.pad(Padding.SYMMETRIC, widths);
      case WRAP -> inside.pad(Padding.WRAP, widths);
    };
  }

  /**
   * Pads the last axes, so that the places where a window fits give this border's results. Returns
   * the array itself if there is nothing to add. Unlike {@link NDArray#pad(Padding, long...)}, this
   * copies the array once, not once for each axis.
   */
  NDArray pad(NDArray a, long... window) {
    long[] shape = a.shape();
    long[] padded = a.shape();
    int first = shape.length - window.length;
    Index[] middle = new Index[shape.length];
    Arrays.fill(middle, Index.all());
    for (int axis = first; axis < shape.length; axis++) {
      long before = before(window[axis - first]);
      middle[axis] = Index.range(before, before + shape[axis]);
      padded[axis] += before + after(window[axis - first]);
    }
    if (Arrays.equals(shape, padded)) {
      return a;
    }
    NDArray out = NDArray.zeros(a.dtype(), padded).set(a, middle);
    for (int axis = first; continues() && axis < shape.length; axis++) {
      long before = before(window[axis - first]);
      NDArray sources = sources(shape[axis], window[axis - first]);
      NDArray inside = out.slice(axis, before, before + shape[axis], 1);
      for (long[] side : new long[][] {{0, before}, {before + shape[axis], padded[axis]}}) {
        NDArray margin = inside.take(sources.slice(0, side[0], side[1], 1), axis);
        out.slice(axis, side[0], side[1], 1).set(margin, Index.ellipsis());
      }
    }
    return out;
  }
}
