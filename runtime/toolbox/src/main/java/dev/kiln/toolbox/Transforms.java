package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Axes;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fourier transforms over several axes, as passes of one-dimensional ones. */
final class Transforms {
  enum Kind {
    FORWARD,
    INVERSE,
    FROM_REAL,
    TO_REAL
  }

  /** Fewer elements than this take about as long as waking a thread. */
  private static final int PARALLEL_ELEMENTS = 1 << 14;

  private Transforms() {}

  /** Without lengths, each axis keeps its own. */
  static NDArray apply(Kind kind, NDArray a, long @Nullable [] lengths, int[] givenAxes) {
    if (kind == Kind.FROM_REAL && Numbers.isComplex(a)) {
      throw new IllegalArgumentException(
          "A real transform cannot take a %s array; use fft, or pass its real()."
              .formatted(a.dtype()));
    }
    int[] axes =
        lengths == null || givenAxes.length > 0
            ? Axes.resolve(a, givenAxes)
            : Axes.resolve(a, IntStream.range(-lengths.length, 0).toArray());
    if (lengths != null && lengths.length != axes.length) {
      throw new IllegalArgumentException(
          "A transform takes one length for each axis, not lengths %s for axes %s."
              .formatted(Arrays.toString(lengths), Arrays.toString(givenAxes)));
    }
    if (axes.length == 0) {
      throw new IllegalArgumentException(
          "A transform needs an axis, and has none of an array of shape %s."
              .formatted(Shapes.describe(a.shape())));
    }
    int last = axes.length - 1;
    int[] sizes = new int[axes.length];
    for (int i = 0; i <= last; i++) {
      long own = a.shape()[axes[i]];
      long length =
          lengths != null ? lengths[i] : kind == Kind.TO_REAL && i == last ? 2 * (own - 1) : own;
      if (length < 1 || length > LineTransform.MAX_LENGTH) {
        throw new IllegalArgumentException(
            "A transform's length must be from 1 to %d, but is %d for axis %d of shape %s."
                .formatted(LineTransform.MAX_LENGTH, length, axes[i], Shapes.describe(a.shape())));
      }
      sizes[i] = (int) length;
    }
    NDArray out = a;
    if (kind == Kind.TO_REAL) {
      for (int i = 0; i <= last; i++) {
        out = along(i == last ? kind : Kind.INVERSE, out, axes[i], sizes[i]);
      }
    } else {
      for (int i = last; i >= 0; i--) {
        Kind pass = kind == Kind.FROM_REAL && i < last ? Kind.FORWARD : kind;
        out = along(pass, out, axes[i], sizes[i]);
      }
    }
    return out.isContiguous() ? out : out.copy();
  }

  private static NDArray along(Kind kind, NDArray a, int axis, int length) {
    boolean single = Numbers.isSingle(a);
    DType real = single ? DType.F32 : DType.F64;
    DType complex = single ? DType.C64 : DType.C128;
    boolean realInput = !Numbers.isComplex(a) && kind != Kind.TO_REAL;
    DType from = realInput ? real : complex;

    int last = a.rank() - 1;

    long used = Math.min(a.shape()[axis], kind == Kind.TO_REAL ? length / 2 + 1 : length);
    NDArray lines = Axes.swap(a.slice(axis, 0, used, 1), axis, last);
    NDArray in = lines.dtype() == from && lines.isContiguous() ? lines : lines.astype(from);

    long[] shape = in.shape();
    shape[last] = kind == Kind.FROM_REAL ? length / 2 + 1 : length;
    NDArray out = NDArray.zeros(kind == Kind.TO_REAL ? real : complex, shape);
    if (in.size() > 0) {
      long count = out.size() / shape[last];
      MemorySegment source = in.segment();
      MemorySegment target = out.segment();
      long sourceBytes = source.byteSize() / count;
      long targetBytes = target.byteSize() / count;
      int parts = out.size() < PARALLEL_ELEMENTS ? 1 : (int) Math.min(count, threads());
      try {
        IntStream.range(0, parts)
            .parallel()
            .forEach(
                part -> {
                  LineTransform transform = new LineTransform(kind, length, realInput, single);
                  for (long i = count * part / parts; i < count * (part + 1) / parts; i++) {
                    transform.apply(
                        source.asSlice(i * sourceBytes, sourceBytes),
                        target.asSlice(i * targetBytes, targetBytes));
                  }
                });
      } finally {
        // Native memory lasts only while its array is reachable.
        Reference.reachabilityFence(in);
      }
    }
    return Axes.swap(out, axis, last);
  }

  private static int threads() {
    int cores = Runtime.getRuntime().availableProcessors();
    return Math.clamp(Integer.getInteger("kiln.threads", cores), 1, cores);
  }
}
