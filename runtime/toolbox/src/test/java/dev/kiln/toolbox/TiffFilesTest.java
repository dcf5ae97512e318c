package dev.kiln.toolbox;

import static dev.kiln.toolbox.Refusals.refused;
import static dev.kiln.toolbox.TestImages.assertSame;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TIFF files that are put together here, from the specification. */
class TiffFilesTest {
  private static final int WHITE_IS_ZERO = 0;
  private static final int GREY = 1;
  private static final int RGB = 2;
  private static final int PALETTE = 3;
  private static final int YCBCR = 6;
  private static final int PREDICTOR = 317;
  private static final int EXTRA_SAMPLES = 338;

  // Rows end within a byte, and the image within a tile.
  private static final int WIDTH = 37;
  private static final int HEIGHT = 19;
  private static final int TILE = 16;

  enum Storage {
    STRIPS,
    LITTLE_ENDIAN_STRIPS,
    TILES,
    PLANES
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyDepthIsStretchedToItsTypesWhite(Storage storage) throws IOException {
    for (int bits = 1; bits <= 16; bits++) {
      check(storage, GREY, Map.of(), bits);
      check(storage, WHITE_IS_ZERO, Map.of(), bits);
      if (storage == Storage.PLANES && bits != 8 && bits <= 10) {
        int few = bits;
        refused(() -> check(storage, RGB, Map.of(), few, few, few), "separate planes");
        continue;
      }
      check(storage, RGB, Map.of(), bits, bits, bits);
      if (bits <= 8 || bits == 16) {
        check(storage, RGB, Map.of(EXTRA_SAMPLES, 2), bits, bits, bits, bits);
      }
      if (bits % 8 == 0) {
        check(storage, GREY, Map.of(EXTRA_SAMPLES, 2), bits, bits);
        check(storage, WHITE_IS_ZERO, Map.of(EXTRA_SAMPLES, 2), bits, bits);
      }
    }
  }

  @Test
  void channelsMayDifferInDepth() throws IOException {
    check(Storage.STRIPS, RGB, Map.of(), 5, 6, 5);
    check(Storage.TILES, RGB, Map.of(), 3, 3, 2);
    check(Storage.STRIPS, RGB, Map.of(EXTRA_SAMPLES, 2), 10, 10, 10, 2);
    check(Storage.STRIPS, RGB, Map.of(), 12, 14, 12);
  }

  @ParameterizedTest
  @EnumSource
  void horizontalDifferencesAreAddedUp(Storage storage) throws IOException {
    for (int bits : new int[] {8, 16}) {
      check(storage, GREY, Map.of(PREDICTOR, 2), bits);
      check(storage, WHITE_IS_ZERO, Map.of(PREDICTOR, 2), bits);
      check(storage, RGB, Map.of(PREDICTOR, 2), bits, bits, bits);
    }
  }

