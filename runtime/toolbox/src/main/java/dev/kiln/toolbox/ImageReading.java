package dev.kiln.toolbox;

import dev.kiln.NDArray;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes an image file with ImageIO, and refuses the damage that ImageIO would let through. */
final class ImageReading {
  /** The warnings after which the JPEG decoder makes up the pixels that it lacks. */
  private static final Pattern LOST_PIXELS =
      Pattern.compile("(?i)truncated|premature end|bad huffman|instead of RST");

  private ImageReading() {}

  static NDArray load(Path file) {
    byte[] bytes = contents(file);
    ImageReader reader = readerFor(file, bytes);
    String format = format(reader);
    ImageHeader header;
    BufferedImage image;
    try {
      header = ImageHeader.of(format, ByteBuffer.wrap(bytes));
      image = decode(reader, bytes);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The decoders meet bad content with exceptions of every kind.
      throw new IllegalArgumentException("%s: this %s file %s.".formatted(file, format, why(e)), e);
    } finally {
      reader.dispose();
    }
    return header.applyTo(image);
  }

  private static byte[] contents(Path file) {
    try {
      if (Files.size(file) > Integer.MAX_VALUE - 8) {
        throw new IllegalArgumentException(file + ": an image file must be smaller than 2 GiB.");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      String reason =
          switch (e) {
            case NoSuchFileException _ -> "there is no such file";
            case AccessDeniedException _ -> "permission is denied";
            default -> Files.isDirectory(file) ? "it is a folder" : e.getMessage();
          };
      throw new UncheckedIOException("Cannot read " + file + ": " + reason + ".", e);
    }
  }

  private static ImageReader readerFor(Path file, byte[] bytes) {
    for (Iterator<ImageReader> all = ImageIO.getImageReaders(stream(bytes)); all.hasNext(); ) {
      ImageReader reader = all.next();
      // WBMP has no signature, so its reader claims files that merely start with zeros.
      if (!format(reader).equals("WBMP")) {
        return reader;
      }
    }
    throw new IllegalArgumentException(
        bytes.length == 0
            ? file + ": the file is empty."
            : file + ": the file is not a PNG, JPEG, GIF, BMP or classic TIFF image.");
  }

  private static String format(ImageReader reader) {
    return reader.getOriginatingProvider().getFormatNames()[0].toUpperCase(Locale.ROOT);
  }

  /** Not ImageIO's own stream, which would keep a cache on the disk. */
  private static ImageInputStream stream(byte[] bytes) {
    return new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes));
  }

  private static BufferedImage decode(ImageReader reader, byte[] bytes) throws IOException {
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((_, warning) -> warnings.add(warning));
    try (ImageInputStream in = stream(bytes)) {
      reader.setInput(in, true, true);
      BufferedImage image = reader.read(0);
      for (String warning : warnings) {
        if (LOST_PIXELS.matcher(warning).find()) {
          throw new IOException(warning);
        }
      }
      return image;
    }
  }

  private static String why(Throwable failure) {
    if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
      return "claims more pixels than the heap can hold; raise -Xmx";
    }
    String detail = failure.getMessage();
    return "is truncated, damaged or of an unsupported kind"
        + (detail == null ? "" : " (" + detail + ")");
  }
}
