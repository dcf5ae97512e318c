package dev.kiln.toolbox.arrays;

import dev.kiln.NDArray;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The axes that an operation runs over. They count from the end if negative, and none means all.
 */
public final class Axes {
  private Axes() {}

  /** Returns an array with these axes made into one, after the others. */
  public static NDArray last(NDArray a, int... axes) {
    long[] shape = a.shape();
    int[] reduced = resolve(a, axes);
    int[] others =
        IntStream.range(0, shape.length)
            .filter(axis -> Arrays.stream(reduced).noneMatch(other -> other == axis))
            .toArray();
    long length =
        Arrays.stream(reduced).mapToLong(axis -> shape[axis]).reduce(1, Math::multiplyExact);
    return a.permute(IntStream.concat(Arrays.stream(others), Arrays.stream(reduced)).toArray())
        .reshape(
            Shapes.join(Arrays.stream(others).mapToLong(axis -> shape[axis]).toArray(), length));
  }

  /** Returns the axes counted from the front, if the array has them and none comes twice. */
  public static int[] resolve(NDArray a, int... given) {
    int[] axes = given.length == 0 ? IntStream.range(0, a.rank()).toArray() : given.clone();
    boolean[] seen = new boolean[a.rank()];
    for (int i = 0; i < axes.length; i++) {
      if (axes[i] < -a.rank() || axes[i] >= a.rank()) {
        throw new IllegalArgumentException(
            "An array of shape %s has no axis %d.".formatted(Shapes.describe(a.shape()), axes[i]));
      }
      axes[i] = Math.floorMod(axes[i], a.rank());
      if (seen[axes[i]]) {
        throw new IllegalArgumentException(
            "Axis %d is named twice in %s.".formatted(axes[i], Arrays.toString(given)));
      }
      seen[axes[i]] = true;
    }
    return axes;
  }

  /** Returns a view with two of an array's axes exchanged. */
  public static NDArray swap(NDArray a, int first, int second) {
    int one = Math.floorMod(first, a.rank());
    int other = Math.floorMod(second, a.rank());
    int[] order = IntStream.range(0, a.rank()).toArray();
    order[one] = other;
    order[other] = one;
    return a.permute(order);
  }
}
