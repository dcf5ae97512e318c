package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;

/**
 * The steps of decoding a TIFF that ImageIO lacks or gets wrong.
 *
 * @param inks whether the channels are CMYK, which ImageIO takes for RGBA
 * @param negative whether 0 is white. ImageIO would invert alpha too, and fails at most depths
 * @param run how many pixels along a row are each stored as a difference from the last, or 0.
 *     ImageIO adds up only differences of 8 bits
 */
record TiffCoding(boolean inks, boolean negative, int run) {
  static final TiffCoding PLAIN = new TiffCoding(false, false, 0);

  private static final int BITS_TAG = 258;
  private static final int COMPRESSION_TAG = 259;
  private static final int PHOTOMETRIC_TAG = 262;
  private static final int SAMPLES_TAG = 277;
  private static final int PLANAR_TAG = 284;
  private static final int PREDICTOR_TAG = 317;
  private static final int TILE_WIDTH_TAG = 322;
  private static final int EXTRA_SAMPLES_TAG = 338;
  private static final int SAMPLE_FORMAT_TAG = 339;

  private static final int WHITE_IS_ZERO = 0;
  private static final int BLACK_IS_ZERO = 1;
  private static final int PALETTE = 3;
  private static final int CMYK = 5;
  private static final int YCBCR = 6;
  private static final int UNSIGNED = 1;
  private static final int FLOATING = 3;
  private static final int IN_PLANES = 2;
  private static final int PREMULTIPLIED = 1;
  private static final int NO_PREDICTOR = 1;
  private static final int DIFFERENCES = 2;

  /** LZW, and the two codes for Deflate. Other compressions ignore the predictor. */
  private static final Set<Integer> PREDICTING = Set.of(5, 8, 32946);

  /** Throws for a file that would be misread, and hides from ImageIO the steps taken here. */
  static TiffCoding of(TiffTags tags) throws IOException {
    int[] depths = tags.all(BITS_TAG);
    int bits = Arrays.stream(depths).max().orElse(1);
    boolean even = Arrays.stream(depths).allMatch(depth -> depth == bits);
    int colours = tags.first(PHOTOMETRIC_TAG, BLACK_IS_ZERO);
    requireReadable(tags, colours, bits, even);
    if (colours == WHITE_IS_ZERO) {
      tags.set(PHOTOMETRIC_TAG, BLACK_IS_ZERO);
    }
    int run = 0;
    int predictor = tags.first(PREDICTOR_TAG, NO_PREDICTOR);
    if (predictor != NO_PREDICTOR && PREDICTING.contains(tags.first(COMPRESSION_TAG, 1))) {
      require(
          predictor == DIFFERENCES && even && (bits == Byte.SIZE || bits == Short.SIZE),
          "a predictor must be horizontal, on samples of 8 or 16 bits");
      if (bits == Short.SIZE) {
        tags.set(PREDICTOR_TAG, NO_PREDICTOR);
        run = tags.first(TILE_WIDTH_TAG, Integer.MAX_VALUE);
      }
    }
    return new TiffCoding(colours == CMYK, colours == WHITE_IS_ZERO, run);
  }

  private static void requireReadable(TiffTags tags, int colours, int bits, boolean even)
      throws IOException {
    int format = tags.first(SAMPLE_FORMAT_TAG, UNSIGNED);
    int samples = tags.first(SAMPLES_TAG, 1);
    require(
        format == FLOATING ? bits >= Float.SIZE : format == UNSIGNED && bits <= Short.SIZE,
        "samples must be unsigned of up to 16 bits, or floating of 32 or 64");
    require(colours <= YCBCR, "colours must be grey, RGB, a palette, CMYK or YCbCr");
    require(colours != YCBCR || (even && bits == Byte.SIZE), "YCbCr must have 8 bits");
    require(
        colours != PALETTE || (samples == 1 && Integer.bitCount(bits) == 1),
        "a palette must have 1, 2, 4, 8 or 16 bits, and no alpha");
    boolean wholeBytes = even && bits % Byte.SIZE == 0;
    require(samples != 2 || wholeBytes, "grey with alpha must have 8 or 16 bits");
    require(
        samples != 4 || wholeBytes || Arrays.stream(tags.all(BITS_TAG)).sum() <= Integer.SIZE,
        "four channels must have 16 bits each, or at most 32 in all");
    // ImageIO packs shallower pixels into one number, into which it merges planes wrongly.
    boolean unpacked = wholeBytes || (even && bits > 10);
    require(
        samples == 1 || unpacked || tags.first(PLANAR_TAG, 1) != IN_PLANES,
        "separate planes must have equal depths, of 8 bits or over 10");
    require(
        tags.first(EXTRA_SAMPLES_TAG, 0) != PREMULTIPLIED
            || (even && (samples == 2 || samples == 4) && Set.of(8, 16, 32).contains(bits)),
        "premultiplied alpha must be on grey or RGB of 8, 16 or 32 bits");
  }

  private static void require(boolean condition, String rule) throws IOException {
    if (!condition) {
      throw new IOException(rule);
    }
  }

  /** Returns the pixels of what ImageIO decoded, which it may change. */
  NDArray pixels(BufferedImage image) {
    if (run > 0) {
      addUp(image.getRaster());
    }
    NDArray pixels = ImageSamples.of(image, inks);
    if (negative) {
      NDArray grey = pixels.rank() == 2 ? pixels : pixels.select(2, 0);
      int white = Numbers.isInteger(grey.dtype()) ? ImageValues.white(grey.dtype()) : 1;
      grey.set(grey.neg().add(white));
    }
    return pixels;
  }

  private void addUp(WritableRaster raster) {
    int width = raster.getWidth();
    int[] row = new int[width];
    for (int y = 0; y < raster.getHeight(); y++) {
      for (int band = 0; band < raster.getNumBands(); band++) {
        raster.getSamples(0, y, width, 1, band, row);
        for (int x = 1; x < width; x++) {
          if (x % run != 0) {
            row[x] = (row[x] + row[x - 1]) & 0xffff;
          }
        }
        raster.setSamples(0, y, width, 1, band, row);
      }
    }
  }
}
