package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;

/**
 * First derivatives. The kernels read an image with a margin of one pixel, in which a step down is
 * {@code down} elements and a step to the right {@code right}.
 */
final class ImageSlopes {
  private ImageSlopes() {}

  static Images.Gradient gradient(NDArray image) {
    NDArray padded = ImageValues.mirrored(ImageValues.scaled(image), 1);
    return new Images.Gradient(gradient(image, padded, 0), gradient(image, padded, 1));
  }

  static Images.Gradient sobel(NDArray image) {
    NDArray padded = ImageValues.mirrored(ImageValues.scaled(image), 1);
    return new Images.Gradient(sobel(image, padded, 0), sobel(image, padded, 1));
  }

  @Kernel(types = {float.class, double.class})
  static void central(float[] in, int down, int right, int along, int rows, int n, float[] out) {
    for (@Parallel int y = 0; y < rows; y++) {
      for (@Parallel int x = 0; x < n; x++) {
        out[y * n + x] = difference(in, (y + 1) * down + right + x, along) / 2;
      }
    }
  }

  @Kernel(types = {float.class, double.class})
  static void smoothed(float[] in, int down, int right, int along, int rows, int n, float[] out) {
    int across = down + right - along;
    for (@Parallel int y = 0; y < rows; y++) {
      for (@Parallel int x = 0; x < n; x++) {
        int at = (y + 1) * down + right + x;
        out[y * n + x] =
            difference(in, at - across, along)
                + difference(in, at + across, along)
                + 2 * difference(in, at, along);
      }
    }
  }

  private static float difference(float[] in, int at, int step) {
    return in[at + step] - in[at - step];
  }

  private static NDArray gradient(NDArray image, NDArray padded, int axis) {
    ImageShape s = ImageShape.of(image);
    int down = ImageShape.of(padded).rowLength();
    int along = axis == 0 ? down : s.channels();
    NDArray slope =
        ImageValues.compute(
            padded,
            image.shape(),
            (in, out) ->
                ImageSlopesKernels.central(
                    in, down, s.channels(), along, s.height(), s.rowLength(), out),
            (in, out) ->
                ImageSlopesKernels.central(
                    in, down, s.channels(), along, s.height(), s.rowLength(), out));
    // At an edge the margin repeats the pixel, so the difference spans one step, not two.
    slope.select(axis, 0).inPlace().mul(2);
    slope.select(axis, -1).inPlace().mul(2);
    return slope;
  }

  private static NDArray sobel(NDArray image, NDArray padded, int axis) {
    ImageShape s = ImageShape.of(image);
    int down = ImageShape.of(padded).rowLength();
    int along = axis == 0 ? down : s.channels();
    return ImageValues.compute(
        padded,
        image.shape(),
        (in, out) ->
            ImageSlopesKernels.smoothed(
                in, down, s.channels(), along, s.height(), s.rowLength(), out),
        (in, out) ->
            ImageSlopesKernels.smoothed(
                in, down, s.channels(), along, s.height(), s.rowLength(), out));
  }
}
