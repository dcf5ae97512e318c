package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.toolbox.plots.Screen;
import java.nio.file.Path;

/**
 * Image files, colour, filters, geometry and features.
 *
 * <p>An image has the shape {@code [height, width]} or {@code [height, width, channels]}, with row
 * 0 at the top. Its channels are grey or red, green and blue, and then perhaps alpha. White is 255
 * in {@code U8}, 65535 in {@code U16}, and 1 in {@code BOOL}, {@code F32} and {@code F64}.
 *
 * <p>A method that computes new values first scales white to 1, returns {@code F64} for {@code F64}
 * and otherwise {@code F32}, and refuses other integer types. One that only picks values keeps any
 * real type. No method changes its arguments, and each throws {@link IllegalArgumentException} for
 * one that it cannot use. Filters mirror the image about its edges.
 */
public final class Images {
  private Images() {}

  /**
   * The slopes of an image, each of its shape.
   *
   * @param dy the slope down the columns
   * @param dx the slope along the rows, to the right
   */
  public record Gradient(NDArray dy, NDArray dx) {
    /** Returns the length of the gradient at each place. */
    public NDArray magnitude() {
      return dy.square().inPlace().add(dx.square()).inPlace().sqrt();
    }
  }

  /**
   * The connected regions of an image.
   *
   * @param labels {@code I32}: 0 for the background, and from 1 in the order of each region's first
   *     pixel, row by row
   * @param count the number of regions
   */
  public record Regions(NDArray labels, int count) {}

  /**
   * Corners, the strongest first.
   *
   * @param positions {@code I64} of shape {@code [n, 2]}: the row and the column of each
   * @param scores the strength of each
   */
  public record Corners(NDArray positions, NDArray scores) {}

  /** Which pixels are neighbours. */
  public enum Connectivity {
    /** Those that share a side. */
    FOUR,
    /** Those that share a side or a corner. */
    EIGHT
  }

  /** How a template is compared with a patch of an image. */
  public enum Match {
    /**
     * Pearson's correlation, which ignores brightness and contrast. 1 is best; a flat patch is 0.
     */
    CORRELATION,
    /** The sum of squared differences. 0 is best. */
    SQUARED_DIFFERENCE,
    /** The sum of absolute differences. 0 is best. */
    ABSOLUTE_DIFFERENCE
  }

  /**
   * Reads the first image of a PNG, JPEG, GIF, BMP or TIFF file, telling the format from the
   * content. The result is {@code U8} or {@code U16}, or floating for a TIFF that is. It holds the
   * stored values, with no gamma or colour profile applied, and other depths than 8 and 16 bits
   * stretched so that white is the type's. A palette is looked up, CMYK becomes RGB, and the image
   * is turned as any EXIF orientation tag says.
   *
   * @throws IllegalArgumentException if the file is no image, or is truncated or damaged
   * @throws java.io.UncheckedIOException if it cannot be read
   */
  public static NDArray load(Path file) {
    Screen.settle();
    return ImageReading.load(file);
  }

  /**
   * Writes a PNG, JPEG, BMP or TIFF file, by its extension. Values are clipped to between black and
   * white and rounded to 8 bits, except that PNG and TIFF keep {@code U16}. Only those two hold
   * alpha. A failure leaves an existing file as it was.
   *
   * @throws IllegalArgumentException if the format cannot hold the image, or a value is NaN
   * @throws java.io.UncheckedIOException if the file cannot be written
   */
  public static void save(Path file, NDArray image) {
    Screen.settle();
    ImageWriting.save(file, image);
  }

  /**
   * Returns the luminance, 0.2125 R + 0.7154 G + 0.0721 B, of shape {@code [height, width]}. Alpha
   * is dropped, and a grey image is only scaled.
   */
  public static NDArray gray(NDArray image) {
    return ColorSpaces.gray(image);
  }

  /** Returns hue, saturation and value, each from 0 to 1, and then any alpha. */
  public static NDArray rgbToHsv(NDArray image) {
    return ColorSpaces.rgbToHsv(image);
  }

  /** Undoes {@link #rgbToHsv}. The hue wraps around. */
  public static NDArray hsvToRgb(NDArray image) {
    return ColorSpaces.hsvToRgb(image);
  }

  /**
   * Returns the Y, Cb and Cr of ITU-R BT.601, and then any alpha. In 255ths, Y runs from 16 to 235
   * and the others from 16 to 240.
   */
  public static NDArray rgbToYCbCr(NDArray image) {
    return ColorSpaces.rgbToYCbCr(image);
  }

  /** Undoes {@link #rgbToYCbCr}, without clipping. */
  public static NDArray yCbCrToRgb(NDArray image) {
    return ColorSpaces.yCbCrToRgb(image);
  }

  /**
   * Returns central differences, one-sided at the edges, as {@code numpy.gradient} does. They are 0
   * along an axis of one pixel.
   */
  public static Gradient gradient(NDArray image) {
    return ImageSlopes.gradient(image);
  }

