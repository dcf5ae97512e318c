package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.stream.IntStream;

/** Checks a convolution, settles its type, and chooses how to compute it. */
final class Convolution {
  private Convolution() {}

  /** Over the last axes. As in SciPy, {@code VALID} takes whichever fits as the filter. */
  static NDArray of(NDArray a, NDArray b, Border border, int dimensions) {
    Batches.requireAxes("The signal", a, dimensions);
    Batches.requireAxes("The filter", b, dimensions);
    long[] signal = Batches.trailing(a, dimensions);
    long[] filter = Batches.trailing(b, dimensions);
    boolean swap =
        border == Border.FULL
            ? Flat.count(filter) > Flat.count(signal)
            : border == Border.VALID
                && IntStream.range(0, dimensions).allMatch(axis -> filter[axis] >= signal[axis]);
    return swap ? sweep(b, a, border, dimensions) : sweep(a, b, border, dimensions);
  }

  static NDArray separable(NDArray a, Border border, NDArray[] filters) {
    if (filters.length == 0) {
      throw new IllegalArgumentException("A separable convolution needs at least one filter.");
    }
    Batches.requireAxes("The signal", a, filters.length);
    DType type = a.dtype();
    long[] window = new long[filters.length];
    for (int i = 0; i < filters.length; i++) {
      if (filters[i].rank() != 1 || filters[i].size() == 0) {
        throw new IllegalArgumentException(
            "Separable filter %d must have one axis that is not empty, but its shape is %s."
                .formatted(i, Shapes.describe(filters[i].shape())));
      }
      type = type.promote(filters[i].dtype());
      window[i] = filters[i].size();
    }
    // Refuses a window that does not fit, in terms of what the caller passed.
    Sweep.results(Batches.leading(a, window.length), a, border, window);
    NDArray out = Numbers.as(a, type);
    for (int i = 0; i < filters.length; i++) {
      long[] shape = Shapes.ones(filters.length - i);
      shape[0] = window[i];
      out = sweep(out, filters[i].reshape(shape), border, shape.length);
    }
    return out;
  }

  private static NDArray sweep(NDArray a, NDArray b, Border border, int dimensions) {
    long[] batch = Batches.broadcast(a, b, dimensions);
    long[] window = Batches.trailing(b, dimensions);
    long[] shape = Sweep.results(batch, a, border, window);
    DType type = a.dtype().promote(b.dtype());
    if (Flat.count(shape) == 0) {
      return NDArray.zeros(type, shape);
    }
    if (!Numbers.isComplex(type)) {
      return real(a, b, border, window, shape, type);
    }
    DType part = type == DType.C64 ? DType.F32 : DType.F64;
    NDArray out = NDArray.zeros(type, shape);
    NDArray re = out.real();
    NDArray im = out.imag();
    re.inPlace().add(real(a.real(), b.real(), border, window, shape, part));
    if (Numbers.isComplex(a)) {
      im.inPlace().add(real(a.imag(), b.real(), border, window, shape, part));
    }
    if (Numbers.isComplex(b)) {
      im.inPlace().add(real(a.real(), b.imag(), border, window, shape, part));
    }
    if (Numbers.isComplex(a) && Numbers.isComplex(b)) {
      re.inPlace().sub(real(a.imag(), b.imag(), border, window, shape, part));
    }
    return out;
  }

  private static NDArray real(
      NDArray a, NDArray b, Border border, long[] window, long[] shape, DType type) {
    return FftConvolution.isFaster(a, border, window, shape)
            && FftConvolution.isRight(a, b, window, type)
        ? FftConvolution.of(a, b, border, window, type)
        : DirectConvolution.of(a, b, border, window, shape, type);
  }
}
