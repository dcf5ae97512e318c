package dev.kiln.toolbox;

import dev.kiln.NDArray;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * What a file says about its pixels that ImageIO ignores or gets wrong.
 *
 * @param orientation EXIF's code for how a camera's picture must be turned
 * @param clearGrey the transparent value, out of 255, of a grey PNG of under 8 bits; else negative
 * @param coding what is left to decode in a TIFF
 */
record ImageHeader(int orientation, int clearGrey, TiffCoding coding) {
  private static final int UPRIGHT = 1;
  private static final int NONE = -1;

  private static final int PNG_SIGNATURE_BYTES = 8;
  private static final int PNG_DEPTH_AT = 24;
  private static final int PNG_COLOUR_TYPE_AT = 25;

  private static final byte MARKER = (byte) 0xff;
  private static final byte START_OF_SCAN = (byte) 0xda;
  private static final byte APP1 = (byte) 0xe1;
  private static final byte APP2 = (byte) 0xe2;
  private static final byte APP15 = (byte) 0xef;
  private static final String EXIF = "Exif\0\0";

  private static final int ORIENTATION_TAG = 274;

  /** Throws for a file that ImageIO would misread. It may change {@code file} for the decoder. */
  static ImageHeader of(String format, ByteBuffer file) throws IOException {
    return switch (format) {
      case "PNG" -> ofPng(file);
      case "JPEG" -> ofJpeg(file);
      case "TIF", "TIFF" -> ofTiff(file);
      default -> new ImageHeader(UPRIGHT, NONE, TiffCoding.PLAIN);
    };
  }

  /** Returns the pixels of what ImageIO decoded, mended and upright. */
  NDArray applyTo(BufferedImage decoded) {
    NDArray image = coding.pixels(decoded);
    if (clearGrey >= 0 && image.rank() == 3) {
      image.select(2, 1).set(image.select(2, 0).ne(clearGrey).mul(0xff));
    }
    NDArray swapped = image.rank() == 2 ? image.transpose() : image.permute(1, 0, 2);
    return switch (orientation) {
      case 2 -> image.flip(1).copy();
      case 3 -> image.flip(0).flip(1).copy();
      case 4 -> image.flip(0).copy();
      case 5 -> swapped.copy();
      case 6 -> swapped.flip(1).copy();
      case 7 -> swapped.flip(0).flip(1).copy();
      case 8 -> swapped.flip(0).copy();
      default -> image;
    };
  }

  /** Also verifies the checksums, without which some damage decodes as wrong pixels. */
  private static ImageHeader ofPng(ByteBuffer png) throws IOException {
    int orientation = UPRIGHT;
    int clearGrey = NONE;
    // A chunk is its length, its type, its data and the checksum of those last two.
    for (int at = PNG_SIGNATURE_BYTES; ; at += png.getInt(at) + 12) {
      int room = png.limit() - at - 12;
      if (room < 0 || Integer.toUnsignedLong(png.getInt(at)) > room) {
        throw new IOException("it breaks off after " + png.limit() + " bytes");
      }
      int length = png.getInt(at);
      ByteBuffer chunk = png.slice(at + 4, length + 4);
      CRC32 checksum = new CRC32();
      checksum.update(chunk.duplicate());
      if ((int) checksum.getValue() != png.getInt(at + 8 + length)) {
        throw new IOException("the chunk at byte " + at + " fails its checksum");
      }
      if (startsWith(chunk, "IEND")) {
        return new ImageHeader(orientation, clearGrey, TiffCoding.PLAIN);
      } else if (startsWith(chunk, "eXIf")) {
        orientation = orientationIn(chunk.slice(4, length));
      } else if (startsWith(chunk, "tRNS")
          && png.get(PNG_COLOUR_TYPE_AT) == 0
          && png.get(PNG_DEPTH_AT) < Byte.SIZE) {
        clearGrey = chunk.getChar(4) * 0xff / ((1 << png.get(PNG_DEPTH_AT)) - 1);
      }
    }
  }

  /** Also hides any colour profile, which ImageIO would apply to the stored values. */
  private static ImageHeader ofJpeg(ByteBuffer jpeg) {
    int orientation = UPRIGHT;
    int at = 2;
    while (at + 4 <= jpeg.limit() && jpeg.get(at) == MARKER && jpeg.get(at + 1) != START_OF_SCAN) {
      byte kind = jpeg.get(at + 1);
      if (kind == MARKER) {
        at++;
        continue;
      }
      int length = Math.clamp(jpeg.getChar(at + 2) - 2L, 0, jpeg.limit() - at - 4);
      ByteBuffer data = jpeg.slice(at + 4, length);
      if (kind == APP1 && startsWith(data, EXIF)) {
        orientation = orientationIn(data.position(EXIF.length()).slice());
      } else if (kind == APP2 && startsWith(data, "ICC_PROFILE")) {
        jpeg.put(at + 1, APP15);
      }
      at += 4 + length;
    }
    return new ImageHeader(orientation, NONE, TiffCoding.PLAIN);
  }

  private static ImageHeader ofTiff(ByteBuffer tiff) throws IOException {
    return new ImageHeader(orientationIn(tiff), NONE, TiffCoding.of(new TiffTags(tiff)));
  }

  private static int orientationIn(ByteBuffer exif) {
    return new TiffTags(exif).first(ORIENTATION_TAG, UPRIGHT);
  }

  private static boolean startsWith(ByteBuffer data, String text) {
    return data.limit() >= text.length()
        && data.slice(0, text.length()).equals(StandardCharsets.US_ASCII.encode(text));
  }
}
