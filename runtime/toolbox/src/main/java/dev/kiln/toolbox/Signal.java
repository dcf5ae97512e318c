package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;

/**
 * Convolution, filters and interpolation. Each works on the last axes of its arrays, and the
 * leading ones are batches. The sums are kernels, which run on the current back end.
 */
public final class Signal {
  private Signal() {}

  /** Returns the full convolution of two arrays of equal rank, as {@code scipy.signal.convolve}. */
  public static NDArray convolve(NDArray a, NDArray b) {
    return convolve(a, b, Border.FULL);
  }

  /** Returns the convolution of a signal with a filter of equal rank, over all their axes. */
  public static NDArray convolve(NDArray a, NDArray b, Border border) {
    if (a.rank() != b.rank()) {
      throw new IllegalArgumentException(
          "The shapes %s and %s differ in rank; for a batch, also pass the number of dimensions."
              .formatted(Shapes.describe(a.shape()), Shapes.describe(b.shape())));
    }
    return a.rank() == 0 ? a.mul(b) : convolve(a, b, border, a.rank());
  }

  /**
   * Returns the convolution of signals with filters over their last axes. The leading axes
   * broadcast. The result has the type of {@code a.mul(b)}, and integers are exact until they wrap.
   * With {@link Border#VALID}, either array may be the one that fits in the other.
   *
   * <p>A large filter goes through the Fourier transform, on the CPU, unless that would spread a
   * NaN or an infinity, or round an integer. The error is then relative to the largest result.
   */
  public static NDArray convolve(NDArray a, NDArray b, Border border, int dimensions) {
    if (dimensions < 1) {
      throw new IllegalArgumentException(
          "The number of dimensions must be from 1 up, not %d.".formatted(dimensions));
    }
    return Convolution.of(a, b, border, dimensions);
  }

  /**
   * Returns the full correlation of two arrays of equal rank, as {@code scipy.signal.correlate}.
   */
  public static NDArray correlate(NDArray a, NDArray b) {
    return correlate(a, b, Border.FULL);
  }

  /** Like {@link #convolve(NDArray, NDArray, Border)}, with {@code b} reversed and conjugated. */
  public static NDArray correlate(NDArray a, NDArray b, Border border) {
    return convolve(a, reversed(b, b.rank()), border);
  }

  /**
   * Like {@link #convolve(NDArray, NDArray, Border, int)}, with {@code b} reversed and conjugated.
   */
  public static NDArray correlate(NDArray a, NDArray b, Border border, int dimensions) {
    return convolve(a, reversed(b, Math.min(dimensions, b.rank())), border, dimensions);
  }

  /**
   * Returns the convolution with the outer product of some vectors, one for each of the last axes
   * in order. It takes a pass for each, so a 15 x 15 window costs 30 products, not 225.
   */
  public static NDArray convolveSeparable(NDArray a, Border border, NDArray... filters) {
    return Convolution.separable(a, border, filters);
  }

  /**
   * Returns {@code y[n] = b[0] x[n] + b[1] x[n - 1] + ...} along the last axis: the start of the
   * full convolution, as long as {@code x}. The leading axes broadcast.
   */
  public static NDArray fir(NDArray b, NDArray x) {
    return LinearFilter.fir(b, x);
  }

  /**
   * Solves {@code a[0] y[n] + a[1] y[n - 1] + ... = b[0] x[n] + b[1] x[n - 1] + ...} along the last
   * axis, starting from rest, as {@code scipy.signal.lfilter}. The leading axes of all three
   * broadcast. Integers give {@code F64}.
   */
  public static NDArray iir(NDArray b, NDArray a, NDArray x) {
    return LinearFilter.iir(b, a, x);
  }

  /**
   * Returns the median of a sliding window, which has a size for each of the last axes. The type is
   * kept: of two middle elements the greater is taken. NaN counts as greater than any number.
   */
  public static NDArray medianFilter(NDArray a, Border border, int... window) {
    return MedianFilter.of(a, border, window);
  }

  /**
   * Returns a grid's values at fractional indices. The result has the leading axes of {@code
   * values}, and then those of the positions. It has the precision of the values, which is {@code
   * F64} for integers.
   *
   * @param outside the result for a position below 0 or beyond the last index
   * @param positions one array for the last axis, or two that broadcast, for rows and then columns
   */
  public static NDArray interpolate(
      NDArray values, Interpolation method, double outside, NDArray... positions) {
    return Interpolator.of(values, method, outside, positions);
  }

  private static NDArray reversed(NDArray b, int dimensions) {
    NDArray out = Numbers.isComplex(b) ? b.conj() : b;
    for (int axis = 1; axis <= dimensions; axis++) {
      out = out.flip(-axis);
    }
    return out;
  }
}
