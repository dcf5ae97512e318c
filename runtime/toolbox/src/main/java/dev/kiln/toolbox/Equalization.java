package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.annotations.Param;
import dev.kiln.annotations.Reduce;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;

/** Histogram equalisation. */
final class Equalization {
  private static final int FLOATING_BINS = 256;

  private Equalization() {}

  static NDArray equalize(NDArray image) {
    ImageShape s = ImageShape.of(image);
    ImageValues.requireFinite("image", image);
    NDArray colours = shares(s.colours(image));
    if (!s.hasAlpha()) {
      return colours;
    }
    return NDArray.concat(2, colours, ImageValues.scaled(image.select(2, -1)).expandDims(2));
  }

  private static NDArray shares(NDArray image) {
    if (Numbers.isInteger(image.dtype())) {
      int white = ImageValues.white(image.dtype());
      return equalize(image, white + 1, -0.5, white + 0.5);
    }
    double low = image.min().getDouble();
    double high = image.max().getDouble();
    return low == high
        ? NDArray.ones(image.dtype(), image.shape())
        : equalize(image, FLOATING_BINS, low, high);
  }

  /** The greatest value belongs to the last bin. */
  @Kernel(types = {float.class, double.class})
  static void count(float[] values, double low, double width, @Reduce int[] counts) {
    for (@Parallel int i = 0; i < values.length; i++) {
      counts[Math.min((int) ((values[i] - low) / width), counts.length - 1)]++;
    }
  }

  /** Interpolates between the shares at the centres of equal bins. */
  @Kernel(types = double.class)
  static double share(double v, @Param double[] shares, @Param double low, @Param double width) {
    double place = Math.max(0, Math.min(shares.length - 1, (v - low) / width - 0.5));
    int bin = Math.min((int) place, shares.length - 2);
    return shares[bin] + (place - bin) * (shares[bin + 1] - shares[bin]);
  }

  private static NDArray equalize(NDArray image, int bins, double low, double high) {
    double width = (high - low) / bins;
    int[] counts = new int[bins];
    if (image.dtype() == DType.F64) {
      EqualizationKernels.count(Flat.doubles(image), low, width, counts);
    } else {
      EqualizationKernels.count(Flat.floats(image), low, width, counts);
    }
    double[] shares = NDArray.of(counts).cumsum().div(image.size()).toDoubleArray();
    NDArray result = EqualizationKernels.share(shares, low, width).apply(image);
    return Numbers.as(result, ImageValues.resultType(image));
  }
}
