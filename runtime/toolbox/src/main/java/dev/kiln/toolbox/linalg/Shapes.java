package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Arithmetic on shapes, and their wording in messages. */
public final class Shapes {
  private Shapes() {}

  /** Returns a shape as the core words it: {@code 2 x 3}, or {@code [3]} for one axis. */
  public static String describe(long[] shape) {
    return shape.length < 2
        ? Arrays.toString(shape)
        : Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining(" x "));
  }

  /** Returns the length of an axis, which counts from the end if it is negative. */
  public static long length(NDArray a, int axis) {
    return a.shape()[axis < 0 ? axis + a.rank() : axis];
  }

  /** Returns one shape followed by another. */
  public static long[] join(long[] front, long... back) {
    return LongStream.concat(Arrays.stream(front), Arrays.stream(back)).toArray();
  }

  /** Returns the number of elements in a shape. */
  public static long count(long... shape) {
    return Arrays.stream(shape).reduce(1, Math::multiplyExact);
  }

  /** Returns the number of elements in a shape, if one Java array can hold them. */
  public static int arrayLength(long... shape) {
    double count = Arrays.stream(shape).asDoubleStream().reduce(1, (x, y) -> x * y);
    if (count > Integer.MAX_VALUE - 8 || Arrays.stream(shape).anyMatch(n -> n != (int) n)) {
      throw new IllegalArgumentException(
          "The shape %s is too large: linear algebra takes fewer than 2^31 elements."
              .formatted(describe(shape)));
    }
    return (int) count;
  }

  /** A view with the last two axes exchanged. */
  static NDArray transposeEach(NDArray matrices) {
    int last = matrices.rank() - 1;
    int[] order = new int[last + 1];
    Arrays.setAll(order, axis -> axis < last - 1 ? axis : 2 * last - 1 - axis);
    return matrices.permute(order);
  }

  /** The axes before the last two. */
  static long[] batch(NDArray matrices) {
    return Arrays.copyOf(matrices.shape(), matrices.rank() - 2);
  }

  /**
   * Returns the index of the element that is at a place in row-major order, as in {@code [1, 0]}.
   */
  public static String index(long place, long[] shape) {
    long[] index = new long[shape.length];
    long rest = place;
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      index[axis] = rest % shape[axis];
      rest /= shape[axis];
    }
    return Arrays.toString(index);
  }
}
