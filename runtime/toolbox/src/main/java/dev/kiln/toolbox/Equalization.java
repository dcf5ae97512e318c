package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Param;

/** Histogram equalisation. */
final class Equalization {
  private static final int FLOATING_BINS = 256;

  private Equalization() {}

  static NDArray equalize(NDArray image) {
    ImageShape.of(image);
    if (Flat.isInteger(image.dtype())) {
      int white = ImageValues.white(image.dtype());
      return equalize(image, white + 1, -0.5, white + 0.5);
    }
    ImageValues.requireFinite("image", image);
    double low = image.min().getDouble();
    double high = image.max().getDouble();
    return low == high
        ? NDArray.ones(image.dtype(), image.shape())
        : equalize(image, FLOATING_BINS, low, high);
  }

  /** Interpolates between the shares at the centres of equal bins. */
  @Kernel(types = double.class)
  static double share(double v, @Param double[] shares, @Param double low, @Param double width) {
    double place = Math.max(0, Math.min(shares.length - 1, (v - low) / width - 0.5));
    int bin = Math.min((int) place, shares.length - 2);
    return shares[bin] + (place - bin) * (shares[bin + 1] - shares[bin]);
  }

  private static NDArray equalize(NDArray image, int bins, double low, double high) {
    NDArray shares = image.histogram(bins, low, high).counts().cumsum().div(image.size());
    NDArray result =
        EqualizationKernels.share(shares.toDoubleArray(), low, (high - low) / bins).apply(image);
    return Flat.as(result, ImageValues.resultType(image));
  }
}
