package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Moves between arrays and the flat, row-major Java arrays that loop kernels are fastest on,
 * without a copy where possible. What is read may be the array's own storage: never write to it.
 */
final class Flat {
  /** The longest array that every JVM allocates. */
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private Flat() {}

  static float[] floats(NDArray a) {
    return elements(a, DType.F32, float[].class, NDArray::toFloatArray);
  }

  static double[] doubles(NDArray a) {
    return elements(a, DType.F64, double[].class, NDArray::toDoubleArray);
  }

  static int[] ints(NDArray a) {
    return elements(a, DType.I32, int[].class, NDArray::toIntArray);
  }

  static long[] longs(NDArray a) {
    return elements(a, DType.I64, long[].class, NDArray::toLongArray);
  }

  // These go through the core, which makes room on the heap and explains a lack of memory.
  static float[] newFloats(long... shape) {
    return floats(NDArray.zeros(DType.F32, count(shape)));
  }

  static double[] newDoubles(long... shape) {
    return doubles(NDArray.zeros(DType.F64, count(shape)));
  }

  static int[] newInts(long... shape) {
    return ints(NDArray.zeros(DType.I32, count(shape)));
  }

  static long[] newLongs(long... shape) {
    return longs(NDArray.zeros(DType.I64, count(shape)));
  }

  static NDArray wrap(float[] data, long... shape) {
    return NDArray.wrap(MemorySegment.ofArray(data), DType.F32).reshape(shape);
  }

  static NDArray wrap(double[] data, long... shape) {
    return NDArray.wrap(MemorySegment.ofArray(data), DType.F64).reshape(shape);
  }

  static NDArray wrap(int[] data, long... shape) {
    return NDArray.wrap(MemorySegment.ofArray(data), DType.I32).reshape(shape);
  }

  static NDArray wrap(long[] data, long... shape) {
    return NDArray.wrap(MemorySegment.ofArray(data), DType.I64).reshape(shape);
  }

  /** The number of elements of a shape, which must fit in a Java array. */
  static int count(long... shape) {
    double count = 1;
    for (long size : shape) {
      count *= (double) size;
    }
    if (count > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "This needs an array of shape %s, but the toolbox works on at most %d elements at once."
              .formatted(describe(shape), MAX_LENGTH));
    }
    return (int) count;
  }

  /** The array itself if it has that type, and otherwise a converted copy. */
  static NDArray as(NDArray a, DType type) {
    return a.dtype() == type ? a : a.astype(type);
  }

  static boolean isComplex(DType type) {
    return type == DType.C64 || type == DType.C128;
  }

  /** Whether a type is an integer or {@code BOOL}. */
  static boolean isInteger(DType type) {
    return type != DType.F32 && type != DType.F64 && !isComplex(type);
  }

  /** A shape as the core's messages write it. */
  static String describe(long... shape) {
    return shape.length < 2
        ? Arrays.toString(shape)
        : Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining(" x "));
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
