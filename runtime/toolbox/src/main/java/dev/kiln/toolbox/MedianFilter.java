package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.annotations.Disjoint;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import java.util.Arrays;

/**
 * Sliding medians. Elements become integer keys in the same order, and the median's key is found a
 * bit at a time by counting. Unlike a sort, that needs no scratch space and no branch, so it runs
 * in vectors and on devices for a window of any size.
 */
final class MedianFilter {
  private MedianFilter() {}

  static NDArray of(NDArray a, Border border, int[] sizes) {
    long[] window = Arrays.stream(sizes).asLongStream().toArray();
    if (window.length == 0 || Arrays.stream(window).anyMatch(size -> size < 1)) {
      throw new IllegalArgumentException(
          "A median's window needs a size from 1 up for each of its axes, not %s."
              .formatted(Arrays.toString(window)));
    }
    DType type = a.dtype();
    if (Numbers.isComplex(type)) {
      throw new IllegalArgumentException(
          "Complex numbers have no order, so a %s array has no median.".formatted(type));
    }
    Batches.requireAxes("The signal", a, window.length);
    long[] shape = Sweep.results(Batches.leading(a, window.length), a, border, window);
    if (Flat.count(shape) == 0) {
      return NDArray.zeros(type, shape);
    }
    NDArray padded = border.pad(a, window);
    Sweep sweep = new Sweep(padded, window, shape);
    return type.bytes() == 8 ? wide(padded, sweep, shape) : narrow(padded, sweep, shape);
  }

  private static NDArray narrow(NDArray a, Sweep sweep, long[] shape) {
    DType type = a.dtype();
    int bits = 8 * type.bytes();
    int[] steps = new int[bits];
    Arrays.setAll(steps, i -> 1 << (bits - 1 - i));
    int lowest = type == DType.U8 || type == DType.U16 ? 0 : -steps[0];
    int flip = type == DType.U32 ? Integer.MIN_VALUE : 0;
    int[] keys = Flat.newInts(a.shape());
    if (type == DType.F32) {
      float[] values = Flat.floats(a);
      Arrays.setAll(keys, i -> ordered(Float.floatToIntBits(values[i])));
    } else {
      int[] values = Flat.ints(a);
      Arrays.setAll(keys, i -> values[i] ^ flip);
    }
    int[] out = Flat.newInts(shape);
    MedianFilterKernels.select(keys, lowest, steps, sweep.rows, sweep.taps, sweep.width, out);
    if (type == DType.F32) {
      float[] values = Flat.newFloats(shape);
      for (int i = 0; i < out.length; i++) {
        values[i] = Float.intBitsToFloat(ordered(out[i]));
      }
      return Flat.wrap(values, shape);
    }
    Arrays.setAll(out, i -> out[i] ^ flip);
    return Numbers.as(Flat.wrap(out, shape), type);
  }

  private static NDArray wide(NDArray a, Sweep sweep, long[] shape) {
    DType type = a.dtype();
    long[] steps = new long[Long.SIZE];
    Arrays.setAll(steps, i -> Long.MIN_VALUE >>> i);
    long flip = type == DType.U64 ? Long.MIN_VALUE : 0;
    long[] keys = Flat.newLongs(a.shape());
    if (type == DType.F64) {
      double[] values = Flat.doubles(a);
      Arrays.setAll(keys, i -> ordered(Double.doubleToLongBits(values[i])));
    } else {
      long[] values = Flat.longs(a);
      Arrays.setAll(keys, i -> values[i] ^ flip);
    }
    long[] out = Flat.newLongs(shape);
    MedianFilterKernels.select(
        keys, Long.MIN_VALUE, steps, sweep.rows, sweep.taps, sweep.width, out);
    if (type == DType.F64) {
      double[] values = Flat.newDoubles(shape);
      Arrays.setAll(values, i -> Double.longBitsToDouble(ordered(out[i])));
      return Flat.wrap(values, shape);
    }
    Arrays.setAll(out, i -> out[i] ^ flip);
    return Numbers.as(Flat.wrap(out, shape), type);
  }

  /** The bits of negative numbers count the wrong way. This turns them round, or back. */
  private static int ordered(int bits) {
    return bits ^ ((bits >> 31) >>> 1);
  }

  private static long ordered(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }

  /** Finds the greatest key that at most half of the window lies below. The sums may wrap. */
  @Kernel(types = {int.class, long.class})
  static void select(
      long[] keys,
      long lowest,
      long[] steps,
      int[] rows,
      int[] taps,
      int width,
      @Disjoint long[] out) {
    int pieces = Sweep.pieces(width);
    long half = taps.length / 2;
    for (@Parallel int task = 0; task < rows.length * pieces; task++) {
      int row = task / pieces;
      int from = task % pieces * Sweep.PIECE;
      int to = from + Math.min(Sweep.PIECE, width - from);
      int start = rows[row];
      for (@Parallel int x = from; x < to; x++) {
        long median = lowest;
        for (long step : steps) {
          long trial = median + step;
          long below = 0;
          for (int tap : taps) {
            below += keys[start + tap + x] < trial ? 1L : 0L;
          }
          median = below <= half ? trial : median;
        }
        out[row * width + x] = median;
      }
    }
  }
}
