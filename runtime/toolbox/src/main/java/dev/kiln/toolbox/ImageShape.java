package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.Objects;

/**
 * The sizes of an image. Kernels see it as flat rows of {@link #rowLength} values, in which a
 * pixel's neighbour is {@code channels} away, so that vectors run along a row in colour too.
 */
record ImageShape(int height, int width, int channels) {
  /** Returns the sizes of an array, or says why it is no image. */
  static ImageShape of(NDArray image) {
    long[] shape = Objects.requireNonNull(image, "The image is null.").shape();
    if (shape.length != 2 && shape.length != 3) {
      throw new IllegalArgumentException(
          "An image has the shape height x width, or height x width x channels, but this has %s."
              .formatted(Shapes.describe(shape)));
    }
    if (image.size() == 0) {
      throw new IllegalArgumentException(
          "The image is empty: its shape is %s.".formatted(Shapes.describe(shape)));
    }
    if (Numbers.isComplex(image)) {
      throw new IllegalArgumentException(
          "An image is real, but this is %s; pass its abs() or real().".formatted(image.dtype()));
    }
    Flat.count(shape);
    return new ImageShape((int) shape[0], (int) shape[1], shape.length == 2 ? 1 : (int) shape[2]);
  }

  int rowLength() {
    return width * channels;
  }

  boolean hasAlpha() {
    return channels == 2 || channels == 4;
  }

  /** Views an image of this shape without any alpha. */
  NDArray colours(NDArray image) {
    return hasAlpha() ? image.slice(2, 0, channels - 1, 1) : image;
  }

  /** Views an image of this shape with the axes channel, row and column. */
  NDArray planes(NDArray image) {
    return image.rank() == 2 ? image.expandDims(0) : image.permute(2, 0, 1);
  }

  /** Undoes {@link #planes}, giving a row-major array of the rank of {@code like}. */
  static NDArray interleaved(NDArray planes, NDArray like) {
    return like.rank() == 2 ? planes.squeeze(0) : planes.permute(1, 2, 0).copy();
  }
}
