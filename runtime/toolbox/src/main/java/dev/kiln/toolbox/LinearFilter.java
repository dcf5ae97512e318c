package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.annotations.Disjoint;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;

/** Causal filters along the last axis: a convolution, and then feedback. */
final class LinearFilter {
  private LinearFilter() {}

  static NDArray fir(NDArray b, NDArray x) {
    Batches.requireAxes("The coefficients b", b, 1);
    Batches.requireAxes("The signal", x, 1);
    long length = Shapes.length(x, -1);
    NDArray reached = b.slice(-1, 0, Math.min(length, Shapes.length(b, -1)), 1);
    return Convolution.of(x, reached, Border.FULL, 1).slice(-1, 0, length, 1).copy();
  }

  static NDArray iir(NDArray b, NDArray a, NDArray x) {
    Batches.requireAxes("The coefficients b", b, 1);
    Batches.requireAxes("The coefficients a", a, 1);
    Batches.broadcast(b, a, 1);
    DType promoted = b.dtype().promote(a.dtype()).promote(x.dtype());
    DType type = Numbers.isInteger(promoted) ? DType.F64 : promoted;
    NDArray first = a.slice(-1, 0, 1, 1).astype(type);
    if (first.eq(0).any().getBoolean()) {
      throw new IllegalArgumentException(
          "The first of the coefficients a divides each output, so it must not be 0.");
    }
    NDArray forward = fir(b.div(first), x);
    if (forward.size() == 0) {
      return forward;
    }
    NDArray back = a.div(first);
    int[] filters = Batches.starts(Batches.leading(forward, 1), back, 1);
    int order = (int) Shapes.length(a, -1) - 1;
    return Numbers.isComplex(type)
        ? complex(forward, back, filters, order)
        : real(forward, back, filters, order);
  }

  /** Overwrites {@code y}. */
  private static NDArray real(NDArray y, NDArray a, int[] filters, int order) {
    if (y.dtype() == DType.F32) {
      float[] out = Flat.floats(y);
      LinearFilterKernels.feedBack(Flat.floats(a), filters, order, out);
      return Flat.wrap(out, y.shape());
    }
    double[] out = Flat.doubles(y);
    LinearFilterKernels.feedBack(Flat.doubles(a), filters, order, out);
    return Flat.wrap(out, y.shape());
  }

  private static NDArray complex(NDArray y, NDArray a, int[] filters, int order) {
    long[] shape = y.shape();
    if (y.dtype() == DType.C64) {
      float[] re = y.real().toFloatArray();
      float[] im = y.imag().toFloatArray();
      LinearFilterKernels.feedBackComplex(
          Flat.floats(a.real()), Flat.floats(a.imag()), filters, order, re, im);
      return NDArray.complex(Flat.wrap(re, shape), Flat.wrap(im, shape));
    }
    double[] re = y.real().toDoubleArray();
    double[] im = y.imag().toDoubleArray();
    LinearFilterKernels.feedBackComplex(
        Flat.doubles(a.real()), Flat.doubles(a.imag()), filters, order, re, im);
    return NDArray.complex(Flat.wrap(re, shape), Flat.wrap(im, shape));
  }

  /** Each output needs the one before, so only the lines are parallel. */
  @Kernel(types = {float.class, double.class})
  static void feedBack(double[] a, int[] filters, int order, @Disjoint double[] y) {
    int length = y.length / filters.length;
    for (@Parallel int line = 0; line < filters.length; line++) {
      for (int i = 0; i < length; i++) {
        int at = line * length + i;
        double sum = y[at];
        for (int k = Math.min(order, i); k > 0; k--) {
          sum -= a[filters[line] + k] * y[at - k];
        }
        y[at] = sum;
      }
    }
  }

  @Kernel(types = {float.class, double.class})
  static void feedBackComplex(
      double[] aRe,
      double[] aIm,
      int[] filters,
      int order,
      @Disjoint double[] re,
      @Disjoint double[] im) {
    int length = re.length / filters.length;
    for (@Parallel int line = 0; line < filters.length; line++) {
      for (int i = 0; i < length; i++) {
        int at = line * length + i;
        double sumRe = re[at];
        double sumIm = im[at];
        for (int k = Math.min(order, i); k > 0; k--) {
          int tap = filters[line] + k;
          sumRe -= aRe[tap] * re[at - k] - aIm[tap] * im[at - k];
          sumIm -= aRe[tap] * im[at - k] + aIm[tap] * re[at - k];
        }
        re[at] = sumRe;
        im[at] = sumIm;
      }
    }
  }
}
