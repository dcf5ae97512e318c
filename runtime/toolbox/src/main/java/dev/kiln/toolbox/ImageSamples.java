package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Arrays;

/**
 * Turns a decoded image into an array. It reads the stored samples, because {@code getRGB} keeps
 * only eight bits, and brightens grey, which Java takes to be linear.
 */
final class ImageSamples {
  private ImageSamples() {}

  static NDArray of(BufferedImage image, boolean inks) {
    image.coerceData(false);
    ColorModel model = image.getColorModel();
    NDArray pixels =
        model instanceof IndexColorModel palette
            ? lookUp(image.getRaster(), palette)
            : samples(image.getRaster(), model);
    long channels = pixels.shape()[2];
    if (channels >= 4 && (inks || model.getColorSpace().getType() == ColorSpace.TYPE_CMYK)) {
      return fromInk(pixels);
    }
    return channels == 1 ? pixels.squeeze(2) : pixels;
  }

  private static NDArray lookUp(Raster indices, IndexColorModel palette) {
    int[] colours = new int[palette.getMapSize()];
    palette.getRGBs(colours);
    boolean grey = Arrays.stream(colours).allMatch(c -> (c & 0xffffff) == (c & 0xff) * 0x010101);
    int[] shifts = grey ? new int[] {0, 24} : new int[] {16, 8, 0, 24};
    int channels = palette.hasAlpha() ? shifts.length : shifts.length - 1;
    int width = indices.getWidth();
    byte[] out = new byte[Flat.count(indices.getHeight(), width, channels)];
    int[] row = new int[width];
    int at = 0;
    for (int y = 0; y < indices.getHeight(); y++) {
      for (int index : indices.getSamples(0, y, width, 1, 0, row)) {
        int colour = palette.getRGB(index);
        for (int c = 0; c < channels; c++) {
          out[at++] = (byte) (colour >> shifts[c]);
        }
      }
    }
    return NDArray.of(out, indices.getHeight(), width, channels).astype(DType.U8);
  }

  private static NDArray samples(Raster raster, ColorModel model) {
    DType type = type(model);
    int width = raster.getWidth();
    int bands = raster.getNumBands();
    double[] gains = new double[bands];
    // Not the colour model's depth: the decoder has already stretched samples to fill the raster's.
    Arrays.setAll(gains, band -> gain(type, raster.getSampleModel().getSampleSize(band)));
    double half = Numbers.isInteger(type) ? 0.5 : 0;
    NDArray out = NDArray.zeros(type, raster.getHeight(), width, bands);
    double[] row = Flat.newDoubles(width, bands);
    NDArray rowView = Flat.wrap(row, width, bands);
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getPixels(0, y, width, 1, row);
      for (int at = 0; at < row.length; at += bands) {
        for (int band = 0; band < bands; band++) {
          row[at + band] = row[at + band] * gains[band] + half;
        }
      }
      out.select(0, y).set(rowView);
    }
    return out;
  }

  /** Stretches samples of 5 or 12 bits, say, over the whole range of their type. */
  private static double gain(DType type, int bits) {
    return Numbers.isInteger(type) ? ImageValues.white(type) / ((1 << bits) - 1.0) : 1;
  }

  private static DType type(ColorModel model) {
    int bits = Arrays.stream(model.getComponentSize()).max().orElseThrow();
    return switch (model.getTransferType()) {
      case DataBuffer.TYPE_FLOAT -> DType.F32;
      case DataBuffer.TYPE_DOUBLE -> DType.F64;
      default -> bits > Byte.SIZE ? DType.U16 : DType.U8;
    };
  }

  /** Each ink passes the share of light that it does not cover. Any alpha follows the inks. */
  private static NDArray fromInk(NDArray inks) {
    NDArray light = ImageValues.scaled(inks).neg().add(1);
    NDArray rgb = light.slice(2, 0, 3, 1).mul(light.slice(2, 3, 4, 1));
    if (Numbers.isInteger(inks.dtype())) {
      rgb = rgb.mul(ImageValues.white(inks.dtype())).round().astype(inks.dtype());
    }
    return NDArray.concat(2, rgb, inks.slice(2, 4, inks.shape()[2], 1));
  }
}
