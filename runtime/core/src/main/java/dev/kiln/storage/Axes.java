package dev.kiln.storage;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Views that reorder, add or drop axes. A negative axis or index counts from the end. */
public final class Axes {
  private Axes() {}

  /** Counts axes from the front, and refuses one that is listed twice. */
  public static int[] resolve(long[] shape, int... axes) {
    int[] resolved = new int[axes.length];
    boolean[] seen = new boolean[shape.length];
    for (int i = 0; i < axes.length; i++) {
      resolved[i] = Shapes.axis(axes[i], shape);
      if (seen[resolved[i]]) {
        throw new IllegalArgumentException(
            "The axes %s name axis %d twice.".formatted(Arrays.toString(axes), resolved[i]));
      }
      seen[resolved[i]] = true;
    }
    return resolved;
  }

  /** The axes of that rank, in order, that are not among some resolved ones. */
  public static int[] others(int rank, int... axes) {
    boolean[] listed = new boolean[rank];
    for (int axis : axes) {
      listed[axis] = true;
    }
    int[] others = new int[rank - axes.length];
    for (int axis = 0, found = 0; axis < rank; axis++) {
      if (!listed[axis]) {
        others[found++] = axis;
      }
    }
    return others;
  }

  /** The elements of a shape, or of strides, at some resolved axes. */
  public static long[] pick(long[] values, int... axes) {
    long[] picked = new long[axes.length];
    for (int i = 0; i < axes.length; i++) {
      picked[i] = values[axes[i]];
    }
    return picked;
  }

  /** Makes axis {@code order[i]} the view's axis {@code i}. */
  public static Strided permute(Strided array, int... order) {
    if (order.length != array.rank()) {
      throw new IllegalArgumentException(
          "The order %s does not list each axis of an array of shape %s."
              .formatted(Arrays.toString(order), Shapes.describe(array.shape())));
    }
    return keep(array, resolve(array.shape(), order), array.offset());
  }

  /** Moves some resolved axes to the front, in their order. */
  public static Strided first(Strided array, int... axes) {
    return keep(array, join(axes, others(array.rank(), axes)), array.offset());
  }

  /** Moves some resolved axes to the back, in their order. */
  public static Strided last(Strided array, int... axes) {
    return keep(array, join(others(array.rank(), axes), axes), array.offset());
  }

  /** Fixes the index along an axis, which the view then lacks. */
  public static Strided select(Strided array, int axis, long index) {
    int a = Shapes.axis(axis, array.shape());
    long offset = array.offset() + index(index, a, array.size(a)) * array.stride(a);
    return keep(array, others(array.rank(), a), offset);
  }

  /** Counts an index from the front, and refuses one that is outside its axis. */
  public static long index(long index, int axis, long size) {
    if (index < -size || index >= size) {
      throw outOfBounds(Long.toString(index), axis, size);
    }
    return index < 0 ? index + size : index;
  }

  /** The exception for an index that is outside its axis. */
  public static IndexOutOfBoundsException outOfBounds(String index, int axis, long size) {
    return new IndexOutOfBoundsException(
        "Index %s is out of bounds for axis %d, whose size is %d.".formatted(index, axis, size));
  }

  /** Adds an axis of length 1, which has that number in the view. */
  public static Strided insert(Strided array, int axis) {
    int rank = array.rank() + 1;
    if (axis < -rank || axis >= rank) {
      throw new IllegalArgumentException(
          "A new axis of an array of shape %s is from %d to %d, not %d."
              .formatted(Shapes.describe(array.shape()), -rank, rank - 1, axis));
    }
    int at = axis < 0 ? axis + rank : axis;
    return array.view(
        inserted(array.shape(), at, 1), inserted(array.strides(), at, 0), array.offset(), true);
  }

  /** Drops the given axes, which must have length 1; if none is given, all that do. */
  public static Strided squeeze(Strided array, int... axes) {
    int[] dropped =
        axes.length > 0
            ? resolve(array.shape(), axes)
            : IntStream.range(0, array.rank()).filter(axis -> array.size(axis) == 1).toArray();
    for (int axis : dropped) {
      if (array.size(axis) != 1) {
        throw new IllegalArgumentException(
            "Axis %d of an array of shape %s cannot be dropped, since its length is not 1."
                .formatted(axis, Shapes.describe(array.shape())));
      }
    }
    return keep(array, others(array.rank(), dropped), array.offset());
  }

  /** A matrix's diagonal that starts {@code k} columns to the right, or {@code -k} rows down. */
  public static Strided diagonal(Strided matrix, long k) {
    long row = -Math.clamp(k, -matrix.size(0), 0);
    long column = Math.clamp(k, 0, matrix.size(1));
    long length = Math.min(matrix.size(0) - row, matrix.size(1) - column);
    long start = length == 0 ? 0 : row * matrix.stride(0) + column * matrix.stride(1);
    long[] strides = {matrix.stride(0) + matrix.stride(1)};
    return matrix.view(new long[] {length}, strides, matrix.offset() + start, true);
  }

  /** The bits of a {@code U64} array as {@code I64}; any other array as it is. */
  public static Strided signed(Strided array) {
    return array.element() == Element.U64
        ? array.viewAs(Element.I64, array.shape(), array.strides(), array.offset())
        : array;
  }

  /** Whether the elements lie in row-major order with no gaps. */
  public static boolean isContiguous(Strided array) {
    Cursor order = new Cursor(array);
    return array.size() <= 1 || (order.isOneRun() && order.runStride() == 1);
  }

  private static Strided keep(Strided array, int[] axes, long offset) {
    return array.view(pick(array.shape(), axes), pick(array.strides(), axes), offset, true);
  }

  private static int[] join(int[] front, int[] back) {
    int[] all = Arrays.copyOf(front, front.length + back.length);
    System.arraycopy(back, 0, all, front.length, back.length);
    return all;
  }

  private static long[] inserted(long[] values, int at, long value) {
    long[] longer = Arrays.copyOf(values, values.length + 1);
    System.arraycopy(values, at, longer, at + 1, values.length - at);
    longer[at] = value;
    return longer;
  }
}
