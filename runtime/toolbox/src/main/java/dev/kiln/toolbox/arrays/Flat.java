package dev.kiln.toolbox.arrays;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/**
 * Moves between arrays and the flat, row-major Java arrays that loop kernels are fastest on,
 * without a copy where possible. What is read may be the array's own storage: never write to it.
 * New arrays come from the core, which makes room on the heap and explains a lack of memory.
 */
public final class Flat {
  /** The longest array that every JVM allocates. */
  public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private Flat() {}

  /** Returns the elements as {@code float}s. */
  public static float[] floats(NDArray a) {
    return elements(a, DType.F32, float[].class, NDArray::toFloatArray);
  }

  /** Returns the elements as {@code double}s. */
  public static double[] doubles(NDArray a) {
    return elements(a, DType.F64, double[].class, NDArray::toDoubleArray);
  }

  /** Returns the elements as {@code int}s. */
  public static int[] ints(NDArray a) {
    return elements(a, DType.I32, int[].class, NDArray::toIntArray);
  }

  /** Returns the elements as {@code long}s. */
  public static long[] longs(NDArray a) {
    return elements(a, DType.I64, long[].class, NDArray::toLongArray);
  }

  /** Returns a zero for each element of a shape. */
  public static float[] newFloats(long... shape) {
    return floats(NDArray.zeros(DType.F32, count(shape)));
  }

  /** Returns a zero for each element of a shape. */
  public static double[] newDoubles(long... shape) {
    return doubles(NDArray.zeros(DType.F64, count(shape)));
  }

  /** Returns a zero for each element of a shape. */
  public static int[] newInts(long... shape) {
    return ints(NDArray.zeros(DType.I32, count(shape)));
  }

  /** Returns a zero for each element of a shape. */
  public static long[] newLongs(long... shape) {
    return longs(NDArray.zeros(DType.I64, count(shape)));
  }

  /** Returns an array that shares the data. */
  public static NDArray wrap(float[] data, long... shape) {
    return NDArray.wrap(MemorySegment.ofArray(data), DType.F32).reshape(shape);
  }

  /** Returns an array that shares the data. */
  public static NDArray wrap(double[] data, long... shape) {
    return NDArray.wrap(MemorySegment.ofArray(data), DType.F64).reshape(shape);
  }

  /** Returns an array that shares the data. */
  public static NDArray wrap(int[] data, long... shape) {
    return NDArray.wrap(MemorySegment.ofArray(data), DType.I32).reshape(shape);
  }

  /** Returns an array that shares the data. */
  public static NDArray wrap(long[] data, long... shape) {
    return NDArray.wrap(MemorySegment.ofArray(data), DType.I64).reshape(shape);
  }

  /** Returns the number of elements of a shape, which must fit in a Java array. */
  public static int count(long... shape) {
    double count = 1;
    for (long size : shape) {
      count *= (double) size;
    }
    if (count > MAX_LENGTH || Arrays.stream(shape).anyMatch(size -> size > MAX_LENGTH)) {
      throw new IllegalArgumentException(
          "The shape %s is too large: the toolbox works on at most %d elements at once."
              .formatted(Shapes.describe(shape), MAX_LENGTH));
    }
    return (int) count;
  }

  private static <T> T elements(NDArray a, DType type, Class<T> kind, Function<NDArray, T> copy) {
    count(a.shape());
    if (a.dtype() == type && a.isContiguous()) {
      MemorySegment segment = a.segment();
      Optional<T> whole =
          segment
              .heapBase()
              .filter(base -> Array.getLength(base) == a.size())
              .filter(kind::isInstance)
              .map(kind::cast);
      if (whole.isPresent()) {
        return whole.get();
      }
    }
    return copy.apply(a);
  }
}