  /** ImageIO's writer stores a palette that starts with white as "white is zero". */
  @ParameterizedTest
  @ValueSource(strings = {"CCITT RLE", "CCITT T.4", "CCITT T.6"})
  void aFaxHasBlackInkOnWhite(String compression) throws IOException {
    byte[] levels = {-1, 0};
    IndexColorModel palette = new IndexColorModel(1, 2, levels, levels, levels);
    BufferedImage fax = new BufferedImage(3, 1, BufferedImage.TYPE_BYTE_BINARY, palette);
    fax.getRaster().setSample(1, 0, 0, 1);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    options.setCompressionType(compression);
    Path file = folder.resolve("fax.tif");
    try (var out = new FileImageOutputStream(file.toFile())) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(fax, null, null), options);
    }
    assertSame(Images.load(file), NDArray.of(new int[] {255, 0, 255}, 1, 3).astype(DType.U8));
  }

  @Test
  void moreThanFourChannelsAreKept() throws IOException {
    check(Storage.STRIPS, GREY, Map.of(), 8, 8, 8, 8, 8);
    check(Storage.PLANES, GREY, Map.of(), 12, 12, 12, 12, 12, 12);
  }

  @ParameterizedTest
  @CsvSource({"12, 2", "16, 3"})
  void otherPredictorsAreRefused(int bits, int predictor) {
    refused(() -> check(Storage.STRIPS, GREY, Map.of(PREDICTOR, predictor), bits), "predictor");
  }

  @Test
  void whatTheDecoderWouldMisreadIsRefused() {
    refused(() -> check(Storage.STRIPS, PALETTE, Map.of(), 6), "palette");
    refused(() -> check(Storage.STRIPS, PALETTE, Map.of(), 8, 8), "palette", "alpha");
    refused(() -> check(Storage.STRIPS, YCBCR, Map.of(), 12, 12, 12), "YCbCr must");
    refused(() -> check(Storage.STRIPS, GREY, Map.of(), 4, 4), "grey with alpha");
    refused(() -> check(Storage.STRIPS, GREY, Map.of(), 12, 12), "grey with alpha");
    refused(() -> check(Storage.STRIPS, RGB, Map.of(), 12, 12, 12, 12), "four channels");
    refused(() -> check(Storage.PLANES, RGB, Map.of(), 5, 6, 5), "equal depths");
    refused(
        () -> check(Storage.STRIPS, RGB, Map.of(EXTRA_SAMPLES, 1), 4, 4, 4, 4), "premultiplied");
  }

  private void check(Storage storage, int colours, Map<Integer, Integer> more, int... depths)
      throws IOException {
    boolean deep = Arrays.stream(depths).anyMatch(bits -> bits > 8);
    long[] expected = new long[HEIGHT * WIDTH * depths.length];
    for (int i = 0; i < expected.length; i++) {
      int c = i % depths.length;
      int pixel = i / depths.length;
      double share = sample(pixel / WIDTH, pixel % WIDTH, c, depths[c]) / ((1 << depths[c]) - 1.0);
      boolean inverted = colours == WHITE_IS_ZERO && c == 0;
      expected[i] = Math.round((inverted ? 1 - share : share) * (deep ? 65535 : 255));
    }
    Path file = Files.write(folder.resolve("a.tif"), tiff(storage, colours, more, depths));
    NDArray wanted =
        NDArray.of(expected)
            .reshape(HEIGHT, WIDTH, -1)
            .squeeze()
            .astype(deep ? DType.U16 : DType.U8);
    NDArray loaded = Images.load(file);
    Closeness.assertWithin(
        "colours " + colours + ", depths " + Arrays.toString(depths), loaded, wanted, 0);
    assertSame(loaded, wanted);
  }

  /** The first row starts with the least value and the greatest. */
  private static int sample(int y, int x, int channel, int bits) {
    int value = y == 0 && x < 2 ? -x : (y * 7919 + x * x * 613 + channel * 104_729) / 3;
    return value & ((1 << bits) - 1);
  }

  private static byte[] tiff(Storage storage, int colours, Map<Integer, Integer> more, int[] depths)
      throws IOException {
    boolean little = storage == Storage.LITTLE_ENDIAN_STRIPS;
    boolean tiled = storage == Storage.TILES;
    ByteOrder order = little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer file = ByteBuffer.allocate(1 << 15).order(order);
    file.putChar(little ? (char) 0x4949 : (char) 0x4d4d).putChar((char) 42).putInt(0);

    int width = tiled ? TILE : WIDTH;
    int together = storage == Storage.PLANES ? 1 : depths.length;
    List<Integer> starts = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (int plane = 0; plane < depths.length; plane += together) {
      for (int top = 0; top < HEIGHT; top += TILE) {
        for (int left = 0; left < WIDTH; left += width) {
          ByteArrayOutputStream block = new ByteArrayOutputStream();
          try (var deflated = new DeflaterOutputStream(block);
              var out = new MemoryCacheImageOutputStream(deflated)) {
            out.setByteOrder(order);
            for (int y = top; y < top + TILE && (tiled || y < HEIGHT); y++) {
              for (int i = 0; i < width * together; i++) {
                int x = left + i / together;
                int c = plane + i % together;
                int value = sample(y, x, c, depths[c]);
                if (more.containsKey(PREDICTOR) && x > left) {
                  value -= sample(y, x - 1, c, depths[c]);
                }
                if (depths[c] == 16) {
                  out.writeShort(value);
                } else {
                  out.writeBits(value, depths[c]);
                }
              }
              out.writeBits(0, -out.getBitOffset() & 7);
            }
          }
          starts.add(file.position());
          lengths.add(block.size());
          file.put(block.toByteArray());
        }
      }
    }

    Map<Integer, List<Integer>> tags = new TreeMap<>();
    Map.of(256, WIDTH, 257, HEIGHT, 259, 8, 262, colours, 277, depths.length)
        .forEach((tag, value) -> tags.put(tag, List.of(value)));
    more.forEach((tag, value) -> tags.put(tag, List.of(value)));
    tags.put(258, IntStream.of(depths).boxed().toList());
    tags.put(284, List.of(storage == Storage.PLANES ? 2 : 1));
    tags.putAll(
        tiled
            ? Map.of(322, List.of(TILE), 323, List.of(TILE), 324, starts, 325, lengths)
            : Map.of(278, List.of(TILE), 273, starts, 279, lengths));
    return withDirectory(file, tags);
  }

  /** The places of strips and tiles have 32 bits, and all else 16. */
  private static byte[] withDirectory(ByteBuffer file, Map<Integer, List<Integer>> tags) {
    file.putInt(4, file.position()).putChar((char) tags.size());
    int spill = file.position() + 12 * tags.size() + 4;
    for (Map.Entry<Integer, List<Integer>> tag : tags.entrySet()) {
      int size = tag.getKey() == 273 || tag.getKey() == 324 ? 4 : 2;
      int count = tag.getValue().size();
      file.putChar((char) (int) tag.getKey()).putChar((char) (size == 2 ? 3 : 4)).putInt(count);
      boolean fits = size * count <= 4;
      int at = fits ? file.position() : spill;
      file.putInt(fits ? 0 : spill);
      spill += fits ? 0 : size * count;
      for (int value : tag.getValue()) {
        if (size == 2) {
          file.putChar(at, (char) value);
        } else {
          file.putInt(at, value);
        }
        at += size;
      }
    }
    byte[] bytes = new byte[spill];
    file.get(0, bytes);
    return bytes;
  }
}
