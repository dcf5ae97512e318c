package dev.kiln.toolbox.plots;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;

/**
 * A heat map or an image. It is drawn as one bitmap at the picture's own resolution, so its cost in
 * an SVG file does not grow with the matrix.
 */
public final class Raster implements Layer {
  /** More cells along a side than a picture is likely to have pixels. */
  private static final int MOST_CELLS = 2048;

  private final List<Cells> channels;
  private final Side columns;
  private final Side rows;
  private final boolean indexed;

  /** The value of full brightness in an image, or NaN for a heat map. */
  private final double white;

  private Raster(List<Cells> channels, Side columns, Side rows, boolean indexed, double white) {
    this.channels = channels;
    this.columns = columns;
    this.rows = rows;
    this.indexed = indexed;
    this.white = white;
  }

  private static Raster indexed(List<Cells> channels, double white) {
    Cells cells = channels.getFirst();
    return new Raster(
        channels,
        Side.ofIndices(cells.length(1), cells.columns()),
        Side.ofIndices(cells.length(0), cells.rows()),
        true,
        white);
  }

  /** A heat map whose axes count rows and columns. */
  public static Raster heatMap(Cells cells) {
    return indexed(List.of(cells), Double.NaN);
  }

  /** A heat map whose axes count rows and columns. */
  public static Raster heatMap(NDArray values) {
    return heatMap(new Cells(Inputs.matrix("values of a heat map", values), MOST_CELLS));
  }

  /** A heat map whose columns are centred on {@code x}, and rows on {@code y}. */
  public static Raster heatMap(NDArray x, NDArray y, NDArray values) {
    long[] shape = Inputs.matrix("values of a heat map", values).shape();
    double[] xs = Inputs.vector("x of a heat map", x, shape[1], "column");
    double[] ys = Inputs.vector("y of a heat map", y, shape[0], "row");
    Cells cells = new Cells(values, MOST_CELLS);
    return new Raster(
        List.of(cells),
        Side.ofCentres("x of a heat map", xs, cells.columns()),
        Side.ofCentres("y of a heat map", ys, cells.rows()),
        false,
        Double.NaN);
  }

  /** An image in grey or colour, with or without opacity as its last channel. */
  public static Raster image(NDArray pixels) {
    NDArray image =
        Inputs.real("pixels of an image", pixels).rank() == 2 ? pixels.expandDims(2) : pixels;
    if (image.rank() != 3 || image.shape()[2] < 1 || image.shape()[2] > 4) {
      throw Inputs.wrongShape(
          "pixels of an image",
          "have the shape height x width, or height x width x 1 to 4 channels",
          pixels);
    }
    OptionalInt white = Numbers.white(pixels.dtype());
    if (white.isEmpty()) {
      throw new IllegalArgumentException(
          "An image must be U8, U16, F32, F64 or BOOL, not %s. Convert it, or draw it as a heat map."
              .formatted(pixels.dtype()));
    }
    return indexed(
        IntStream.range(0, (int) image.shape()[2])
            .mapToObj(channel -> new Cells(image.select(2, channel), MOST_CELLS))
            .toList(),
        white.getAsInt());
  }

  private boolean isEmpty() {
    return channels.getFirst().columns() == 0;
  }

  @Override
  public void cover(Extent x, Extent y, Extent color) {
    if (isEmpty()) {
      return;
    }
    columns.cover(x);
    rows.cover(y);
    if (indexed) {
      x.countIndices(false);
      y.countIndices(true);
    }
    if (usesColorScale()) {
      channels.getFirst().values().forEach(color::edge);
    }
  }

  @Override
  public void addTo(Stage stage, Style style) {
    if (isEmpty()) {
      return;
    }
    Rectangle2D area = stage.area;
    Side.Pixels across = columns.pixels(stage.x, area.getWidth(), stage.canvas.scale(), false);
    Side.Pixels down = rows.pixels(stage.y, area.getHeight(), stage.canvas.scale(), true);
    int width = across.first().length;
    int height = down.first().length;
    if (width == 0 || height == 0) {
      return;
    }
    BufferedImage image =
        usesColorScale()
            ? blank(stage.palette, width, height)
            : new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] line = new int[width];
    double[] means = new double[channels.size()];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        for (int c = 0; c < means.length; c++) {
          means[c] =
              channels
                  .get(c)
                  .mean(down.first()[y], down.last()[y], across.first()[x], across.last()[x]);
        }
        line[x] = usesColorScale() ? Palette.shadeAt(stage.color.place(means[0])) : rgb(means);
      }
      if (usesColorScale()) {
        image.getRaster().setSamples(0, y, width, 1, 0, line);
      } else {
        image.getRaster().setDataElements(0, y, width, 1, line);
      }
    }
    Rectangle2D place =
        new Rectangle2D.Double(
            area.getX() + across.start(),
            area.getY() + down.start(),
            across.length(),
            down.length());
    stage.add(() -> stage.canvas.paste(image, place));
  }

  /** An image of a palette's shades, at a byte a pixel. */
  static BufferedImage blank(Palette palette, int width, int height) {
    int[] colors = palette.colors();
    return new BufferedImage(
        width,
        height,
        BufferedImage.TYPE_BYTE_INDEXED,
        new IndexColorModel(8, colors.length, colors, 0, false, -1, DataBuffer.TYPE_BYTE));
  }

  /** A pixel's colour on white paper. */
  private int rgb(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return Palette.GRAY.rgbAt(Double.NaN);
      }
    }
    double opacity =
        values.length % 2 == 0 ? Math.clamp(values[values.length - 1] / white, 0, 1) : 1;
    int rgb = 0;
    for (int c = 0; c < 3; c++) {
      double light = Math.clamp(values[values.length < 3 ? 0 : c] / white, 0, 1);
      rgb = rgb << 8 | (int) Math.round(255 * (light * opacity + 1 - opacity));
    }
    return rgb;
  }

  @Override
  public Optional<LegendItem> key(Style style) {
    return Optional.empty();
  }

  @Override
  public boolean usesColorScale() {
    return Double.isNaN(white);
  }

  @Override
  public boolean hasOffScaleColors(boolean log) {
    return usesColorScale()
        && !channels.getFirst().values().allMatch(value -> Scale.shows(value, log));
  }
}
