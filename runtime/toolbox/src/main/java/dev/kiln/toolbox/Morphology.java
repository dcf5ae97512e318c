package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.List;
import java.util.Objects;

/** Erosion and dilation: the least or the greatest value under a mask. */
final class Morphology {
  /** Above this area, a full rectangle is faster as a column and then a row: twice at 7 x 7. */
  private static final int MOST_IN_ONE_PASS = 16;

  private Morphology() {}

  static NDArray dilate(NDArray image, NDArray mask) {
    return sweep(image, mask, true);
  }

  static NDArray erode(NDArray image, NDArray mask) {
    return sweep(image, mask, false);
  }

  /**
   * Sweeps over layers of rows of {@code n} values. A tap that lies outside has the value {@code
   * none}, so the image needs no padded copy.
   */
  @Kernel(types = {float.class, double.class, long.class})
  static void extreme(
      float[] in,
      int layers,
      int height,
      int n,
      int[] dz,
      int[] dy,
      int[] dx,
      boolean greatest,
      float none,
      float[] out) {
    for (@Parallel int row = 0; row < layers * height; row++) {
      int z = row / height;
      int y = row % height;
      for (@Parallel int x = 0; x < n; x++) {
        float best = none;
        for (int k = 0; k < dx.length; k++) {
          if (within(z + dz[k], layers) && within(y + dy[k], height)) {
            int start = (row + dz[k] * height + dy[k]) * n;
            float v = within(x + dx[k], n) ? in[start + x + dx[k]] : none;
            best = greatest ? Math.max(best, v) : Math.min(best, v);
          }
        }
        out[row * n + x] = best;
      }
    }
  }

  private static boolean within(int index, int size) {
    return index >= 0 && index < size;
  }

  private static NDArray sweep(NDArray image, NDArray mask, boolean greatest) {
    ImageShape.of(image);
    Objects.requireNonNull(mask, "The mask is null.");
    if (mask.rank() != 2 && mask.rank() != image.rank()) {
      throw new IllegalArgumentException(
          "A mask has two axes, or three for an image with three, but the mask is %s and the image %s."
              .formatted(Shapes.describe(mask.shape()), Shapes.describe(image.shape())));
    }
    long count = mask.countNonzero().getLong();
    if (count == 0) {
      throw new IllegalArgumentException("The mask has no element that is true or nonzero.");
    }
    if (mask.rank() == 2
        && count == mask.size()
        && count > MOST_IN_ONE_PASS
        && mask.squeeze().rank() == 2) {
      NDArray columns = Pass.of(image, mask.slice(1, 0, 1, 1), greatest).over(image);
      return Pass.of(image, mask.slice(0, 0, 1, 1), greatest).over(columns);
    }
    return Pass.of(image, mask, greatest).over(image);
  }

  /** The arguments of the kernel. An image is one layer, and a volume has no channels. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Pass(
      int layers, int height, int n, int[] dz, int[] dy, int[] dx, boolean greatest) {
    static Pass of(NDArray image, NDArray mask, boolean greatest) {
      ImageShape s = ImageShape.of(image);
      List<NDArray> taps = mask.nonzero();
      int[][] d = new int[mask.rank()][];
      for (int axis = 0; axis < d.length; axis++) {
        // A dilation mirrors the mask, so that a lone pixel grows into the mask's own shape.
        NDArray offsets = taps.get(axis).sub(mask.shape()[axis] / 2).mul(greatest ? -1 : 1);
        long size = image.shape()[axis];
        d[axis] =
            offsets
                .clip(-size, size)
                .mul(d.length == 2 && axis == 1 ? s.channels() : 1)
                .toIntArray();
      }
      return d.length == 2
          ? new Pass(1, s.height(), s.rowLength(), new int[d[0].length], d[0], d[1], greatest)
          : new Pass(s.height(), s.width(), s.channels(), d[0], d[1], d[2], greatest);
    }

    NDArray over(NDArray image) {
      DType type = image.dtype();
      return switch (type) {
        case I64 -> longs(image);
        // Flipping the top bit gives signed numbers in the same order.
        case U64 ->
            longs(image.astype(DType.I64).bitXor(Long.MIN_VALUE))
                .bitXor(Long.MIN_VALUE)
                .astype(type);
        default ->
            Numbers.as(floating(Numbers.as(image, type.promote(DType.F32)), none(type)), type);
      };
    }

    private NDArray longs(NDArray image) {
      long[] out = Flat.newLongs(image.shape());
      long none = greatest ? Long.MIN_VALUE : Long.MAX_VALUE;
      MorphologyKernels.extreme(
          Flat.longs(image), layers, height, n, dz, dy, dx, greatest, none, out);
      return Flat.wrap(out, image.shape());
    }

    private NDArray floating(NDArray image, double none) {
      return ImageValues.compute(
          image,
          image.shape(),
          (in, out) ->
              MorphologyKernels.extreme(
                  in, layers, height, n, dz, dy, dx, greatest, (float) none, out),
          (in, out) ->
              MorphologyKernels.extreme(in, layers, height, n, dz, dy, dx, greatest, none, out));
    }

    /** The value of a type that any other beats. */
    private double none(DType type) {
      double values = Math.scalb(1.0, Byte.SIZE * type.bytes());
      return switch (type) {
        case BOOL -> greatest ? 0 : 1;
        case U8, U16, U32 -> greatest ? 0 : values - 1;
        case I8, I16, I32 -> greatest ? -values / 2 : values / 2 - 1;
        default -> greatest ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      };
    }
  }
}
