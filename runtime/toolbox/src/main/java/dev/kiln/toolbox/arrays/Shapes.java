package dev.kiln.toolbox.arrays;

import dev.kiln.NDArray;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Arithmetic on shapes, and their wording in messages. */
public final class Shapes {
  private Shapes() {}

  /** Returns a shape as the core words it: {@code 2 x 3}, or {@code [3]} for one axis. */
  public static String describe(long... shape) {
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

  /** Returns the shape that has that many axes of size 1. */
  public static long[] ones(int count) {
    long[] ones = new long[count];
    Arrays.fill(ones, 1);
    return ones;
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
