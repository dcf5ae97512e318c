package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.annotations.Const;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.toolbox.arrays.Flat;

/** Filters with Gaussian weights. */
final class Smoothing {
  /** Far beyond any use, and small enough that a window's size cannot overflow. */
  private static final int MOST_SIGMA = 5_000;

  private Smoothing() {}

  static NDArray gaussianKernel(int height, int width, double sigma) {
    ImageValues.requireSize(height, width);
    ImageValues.requirePositive("sigma", sigma);
    return bell(height, sigma).outer(bell(width, sigma));
  }

  static NDArray blur(NDArray image, double sigma) {
    ImageValues.requireWithin("sigma", sigma, 0, MOST_SIGMA);
    return blur(image, sigma, sigma);
  }

  static NDArray blur(NDArray image, double sigmaDown, double sigmaAcross) {
    NDArray in = ImageValues.scaled(image);
    NDArray planes =
        Signal.convolveSeparable(
            ImageShape.of(in).planes(in),
            Border.SYMMETRIC,
            filter(sigmaDown).astype(in.dtype()),
            filter(sigmaAcross).astype(in.dtype()));
    return ImageShape.interleaved(planes, image);
  }

  static NDArray bilateral(NDArray image, double sigmaSpace, double sigmaValue) {
    ImageValues.requirePositive("spatial sigma", sigmaSpace);
    ImageValues.requireWithin("spatial sigma", sigmaSpace, 0, MOST_SIGMA);
    ImageValues.requirePositive("sigma of the values", sigmaValue);
    ImageShape s = ImageShape.of(image);
    int radius = (int) Math.ceil(3 * sigmaSpace);
    NDArray padded = s.planes(ImageValues.mirrored(ImageValues.scaled(image), radius));
    NDArray near = bell(2 * radius + 1, sigmaSpace);
    // Bounded, so that a difference of 0 is never multiplied by infinity.
    double gain = Math.min(1 / sigmaValue, Float.MAX_VALUE);
    NDArray planes =
        ImageValues.compute(
            padded,
            new long[] {s.channels(), s.height(), s.width()},
            (in, out) ->
                SmoothingKernels.bilateral(
                    in, s.channels(), s.height(), s.width(), Flat.floats(near), (float) gain, out),
            (in, out) ->
                SmoothingKernels.bilateral(
                    in, s.channels(), s.height(), s.width(), Flat.doubles(near), gain, out));
    return ImageShape.interleaved(planes, image);
  }

  /**
   * Averages the neighbours of each pixel, weighted by how near and how alike in colour they are.
   * The input has a plane for each channel, with a margin of half the window.
   */
  @Kernel(types = {float.class, double.class})
  static void bilateral(
      float[] in, @Const(1) int channels, int h, int w, float[] near, float gain, float[] out) {
    int side = near.length;
    int down = w + side - 1;
    int plane = (h + side - 1) * down;
    for (@Parallel int row = 0; row < channels * h; row++) {
      int own = row / h * plane;
      int top = row % h * down;
      for (@Parallel int x = 0; x < w; x++) {
        int centre = top + x + side / 2 * (down + 1);
        float sum = 0;
        float weights = 0;
        for (int i = 0; i < side; i++) {
          for (int j = 0; j < side; j++) {
            int other = top + x + i * down + j;
            float distance = 0;
            for (int c = 0; c < channels; c++) {
              float d = gain * (in[c * plane + other] - in[c * plane + centre]);
              distance += d * d;
            }
            float weight = near[i] * near[j] * (float) Math.exp(-distance / 2);
            sum += weight * in[own + other];
            weights += weight;
          }
        }
        out[row * w + x] = sum / weights;
      }
    }
  }

  /** The weights out to four sigmas, as in SciPy. */
  private static NDArray filter(double sigma) {
    return bell(2 * (int) (4 * sigma + 0.5) + 1, sigma);
  }

  private static NDArray bell(int size, double sigma) {
    double[] weights = Flat.newDoubles(size);
    // Heights are relative to the highest, so that a narrow bell of even size does not vanish.
    double least = size % 2 == 0 ? 0.25 : 0;
    for (int i = 0; i < size; i++) {
      double x = i - (size - 1) / 2.0;
      weights[i] = x * x == least ? 1 : StrictMath.exp((least - x * x) / (2 * sigma * sigma));
    }
    NDArray bell = Flat.wrap(weights, size);
    return bell.div(bell.sum());
  }
}
