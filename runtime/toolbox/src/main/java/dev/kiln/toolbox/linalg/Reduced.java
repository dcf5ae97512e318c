package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The axes that a reduction runs over, where none means all. */
public final class Reduced {
  private Reduced() {}

  /** Returns an array with these axes made into one, after the others. */
  public static NDArray last(NDArray a, int... axes) {
    long[] shape = a.shape();
    int[] reduced = resolve(a, axes);
    int[] others =
        IntStream.range(0, shape.length)
            .filter(axis -> Arrays.stream(reduced).noneMatch(other -> other == axis))
            .toArray();
    long length = Shapes.count(Arrays.stream(reduced).mapToLong(axis -> shape[axis]).toArray());
    return a.permute(IntStream.concat(Arrays.stream(others), Arrays.stream(reduced)).toArray())
        .reshape(
            Shapes.join(Arrays.stream(others).mapToLong(axis -> shape[axis]).toArray(), length));
  }

  /** Returns the axes counted from the front, if the array has them and none comes twice. */
  public static int[] resolve(NDArray a, int... axes) {
    int rank = a.rank();
    if (axes.length == 0) {
      return IntStream.range(0, rank).toArray();
    }
    int[] resolved = Arrays.stream(axes).map(axis -> axis < 0 ? axis + rank : axis).toArray();
    if (Arrays.stream(resolved).filter(axis -> axis >= 0 && axis < rank).distinct().count()
        != axes.length) {
      throw new IllegalArgumentException(
          "The axes %s are not distinct axes of an array of shape %s."
              .formatted(Arrays.toString(axes), Shapes.describe(a.shape())));
    }
    return resolved;
  }
}