  /**
   * Returns Sobel's smoothed differences, as {@code scipy.ndimage.sobel} does: a step from black to
   * white gives 4.
   */
  public static Gradient sobel(NDArray image) {
    return ImageSlopes.sobel(image);
  }

  /** Returns centred Gaussian weights in {@code F64} that sum to 1. Sigma is in pixels. */
  public static NDArray gaussianKernel(int height, int width, double sigma) {
    return Smoothing.gaussianKernel(height, width, sigma);
  }

  /**
   * Blurs each channel with a Gaussian out to four sigmas, as {@code scipy.ndimage.gaussian_filter}
   * does. Sigma is in pixels, from 0 to 5,000.
   */
  public static NDArray blur(NDArray image, double sigma) {
    return Smoothing.blur(image, sigma);
  }

  /**
   * Smooths an image but keeps its edges. Each neighbour is weighted by a Gaussian of its distance,
   * out to three sigmas, and by one of its Euclidean difference over all channels.
   *
   * @param sigmaSpace in pixels
   * @param sigmaValue on the scale where white is 1
   */
  public static NDArray bilateral(NDArray image, double sigmaSpace, double sigmaValue) {
    return Smoothing.bilateral(image, sigmaSpace, sigmaValue);
  }

  /**
   * Returns the least value under the nonzero elements of a mask, whose centre is at {@code size /
   * 2} on each axis. It keeps the element type, ignores what lies outside the image, and spreads
   * NaN. A mask with two axes works on each channel, and one with three treats the image as a
   * volume.
   */
  public static NDArray erode(NDArray image, NDArray mask) {
    return Morphology.erode(image, mask);
  }

  /**
   * Like {@link #erode}, with the greatest value. The mask is mirrored, as in {@code
   * scipy.ndimage.grey_dilation}, so a lone pixel grows into the mask's shape.
   */
  public static NDArray dilate(NDArray image, NDArray mask) {
    return Morphology.dilate(image, mask);
  }

  /** Resizes with {@link Interpolation#LINEAR}. */
  public static NDArray resize(NDArray image, int height, int width) {
    return resize(image, height, width, Interpolation.LINEAR);
  }

  /**
   * Stretches an image, edge to edge, to a size. {@code NEAREST} keeps the element type. Otherwise
   * an axis that shrinks by a factor f is first blurred with a sigma of (f - 1) / 2, against
   * aliasing.
   */
  public static NDArray resize(NDArray image, int height, int width, Interpolation method) {
    return Warping.resize(image, height, width, method);
  }

  /** Rotates with {@link Interpolation#LINEAR}. */
  public static NDArray rotate(NDArray image, double degrees) {
    return rotate(image, degrees, Interpolation.LINEAR);
  }

  /**
   * Turns an image anticlockwise about its centre. It keeps its size, and what comes from outside
   * is 0. Pad it first to keep the corners. {@code NEAREST} keeps the element type.
   */
  public static NDArray rotate(NDArray image, double degrees, Interpolation method) {
    return Warping.rotate(image, degrees, method);
  }

  /**
   * Replaces each value by the share of all values, in all channels but alpha, that are no greater.
   * Alpha is only scaled. For a floating image the share is interpolated in a histogram of 256 bins
   * over its range.
   */
  public static NDArray equalize(NDArray image) {
    return Equalization.equalize(image);
  }

  /** Labels the connected regions of nonzero pixels, in an image of one channel and any type. */
  public static Regions regions(NDArray image, Connectivity connectivity) {
    return Labelling.regions(image, connectivity);
  }

  /**
   * Scores a template, over all channels but alpha, at each place where it fits. The score at
   * {@code [y, x]} is for the template's top left corner there.
   */
  public static NDArray matchTemplate(NDArray image, NDArray template, Match match) {
    return TemplateMatching.match(image, template, match);
  }

  /**
   * Finds FAST corners in the {@link #gray} image: pixels for which 9 in a row of the 16 on a
   * circle of radius 3 are all brighter, or all darker, by more than a threshold. The score is the
   * sum of the 16 absolute differences, and a corner's is the highest in its 3 by 3 pixels.
   *
   * @param threshold from 0 to 1, the scale where white is 1
   */
  public static Corners fast(NDArray image, double threshold) {
    return CornerDetection.fast(image, threshold);
  }

  /**
   * Finds Harris corners in the {@link #gray} image. The score is det - 0.05 trace² of the blurred
   * products of the {@link #sobel} slopes, and a corner's is the highest in its 3 by 3 pixels.
   *
   * @param sigma of the blur, in pixels
   * @param threshold the share of the highest score that a corner must exceed, from 0 to 1
   */
  public static Corners harris(NDArray image, double sigma, double threshold) {
    return CornerDetection.harris(image, sigma, threshold);
  }
}
