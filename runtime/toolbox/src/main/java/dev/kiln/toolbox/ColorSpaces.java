package dev.kiln.toolbox;

import dev.kiln.MapKernel;
import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Param;
import dev.kiln.toolbox.arrays.Shapes;

/** Conversions of colour, with a map kernel for each channel of the result. */
final class ColorSpaces {
  // ITU-R BT.601: the shares of luma, and the codes that luma and chroma span out of 255.
  private static final double RED = 0.299;
  private static final double GREEN = 0.587;
  private static final double BLUE = 0.114;
  private static final double BLACK = 16.0 / 255;
  private static final double NEUTRAL = 128.0 / 255;
  private static final double LUMA_SPAN = 219.0 / 255;
  private static final double CB_SCALE = 112.0 / 255 / (1 - BLUE);
  private static final double CR_SCALE = 112.0 / 255 / (1 - RED);

  private ColorSpaces() {}

  static NDArray gray(NDArray image) {
    ImageShape shape = ImageShape.of(image);
    NDArray in = ImageValues.scaled(image);
    return switch (shape.channels()) {
      case 1, 2 -> shape.planes(in).select(0, 0).copy();
      case 3, 4 -> apply(ColorSpacesKernels.luminance(), in);
      default -> throw wrongChannels("1 to 4", image);
    };
  }

  static NDArray rgbToHsv(NDArray image) {
    return convert(
        image,
        ColorSpacesKernels.hue(),
        ColorSpacesKernels.saturation(),
        ColorSpacesKernels.value());
  }

  static NDArray hsvToRgb(NDArray image) {
    return convert(
        image,
        ColorSpacesKernels.primary(0),
        ColorSpacesKernels.primary(1.0 / 3),
        ColorSpacesKernels.primary(2.0 / 3));
  }

  static NDArray rgbToYCbCr(NDArray image) {
    return convert(
        image,
        ColorSpacesKernels.mix(BLACK, LUMA_SPAN * RED, LUMA_SPAN * GREEN, LUMA_SPAN * BLUE),
        ColorSpacesKernels.mix(NEUTRAL, -CB_SCALE * RED, -CB_SCALE * GREEN, CB_SCALE * (1 - BLUE)),
        ColorSpacesKernels.mix(NEUTRAL, CR_SCALE * (1 - RED), -CR_SCALE * GREEN, -CR_SCALE * BLUE));
  }

  static NDArray yCbCrToRgb(NDArray image) {
    return convert(
        image,
        ColorSpacesKernels.unmix(0, 1),
        ColorSpacesKernels.unmix(-BLUE / GREEN, -RED / GREEN),
        ColorSpacesKernels.unmix(1, 0));
  }

  @Kernel
  static double luminance(double r, double g, double b) {
    // About green, so that equal channels give exactly their value.
    return g + 0.2125 * (r - g) + 0.0721 * (b - g);
  }

  @Kernel
  static double value(double r, double g, double b) {
    return Math.max(r, Math.max(g, b));
  }

  private static double chroma(double r, double g, double b) {
    return value(r, g, b) - Math.min(r, Math.min(g, b));
  }

  @Kernel
  static double saturation(double r, double g, double b) {
    double chroma = chroma(r, g, b);
    return chroma == 0 ? 0 : chroma / value(r, g, b);
  }

  @Kernel
  static double hue(double r, double g, double b) {
    double most = value(r, g, b);
    double chroma = chroma(r, g, b);
    double sixths =
        b == most ? 4 + (r - g) / chroma : g == most ? 2 + (b - r) / chroma : (g - b) / chroma;
    return chroma == 0 ? 0 : (sixths < 0 ? sixths + 6 : sixths) / 6;
  }

  /** A primary is full within a sixth of a turn of its own hue, and fades over the next sixth. */
  @Kernel
  static double primary(double h, double s, double v, @Param double ownHue) {
    double turns = h - ownHue;
    double sixths = 6 * Math.abs(turns - Math.rint(turns));
    return v * (1 - s * Math.max(0, Math.min(1, sixths - 1)));
  }

  @Kernel
  static double mix(
      double r,
      double g,
      double b,
      @Param double offset,
      @Param double ofRed,
      @Param double ofGreen,
      @Param double ofBlue) {
    return offset + ofRed * r + ofGreen * g + ofBlue * b;
  }

  /** Luma, plus shares of the differences of blue and of red from it. */
  @Kernel
  static double unmix(double y, double cb, double cr, @Param double ofBlue, @Param double ofRed) {
    return (y - BLACK) / LUMA_SPAN
        + ofBlue * (cb - NEUTRAL) / CB_SCALE
        + ofRed * (cr - NEUTRAL) / CR_SCALE;
  }

  private static NDArray convert(NDArray image, MapKernel... kernels) {
    int channels = ImageShape.of(image).channels();
    if (channels != 3 && channels != 4) {
      throw wrongChannels("3 or 4", image);
    }
    NDArray in = ImageValues.scaled(image);
    NDArray[] out = new NDArray[channels];
    for (int c = 0; c < channels; c++) {
      out[c] = c < kernels.length ? apply(kernels[c], in) : in.select(2, c);
    }
    return NDArray.stack(2, out);
  }

  private static NDArray apply(MapKernel kernel, NDArray in) {
    return kernel.apply(in.select(2, 0), in.select(2, 1), in.select(2, 2));
  }

  private static IllegalArgumentException wrongChannels(String wanted, NDArray image) {
    return new IllegalArgumentException(
        "This conversion needs %s channels on the last of three axes, but the image's shape is %s."
            .formatted(wanted, Shapes.describe(image.shape())));
  }
}
