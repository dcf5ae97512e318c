package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.toolbox.Transforms.Kind;
import dev.kiln.toolbox.arrays.Axes;

/**
 * Discrete Fourier transforms of any length, with the names and meaning of {@code numpy.fft}. The
 * axes that are not transformed are batches. A length crops its axis, or pads it with zeros. The
 * inverses divide by the length. {@code F32} and {@code C64} give single precision, and every other
 * type double.
 */
public final class Fft {
  private Fft() {}

  /** Returns the transform along the last axis. */
  public static NDArray fft(NDArray a) {
    return fftn(a, -1);
  }

  /** Returns the transform of a length along an axis. */
  public static NDArray fft(NDArray a, long length, int axis) {
    return fftn(a, new long[] {length}, axis);
  }

  /** Returns the transform over some axes. None means all. */
  public static NDArray fftn(NDArray a, int... axes) {
    return Transforms.apply(Kind.FORWARD, a, null, axes);
  }

  /** Returns the transform with a length for each axis. No axes means the last ones. */
  public static NDArray fftn(NDArray a, long[] lengths, int... axes) {
    return Transforms.apply(Kind.FORWARD, a, lengths, axes);
  }

  /** Returns the inverse of {@link #fft(NDArray)}. */
  public static NDArray ifft(NDArray a) {
    return ifftn(a, -1);
  }

  /** Returns the inverse transform of a length along an axis. */
  public static NDArray ifft(NDArray a, long length, int axis) {
    return ifftn(a, new long[] {length}, axis);
  }

  /** Returns the inverse transform over some axes. None means all. */
  public static NDArray ifftn(NDArray a, int... axes) {
    return Transforms.apply(Kind.INVERSE, a, null, axes);
  }

  /** Returns the inverse transform with a length for each axis. No axes means the last ones. */
  public static NDArray ifftn(NDArray a, long[] lengths, int... axes) {
    return Transforms.apply(Kind.INVERSE, a, lengths, axes);
  }

  /**
   * Returns the first {@code n / 2 + 1} terms of a real array's transform along the last axis. The
   * others are their conjugates.
   */
  public static NDArray rfft(NDArray a) {
    return rfftn(a, -1);
  }

  /** Like {@link #rfft(NDArray)}, for a length of input along an axis. */
  public static NDArray rfft(NDArray a, long length, int axis) {
    return rfftn(a, new long[] {length}, axis);
  }

  /** Like {@link #fftn(NDArray, int...)} for a real array, with the last of the axes halved. */
  public static NDArray rfftn(NDArray a, int... axes) {
    return Transforms.apply(Kind.FROM_REAL, a, null, axes);
  }

  /** Like {@link #rfftn(NDArray, int...)}, with a length of input for each axis. */
  public static NDArray rfftn(NDArray a, long[] lengths, int... axes) {
    return Transforms.apply(Kind.FROM_REAL, a, lengths, axes);
  }

  /** Returns the inverse of {@link #rfft(NDArray)}, taking the signal's length to be even. */
  public static NDArray irfft(NDArray a) {
    return irfftn(a, -1);
  }

  /** Like {@link #irfft(NDArray)}, for a length of output along an axis. */
  public static NDArray irfft(NDArray a, long length, int axis) {
    return irfftn(a, new long[] {length}, axis);
  }

  /** Returns the inverse of {@link #rfftn(NDArray, int...)}, taking the last length to be even. */
  public static NDArray irfftn(NDArray a, int... axes) {
    return Transforms.apply(Kind.TO_REAL, a, null, axes);
  }

  /** Like {@link #irfftn(NDArray, int...)}, with a length of output for each axis. */
  public static NDArray irfftn(NDArray a, long[] lengths, int... axes) {
    return Transforms.apply(Kind.TO_REAL, a, lengths, axes);
  }

  /** Returns the frequency of each term of {@link #fft}, for samples that lie so far apart. */
  public static NDArray fftfreq(long length, double spacing) {
    double duration = duration(length, spacing);
    return ifftshift(NDArray.arange(length).sub(length / 2)).div(duration);
  }

  /** Returns the frequency of each term of {@link #rfft}, for samples that lie so far apart. */
  public static NDArray rfftfreq(long length, double spacing) {
    double duration = duration(length, spacing);
    return NDArray.arange(length / 2 + 1).div(duration);
  }

  /** Returns a spectrum with frequency zero moved to the middle of some axes. None means all. */
  public static NDArray fftshift(NDArray a, int... axes) {
    return shift(a, 1, axes);
  }

  /** Returns the inverse of {@link #fftshift}. */
  public static NDArray ifftshift(NDArray a, int... axes) {
    return shift(a, -1, axes);
  }

  private static NDArray shift(NDArray a, int direction, int[] axes) {
    NDArray out = a.rank() == 0 ? a.copy() : a;
    for (int axis : Axes.resolve(a, axes)) {
      out = out.roll(direction * (a.shape()[axis] / 2), axis);
    }
    return out;
  }

  private static double duration(long length, double spacing) {
    if (length < 1 || spacing == 0 || !Double.isFinite(spacing)) {
      throw new IllegalArgumentException(
          "Frequencies need a length from 1 up and a finite spacing other than 0, not %d and %s."
              .formatted(length, spacing));
    }
    return (double) length * spacing;
  }
}
