package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.formats.AtomicFile;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes an image file with ImageIO. */
final class ImageWriting {
  /** ImageIO's default of 0.75 leaves visible blocks. */
  private static final float JPEG_QUALITY = 0.95f;

  private enum Format {
    PNG,
    TIFF,
    JPEG,
    BMP;

    /** Whether it holds alpha and 16 bits. */
    boolean isRich() {
      return this == PNG || this == TIFF;
    }
  }

  private ImageWriting() {}

  static void save(Path file, NDArray image) {
    ImageShape shape = ImageShape.of(image);
    Format format = format(file);
    if (shape.channels() > 4) {
      throw refusal(
          file,
          "an image file has 1 to 4 channels, on the last axis, but the shape is "
              + Shapes.describe(image.shape()));
    }
    if (shape.channels() % 2 == 0 && !format.isRich()) {
      throw refusal(file, format + " has no alpha channel; drop it, or save as .png");
    }
    if (!Numbers.isInteger(image.dtype())) {
      ImageValues.refuseAny(image.isNaN(), "Cannot write " + file + ": the image has a NaN");
    }
    DType type = image.dtype() == DType.U16 && format.isRich() ? DType.U16 : DType.U8;
    NDArray samples =
        image.dtype() == type
            ? image
            : ImageValues.scaled(image).clip(0, 1).mul(ImageValues.white(type)).round();
    BufferedImage buffered =
        layout(shape.channels(), type).createBufferedImage(shape.width(), shape.height());
    for (int y = 0; y < shape.height(); y++) {
      buffered.getRaster().setPixels(0, y, shape.width(), 1, samples.select(0, y).toIntArray());
    }
    AtomicFile.write(file, out -> encode(buffered, format, out));
  }

  private static Format format(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".png" -> Format.PNG;
      case ".tif", ".tiff" -> Format.TIFF;
      case ".jpg", ".jpeg" -> Format.JPEG;
      case ".bmp" -> Format.BMP;
      default -> throw refusal(file, "its name must end in .png, .jpg, .jpeg, .bmp, .tif or .tiff");
    };
  }

  private static ImageTypeSpecifier layout(int channels, DType type) {
    if (channels == 3 && type == DType.U8) {
      // The layout that every writer knows.
      return ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_3BYTE_BGR);
    }
    return ImageTypeSpecifier.createInterleaved(
        ColorSpace.getInstance(channels < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
        IntStream.range(0, channels).toArray(),
        type == DType.U16 ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE,
        channels % 2 == 0,
        false);
  }

  private static void encode(BufferedImage image, Format format, OutputStream out)
      throws IOException {
    ImageWriter writer =
        ImageIO.getImageWritersByFormatName(format.name().toLowerCase(Locale.ROOT)).next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageWriteParam options = writer.getDefaultWriteParam();
      if (format == Format.JPEG) {
        options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        options.setCompressionQuality(JPEG_QUALITY);
      }
      writer.setOutput(stream);
      writer.write(null, new IIOImage(image, null, null), options);
    } finally {
      writer.dispose();
    }
  }

  private static IllegalArgumentException refusal(Path file, String reason) {
    return new IllegalArgumentException("Cannot write " + file + ": " + reason + ".");
  }
}
