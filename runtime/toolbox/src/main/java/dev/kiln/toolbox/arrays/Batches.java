package dev.kiln.toolbox.arrays;

import dev.kiln.NDArray;
import java.util.Arrays;

/** Shapes whose last axes are worked on, and whose leading ones are batches that broadcast. */
public final class Batches {
  private Batches() {}

  /** Returns the shape without that many last axes. */
  public static long[] leading(NDArray a, int dimensions) {
    return Arrays.copyOf(a.shape(), a.rank() - dimensions);
  }

  /** Returns the sizes of that many last axes. */
  public static long[] trailing(NDArray a, int dimensions) {
    return Arrays.copyOfRange(a.shape(), a.rank() - dimensions, a.rank());
  }

  /** Requires that many last axes, none of them empty. The role starts the message. */
  public static void requireAxes(String role, NDArray a, int dimensions) {
    if (a.rank() < dimensions || Arrays.stream(trailing(a, dimensions)).anyMatch(n -> n == 0)) {
      throw new IllegalArgumentException(
          "%s must end in %s not empty, but the shape is %s."
              .formatted(
                  role,
                  dimensions == 1 ? "an axis that is" : dimensions + " axes that are",
                  Shapes.describe(a.shape())));
    }
  }

  /** The shape that the leading axes of two arrays broadcast to. */
  public static long[] broadcast(NDArray a, NDArray b, int dimensions) {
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
                    Shapes.describe(a.shape()),
                    Shapes.describe(b.shape())));
      }
    }
    return first;
  }

  /**
   * Where each element of a box at the origin lies in a row-major array, in row-major order. The
   * array's axes of size 1, and those that it lacks, repeat.
   */
  public static int[] offsets(long[] box, long[] array) {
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
  public static int[] starts(long[] batch, NDArray a, int dimensions) {
    return offsets(Shapes.join(batch, Shapes.ones(dimensions)), a.shape());
  }

  private static long[] widen(long[] shape, int rank) {
    return Shapes.join(Shapes.ones(rank - shape.length), shape);
  }
}
