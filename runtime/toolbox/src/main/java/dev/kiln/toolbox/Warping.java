package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Param;
import dev.kiln.toolbox.arrays.Flat;
import java.util.Objects;

/** Resizing and rotation: each says where every pixel comes from, and interpolates there. */
final class Warping {
  /** As far as a cubic reaches beyond an edge. */
  private static final int MARGIN = 2;

  private Warping() {}

  static NDArray resize(NDArray image, int height, int width, Interpolation method) {
    ImageShape s = ImageShape.of(image);
    ImageValues.requireSize(height, width);
    Flat.count(height, width, s.channels());
    if (isNearest(method)) {
      return image.take(nearest(s.height(), height), 0).take(nearest(s.width(), width), 1);
    }
    double down = (double) s.height() / height;
    double across = (double) s.width() / width;
    // Detail that the result cannot hold would come back as false patterns.
    NDArray smooth =
        down > 1 || across > 1
            ? Smoothing.blur(image, Math.max(0, down - 1) / 2, Math.max(0, across - 1) / 2)
            : ImageValues.scaled(image);
    NDArray ys = fromCentre(height).scaleShift(down, centre(s.height())).expandDims(1);
    NDArray xs = fromCentre(width).scaleShift(across, centre(s.width()));
    NDArray padded = s.planes(ImageValues.mirrored(smooth, MARGIN));
    return ImageShape.interleaved(Signal.interpolate(padded, method, 0, ys, xs), image);
  }

  static NDArray rotate(NDArray image, double degrees, Interpolation method) {
    ImageShape s = ImageShape.of(image);
    if (!Double.isFinite(degrees)) {
      throw new IllegalArgumentException("The angle must be finite, but it is " + degrees + ".");
    }
    double cos = Math.cos(Math.toRadians(degrees % 360));
    double sin = Math.sin(Math.toRadians(degrees % 360));
    if (degrees % 90 == 0) {
      // Quarter turns must land on pixels exactly.
      cos = Math.rint(cos);
      sin = Math.rint(sin);
    }
    NDArray dy = fromCentre(s.height()).expandDims(1);
    NDArray dx = fromCentre(s.width());
    NDArray ys = WarpingKernels.source(centre(s.height()), cos, sin).apply(dy, dx);
    NDArray xs = WarpingKernels.source(centre(s.width()), -sin, cos).apply(dy, dx);
    if (isNearest(method)) {
      return pick(image, ys, xs);
    }
    NDArray padded =
        s.planes(ImageValues.scaled(image)).pad(0, 0, 0, MARGIN, MARGIN, MARGIN, MARGIN);
    return ImageShape.interleaved(Signal.interpolate(padded, method, 0, ys, xs), image);
  }

  @Kernel(types = double.class)
  static double source(
      double dy, double dx, @Param double centre, @Param double ofY, @Param double ofX) {
    return centre + ofY * dy + ofX * dx;
  }

  /** Numbers the nearest pixel from 1, row by row, or gives 0 for a place outside the image. */
  @Kernel(types = double.class)
  static long pixelNumber(double y, double x, @Param int height, @Param int width) {
    double row = Math.floor(y + 0.5) - MARGIN;
    double column = Math.floor(x + 0.5) - MARGIN;
    boolean inside = row >= 0 && row < height && column >= 0 && column < width;
    return inside ? (int) (row * width + column + 1) : 0;
  }

  /** Copies pixels, not interpolates them, so that any type keeps its values. */
  private static NDArray pick(NDArray image, NDArray ys, NDArray xs) {
    ImageShape s = ImageShape.of(image);
    NDArray numbers = WarpingKernels.pixelNumber(s.height(), s.width()).apply(ys, xs);
    NDArray blackFirst = image.reshape(-1, s.channels()).pad(0, 1, 0, 0, 0);
    return blackFirst.take(numbers.reshape(-1), 0).reshape(image.shape());
  }

  private static boolean isNearest(Interpolation method) {
    return Objects.requireNonNull(method, "The interpolation is null.") == Interpolation.NEAREST;
  }

  /** The middle of an axis, once it has its margin. */
  private static double centre(int size) {
    return MARGIN + (size - 1) / 2.0;
  }

  private static NDArray fromCentre(int size) {
    return NDArray.arange((double) size).sub((size - 1) / 2.0);
  }

  /** The pixel under the centre of each new one, in integers so that no tie is rounded wrongly. */
  private static NDArray nearest(long size, long newSize) {
    return NDArray.arange(newSize).mul(2 * size).add(size).floorDiv(2 * newSize);
  }
}
