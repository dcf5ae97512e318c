package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.Padding;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import java.util.OptionalInt;
import java.util.function.BiConsumer;

/** The rule for an image's element types and ranges, and the way into kernels that follows. */
final class ImageValues {
  private ImageValues() {}

  /** Returns an image in floating point, with white as 1. It may be the image itself. */
  static NDArray scaled(NDArray image) {
    ImageShape.of(image);
    return switch (image.dtype()) {
      case F32, F64 -> image;
      case BOOL -> image.astype(DType.F32);
      default -> image.astype(DType.F32).inPlace().div(white(image.dtype()));
    };
  }

  /** The value of white in a type. */
  static int white(DType type) {
    OptionalInt white = Numbers.white(type);
    if (white.isEmpty()) {
      throw new IllegalArgumentException(
          ("An image of type %s has no known range. Use astype to make it U8 (0 to 255), U16"
                  + " (0 to 65535), or F32 or F64 (0 to 1).")
              .formatted(type));
    }
    return white.getAsInt();
  }

  /** The type of what is computed from an image. */
  static DType resultType(NDArray image) {
    return image.dtype() == DType.F64 ? DType.F64 : DType.F32;
  }

  /** Adds a mirrored margin on all four sides. */
  static NDArray mirrored(NDArray image, int margin) {
    return image.rank() == 2
        ? image.pad(Padding.SYMMETRIC, margin)
        : image.pad(Padding.SYMMETRIC, margin, margin, margin, margin, 0, 0);
  }

  /** Runs the version of a kernel that suits its input, and returns its output in a shape. */
  static NDArray compute(
      NDArray in,
      long[] shape,
      BiConsumer<float[], float[]> floats,
      BiConsumer<double[], double[]> doubles) {
    if (in.dtype() == DType.F64) {
      double[] out = Flat.newDoubles(shape);
      doubles.accept(Flat.doubles(in), out);
      return Flat.wrap(out, shape);
    }
    float[] out = Flat.newFloats(shape);
    floats.accept(Flat.floats(in), out);
    return Flat.wrap(out, shape);
  }

  /** Refuses what would spoil a result that depends on every pixel. */
  static void requireFinite(String name, NDArray image) {
    if (!Numbers.isInteger(image.dtype())) {
      refuseAny(image.isFinite().not(), "The " + name + " has a NaN or an infinity");
    }
  }

  /** Throws with the place of the first true element, if there is one. */
  static void refuseAny(NDArray wrong, String complaint) {
    if (wrong.any().getBoolean()) {
      ImageShape shape = ImageShape.of(wrong);
      long pixel = wrong.argmax().getLong() / shape.channels();
      throw new IllegalArgumentException(
          "%s at row %d, column %d."
              .formatted(complaint, pixel / shape.width(), pixel % shape.width()));
    }
  }

  static void requirePositive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "The %s must be positive and finite, but it is %s.".formatted(name, value));
    }
  }

  static void requireWithin(String name, double value, int least, int most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          "The %s must be from %d to %d, but it is %s.".formatted(name, least, most, value));
    }
  }

  static void requireSize(int height, int width) {
    if (height < 1 || width < 1) {
      throw new IllegalArgumentException(
          "The size must be at least 1 x 1, but it is %d x %d.".formatted(height, width));
    }
  }
}
