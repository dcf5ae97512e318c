package dev.kiln.toolbox;

import dev.kiln.NDArray;
import java.util.Arrays;

/** Shapes whose last axes are worked on, and whose leading ones are batches that broadcast. */
final class Batches {
  private Batches() {}

  static long[] leading(NDArray a, int dimensions) {
    return Arrays.copyOf(a.shape(), a.rank() - dimensions);
  }

  static long[] trailing(NDArray a, int dimensions) {
    return Arrays.copyOfRange(a.shape(), a.rank() - dimensions, a.rank());
  }

  static long[] join(long[] first, long... second) {
    long[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  /** Requires that many last axes, none of them empty. The role starts the message. */
  static void requireAxes(String role, NDArray a, int dimensions) {
    if (a.rank() < dimensions || Arrays.stream(trailing(a, dimensions)).anyMatch(n -> n == 0)) {
      throw new IllegalArgumentException(
          "%s must end in %s not empty, but the shape is %s."
              .formatted(
                  role,
                  dimensions == 1 ? "an axis that is" : dimensions + " axes that are",
                  Flat.describe(a.shape())));
    }
  }

  /** The shape that the leading axes of two arrays broadcast to. */
  static long[] broadcast(NDArray a, NDArray b, int dimensions) {
    int rank = Math.max(a.rank(), b.rank()) - dimensions;
    long[] first = widen(leading(a, dimensions), rank);
    long[] second = widen(leading(b, dimensions), rank);
    for (int axis = 0; axis < rank; axis++) {
      if (first[axis] == 1) {
        first[axis] = second[axis];
      } else if (second[axis] != 1 && second[axis] != first[axis]) {
        throw new IllegalArgumentException(
            "The %s %s and %s do not broadcast."
                .formatted(
                    dimensions == 0 ? "shapes" : "batch axes of the shapes",
                    Flat.describe(a.shape()),
                    Flat.describe(b.shape())));
      }
    }
    return first;
  }

  /**
   * Where each element of a box at the origin lies in a row-major array, in row-major order. The
   * array's axes of size 1, and those that it lacks, repeat.
   */
  static int[] offsets(long[] box, long[] array) {
    long[] sizes = widen(array, box.length);
    int[] offsets = Flat.newInts(box);
    int filled = 1;
    int stride = 1;
    for (int axis = box.length - 1; axis >= 0 && offsets.length > 0; axis--) {
      int step = sizes[axis] == 1 ? 0 : stride;
      int end = filled * (int) box[axis];
      for (int i = filled; i < end; i++) {
        offsets[i] = offsets[i - filled] + step;
      }
      filled = end;
      stride *= (int) sizes[axis];
    }
    return offsets;
  }

  /** Where the last axes of an array start, for each element of a batch that it broadcasts to. */
  static int[] starts(long[] batch, NDArray a, int dimensions) {
    return offsets(join(batch, ones(dimensions)), a.shape());
  }

  static long[] ones(int count) {
    long[] ones = new long[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static long[] widen(long[] shape, int rank) {
    return join(ones(rank - shape.length), shape);
  }
}
