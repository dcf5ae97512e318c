package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.annotations.Disjoint;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;

/** Convolves real arrays by adding up their products. */
final class DirectConvolution {
  private DirectConvolution() {}

  static NDArray of(NDArray a, NDArray b, Border border, long[] window, long[] shape, DType type) {
    DType work = !Numbers.isInteger(type) ? type : type.bytes() == 8 ? DType.I64 : DType.I32;
    NDArray in = border.pad(Numbers.as(a, work), window);
    Sweep sweep = new Sweep(in, window, shape);
    int[] filters = Batches.starts(Batches.broadcast(a, b, window.length), b, window.length);
    NDArray out;
    if (in.size() > a.size() && !border.continues() && !b.isFinite().all().getBoolean()) {
      // The zeros outside are no terms of the sum, but times NaN or infinity they would spoil it.
      NDArray inside = border.pad(NDArray.ones(DType.I32, a.shape()), window);
      out = convolveInside(in, Flat.ints(inside), b, filters, sweep, shape);
    } else {
      out = convolveAll(in, b, filters, sweep, shape);
    }
    return Numbers.as(out, type);
  }

  private static NDArray convolveAll(NDArray in, NDArray b, int[] filters, Sweep s, long[] shape) {
    switch (in.dtype()) {
      case F32 -> {
        float[] out = Flat.newFloats(shape);
        DirectConvolutionKernels.all(
            Flat.floats(in), Flat.floats(b), filters, s.rows, s.taps, s.width, out);
        return Flat.wrap(out, shape);
      }
      case F64 -> {
        double[] out = Flat.newDoubles(shape);
        DirectConvolutionKernels.all(
            Flat.doubles(in), Flat.doubles(b), filters, s.rows, s.taps, s.width, out);
        return Flat.wrap(out, shape);
      }
      case I32 -> {
        int[] out = Flat.newInts(shape);
        DirectConvolutionKernels.all(
            Flat.ints(in), Flat.ints(b), filters, s.rows, s.taps, s.width, out);
        return Flat.wrap(out, shape);
      }
      default -> {
        long[] out = Flat.newLongs(shape);
        DirectConvolutionKernels.all(
            Flat.longs(in), Flat.longs(b), filters, s.rows, s.taps, s.width, out);
        return Flat.wrap(out, shape);
      }
    }
  }

  private static NDArray convolveInside(
      NDArray in, int[] inside, NDArray b, int[] filters, Sweep s, long[] shape) {
    if (in.dtype() == DType.F32) {
      float[] out = Flat.newFloats(shape);
      DirectConvolutionKernels.masked(
          Flat.floats(in), inside, Flat.floats(b), filters, s.rows, s.taps, s.width, out);
      return Flat.wrap(out, shape);
    }
    double[] out = Flat.newDoubles(shape);
    DirectConvolutionKernels.masked(
        Flat.doubles(in), inside, Flat.doubles(b), filters, s.rows, s.taps, s.width, out);
    return Flat.wrap(out, shape);
  }

  /**
   * The tables are a {@link Sweep}'s, and {@code filters} has the start of each batch's weights.
   */
  @Kernel(types = {int.class, long.class, float.class, double.class})
  static void all(
      double[] in,
      double[] weights,
      int[] filters,
      int[] rows,
      int[] taps,
      int width,
      @Disjoint double[] out) {
    int pieces = Sweep.pieces(width);
    for (@Parallel int task = 0; task < rows.length * pieces; task++) {
      int row = task / pieces;
      int from = task % pieces * Sweep.PIECE;
      int to = from + Math.min(Sweep.PIECE, width - from);
      int start = rows[row];
      int last = filters[row / (rows.length / filters.length)] + taps.length - 1;
      for (@Parallel int x = from; x < to; x++) {
        double sum = 0;
        for (int t = 0; t < taps.length; t++) {
          sum += weights[last - t] * in[start + taps[t] + x];
        }
        out[row * width + x] = sum;
      }
    }
  }

  /** Like {@link #all}, with only the terms where {@code inside} is not 0. */
  @Kernel(types = {float.class, double.class})
  static void masked(
      double[] in,
      int[] inside,
      double[] weights,
      int[] filters,
      int[] rows,
      int[] taps,
      int width,
      double[] out) {
    for (@Parallel int i = 0; i < out.length; i++) {
      int start = rows[i / width] + i % width;
      int last = filters[i / (out.length / filters.length)] + taps.length - 1;
      double sum = 0;
      for (int t = 0; t < taps.length; t++) {
        if (inside[start + taps[t]] != 0) {
          sum += weights[last - t] * in[start + taps[t]];
        }
      }
      out[i] = sum;
    }
  }
}
