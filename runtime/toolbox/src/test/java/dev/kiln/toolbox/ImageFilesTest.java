package dev.kiln.toolbox;

import static dev.kiln.toolbox.Refusals.refused;
import static dev.kiln.toolbox.TestImages.assertSame;
import static dev.kiln.toolbox.TestImages.random;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageFilesTest {
  @TempDir Path folder;

  /** Each file is one row of two pixels, put together here from the PNG specification. */
  @ParameterizedTest
  @CsvSource({
    // bits, colour type, palette, transparency, row, type, values
    "8, 0, , , 0a80, U8, 10 128",
    "16, 0, , , 0102fffe, U16, 258 65534",
    "1, 0, , , 40, U8, 0 255",
    "4, 0, , , 3f, U8, 51 255",
    "8, 0, , 000a, 0a80, U8, 10 0 128 255",
    "4, 0, , 0003, 3f, U8, 51 0 255 255",
    "8, 4, , , 0a148000, U8, 10 20 128 0",
    "8, 2, , , 010203fdfeff, U8, 1 2 3 253 254 255",
    "8, 2, , 000100020003, 010203fdfeff, U8, 1 2 3 0 253 254 255 255",
    "16, 6, , , 00010002000300048000900aa000ffff, U16, 1 2 3 4 32768 36874 40960 65535",
    "2, 3, 010203c8c9ca, , 40, U8, 200 201 202 1 2 3",
    "8, 3, 010203c8c9ca, 7f, 0100, U8, 200 201 202 255 1 2 3 127"
  })
  void aPngGivesItsStoredValues(
      byte bits, byte colour, String palette, String alpha, String row, DType type, String values)
      throws IOException {
    HexFormat hex = HexFormat.of();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(hex.parseHex("89504e470d0a1a0a"));
    chunk(png, "IHDR", ByteBuffer.allocate(13).putInt(2).putInt(1).put(bits).put(colour).array());
    chunk(png, "gAMA", ByteBuffer.allocate(4).putInt(100_000).array());
    if (palette != null) {
      chunk(png, "PLTE", hex.parseHex(palette));
    }
    if (alpha != null) {
      chunk(png, "tRNS", hex.parseHex(alpha));
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(hex.parseHex("00" + row));
    }
    chunk(png, "IDAT", packed.toByteArray());
    chunk(png, "IEND", new byte[0]);
    int[] samples = Arrays.stream(values.split(" ")).mapToInt(Integer::parseInt).toArray();
    NDArray expected = NDArray.of(samples).astype(type).reshape(1, 2, -1);
    assertSame(load(png.toByteArray()), samples.length == 2 ? expected.squeeze(2) : expected);
  }

  @ParameterizedTest
  @CsvSource({"png, U8", "png, U16", "TIF, U8", "tiff, U16", "bmp, U8"})
  void losslessFormatsGiveBackWhatWasSaved(String extension, DType type) throws IOException {
    for (int channels = 1; channels <= 4; channels += extension.equals("bmp") ? 2 : 1) {
      NDArray image = random(type, 7, 5, channels).flip(1);
      assertSame(load(bytes(extension, image)), channels == 1 ? image.squeeze(2) : image);
    }
  }

  @Test
  void floatsAreClippedAndRounded() throws IOException {
    NDArray image = NDArray.of(new double[] {-1, 0.25, 0.999, Double.POSITIVE_INFINITY}, 2, 2);
    assertThat(load(bytes("png", image)).toIntArray()).containsExactly(0, 64, 255, 255);
    assertThat(load(bytes("png", image.gt(0.5))).toIntArray()).containsExactly(0, 0, 255, 255);
  }

  @Test
  void aJpegIsCloseToWhatWasSaved() throws IOException {
    NDArray colour = NDArray.of(new int[] {200, 90, 30}).tile(9, 20, 1);
    for (NDArray image : new NDArray[] {colour, colour.select(2, 1)}) {
      Closeness.assertWithin("U8", load(bytes("jpg", image.astype(DType.U8))), image, 2);
      NDArray deep = image.mul(257).astype(DType.U16);
      Closeness.assertWithin("U16", load(bytes("jpeg", deep)), image, 2);
    }
  }

  /** The file is one row that holds every pixel of 16 bits, with red in the highest. */
  @ParameterizedTest
  @ValueSource(ints = {5, 6})
  void aBmpsSamplesOfFiveAndSixBitsAreStretched(int greenBits) throws IOException {
    int[] masks = {31 << (5 + greenBits), ((1 << greenBits) - 1) << 5, 31};
    int width = 1 << 16;
    ByteBuffer bmp = ByteBuffer.allocate(66 + 2 * width).order(ByteOrder.LITTLE_ENDIAN);
    bmp.put("BM".getBytes(US_ASCII)).putInt(bmp.capacity()).putInt(0).putInt(66);
    bmp.putInt(40).putInt(width).putInt(1).putChar((char) 1).putChar((char) 16).putInt(3);
    bmp.putInt(2 * width).position(54).putInt(masks[0]).putInt(masks[1]).putInt(masks[2]);
    int[] expected = new int[3 * width];
    for (int pixel = 0; pixel < width; pixel++) {
      bmp.putChar((char) pixel);
      for (int c = 0; c < 3; c++) {
        expected[3 * pixel + c] = (int) Math.round(255.0 * (pixel & masks[c]) / masks[c]);
      }
    }
    assertSame(load(bmp.array()), NDArray.of(expected).astype(DType.U8).reshape(1, width, 3));
  }

  /** The stored picture is 2 x 3 blocks, numbered row by row. */
  @ParameterizedTest
  @CsvSource({
    "1, 012345",
    "2, 210543",
    "3, 543210",
    "4, 345012",
    "5, 031425",
    "6, 304152",
    "7, 524130",
    "8, 251403",
    "0, 012345"
  })
  void aJpegIsTurnedUpright(short orientation, String blocks) throws IOException {
    NDArray stored = NDArray.arange(6).mul(40).reshape(2, 3).repeat(8, 0).repeat(8, 1);
    byte[] jpeg = bytes("jpg", stored.astype(DType.U8));
    NDArray expected =
        NDArray.of(blocks.chars().map(digit -> 40 * (digit - '0')).toArray())
            .reshape(orientation < 5 ? 2 : 3, -1);
    for (ByteOrder order : new ByteOrder[] {ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN}) {
      ByteBuffer exif = ByteBuffer.allocate(32).order(order);
      exif.put(("Exif\0\0" + (order == ByteOrder.BIG_ENDIAN ? "MM" : "II")).getBytes(US_ASCII));
      exif.putShort((short) 42).putInt(8).putShort((short) 1);
      exif.putShort((short) 0x112).putShort((short) 3).putInt(1).putShort(orientation);
      NDArray loaded = load(withSegment(jpeg, 0xe1, exif.array()));
      Closeness.assertWithin("blocks", loaded, expected.repeat(8, 0).repeat(8, 1), 1);
    }
  }

  @Test
  void aPngIsTurnedUpright() throws IOException {
    NDArray image = random(DType.U8, 2, 3);
    byte[] plain = bytes("png", image);
    int afterHeader = 33;
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.write(plain, 0, afterHeader);
    chunk(png, "eXIf", HexFormat.of().parseHex("4d4d002a000000080001011200030000000100060000"));
    png.write(plain, afterHeader, plain.length - afterHeader);
    assertSame(load(png.toByteArray()), image.transpose().flip(1));
  }

  @Test
  void aJpegsProfileAndBrokenTagsChangeNothing() throws IOException {
    byte[] jpeg = bytes("jpg", random(DType.U8, 8, 9, 3));
    ByteArrayOutputStream profile = new ByteArrayOutputStream();
    profile.writeBytes("ICC_PROFILE\0\1\1".getBytes(US_ASCII));
    profile.writeBytes(ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
    assertSame(load(withSegment(jpeg, 0xe2, profile.toByteArray())), load(jpeg));
    assertSame(load(withSegment(jpeg, 0xe1, "Exif\0\0MM\0*zzzz".getBytes(US_ASCII))), load(jpeg));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpg", "gif", "bmp", "tif"})
  void aTruncatedFileIsRefused(String format) throws IOException {
    BufferedImage image = new BufferedImage(40, 30, BufferedImage.TYPE_3BYTE_BGR);
    image.getRaster().setPixels(0, 0, 40, 30, random(DType.U8, 30, 40, 3).toIntArray());
    byte[] whole = encode(image, format);
    assertThat(load(whole).shape()).containsExactly(30, 40, 3);
    for (int length = 10; length < whole.length - 4; length += whole.length / 23) {
      byte[] part = Arrays.copyOf(whole, length);
      refused(() -> load(part), "unnamed", "truncated");
    }
  }

  /** One pixel of four samples. */
  @ParameterizedTest
  @CsvSource({
    // bits, sample format, photometric interpretation, outcome
    "8, 1, 5, '[204, 0, 163]'",
    "8, 2, 2, unsigned",
    "16, 3, 2, floating of 32",
    "32, 1, 2, up to 16 bits",
    "8, 1, 8, colours must be"
  })
  void aTiffIsReadAsItsTagsSayOrRefused(int bits, int format, int colours, String outcome)
      throws IOException {
    int[][] tags = {
      {256, 1},
      {257, 1},
      {258, bits},
      {259, 1},
      {262, colours},
      {273, 8},
      {277, 4},
      {279, bits / 2},
      {339, format}
    };
    ByteBuffer tiff = ByteBuffer.allocate(200).put("MM\0*".getBytes(US_ASCII)).putInt(24);
    tiff.putInt(0x00ff3333).position(24).putChar((char) tags.length);
    for (int[] tag : tags) {
      tiff.putChar((char) tag[0]).putChar((char) 3).putInt(1).putInt(tag[1] << 16);
    }
    if (outcome.startsWith("[")) {
      assertThat(Arrays.toString(load(tiff.array()).toIntArray())).isEqualTo(outcome);
    } else {
      refused(() -> load(tiff.array()), "unsupported", outcome);
    }
  }

  @Test
  void aDamagedPngIsRefused() throws IOException {
    byte[] png = bytes("png", random(DType.U8, 30, 40));
    png[png.length / 2] ^= 1;
    refused(() -> load(png), "damaged", "checksum");
  }

  @Test
  void whatIsNoImageFileIsRefused() {
    refused(() -> load(new byte[0]), "unnamed", "empty");
    refused(() -> load("<html>".getBytes(US_ASCII)), "not a PNG, JPEG");
    refused(() -> load(new byte[] {0, 0, 1, 1, 0}), "not a PNG, JPEG");
    assertThatThrownBy(() -> Images.load(folder.resolve("absent.png")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("absent.png", "no such file");
    assertThatThrownBy(() -> Images.load(folder)).hasMessageContaining("it is a folder");
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("old.jpg"), "precious");
    refused(() -> Images.save(file, random(DType.U8, 2, 2, 4)), "old.jpg", "alpha");
    refused(() -> Images.save(file, random(DType.U8, 3, 9, 9)), "1 to 4", "3 x 9 x 9");
    refused(() -> Images.save(file, NDArray.zeros(DType.F32, 2, 2).div(0)), "NaN");
    refused(() -> Images.save(file, NDArray.zeros(DType.I32, 2, 2)), "I32");
    refused(() -> Images.save(folder.resolve("a.webp"), random(DType.U8, 2, 2)), ".png");
    // Too wide for JPEG, which only the encoder knows.
    assertThatThrownBy(() -> Images.save(file, NDArray.zeros(DType.U8, 1, 70_000)))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("old.jpg");
    assertThat(file).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactly("old.jpg");
  }

  private NDArray load(byte[] content) throws IOException {
    return Images.load(Files.write(folder.resolve("unnamed"), content));
  }

  private byte[] bytes(String extension, NDArray image) throws IOException {
    Path file = folder.resolve("saved." + extension);
    Images.save(file, image);
    return Files.readAllBytes(file);
  }

  private static byte[] encode(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, format, out)).isTrue();
    return out.toByteArray();
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(type.getBytes(US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, data.length + 4);
    png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }

  /** Inserts a segment first, where cameras put theirs. */
  private static byte[] withSegment(byte[] jpeg, int marker, byte[] data) {
    return ByteBuffer.allocate(jpeg.length + data.length + 4)
        .put(jpeg, 0, 2)
        .putChar((char) (0xff00 | marker))
        .putChar((char) (data.length + 2))
        .put(data)
        .put(jpeg, 2, jpeg.length - 2)
        .array();
  }
}
