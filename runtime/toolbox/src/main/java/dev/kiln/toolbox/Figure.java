package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.toolbox.plots.Arrows;
import dev.kiln.toolbox.plots.Axis;
import dev.kiln.toolbox.plots.Band;
import dev.kiln.toolbox.plots.Bars;
import dev.kiln.toolbox.plots.Drawing;
import dev.kiln.toolbox.plots.Grid;
import dev.kiln.toolbox.plots.Layer;
import dev.kiln.toolbox.plots.Line;
import dev.kiln.toolbox.plots.Palette;
import dev.kiln.toolbox.plots.Panel;
import dev.kiln.toolbox.plots.Pictures;
import dev.kiln.toolbox.plots.Raster;
import dev.kiln.toolbox.plots.Scatter;
import dev.kiln.toolbox.plots.Series;
import dev.kiln.toolbox.plots.Style;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plot, for a PNG or SVG file or a {@link FigureWindow}.
 *
 * {@snippet :
 * new Figure().line(x, y).label("model").scatter(x, seen).label("data").save(Path.of("fit.svg"));
 * }
 *
 * <p>Each method changes the figure and returns it. Layers are drawn in the order they were added,
 * and copy what they need of their arrays. A vector of coordinates may also be a single column.
 * Points that are NaN or infinite, or not positive on a logarithmic axis, are left out. Arrays of
 * the wrong shape or type are an {@link IllegalArgumentException}. A figure is not thread-safe.
 */
public final class Figure {
  private static final int LEAST_SIDE = 100;
  private static final int MOST_SIDE = 16_384;
  private static final int CELL_WIDTH = 480;
  private static final int CELL_HEIGHT = 380;

  private final @Nullable Grid grid;
  private final List<Series> series = new ArrayList<>();
  private String title = "";
  private Axis xAxis = Axis.PLAIN;
  private Axis yAxis = Axis.PLAIN;
  private Axis colorAxis = Axis.PLAIN;
  private Palette palette = Palette.VIRIDIS;
  private boolean equalScales;
  private boolean axesShown = true;
  private int width = 800;
  private int height = 560;

  /** Starts an empty figure of 800 × 560. */
  public Figure() {
    grid = null;
  }

  private Figure(Grid grid) {
    this.grid = grid;
  }

  /**
   * Sets figures, as they are now, in equal cells row by row. The result takes a {@link #title} and
   * a {@link #size}, which starts at 480 × 380 a cell. Layers or axes on it are an {@link
   * IllegalStateException}.
   */
  public static Figure grid(int columns, Figure... figures) {
    if (columns < 1 || figures.length == 0) {
      throw new IllegalArgumentException(
          "A grid needs at least one column and one figure, not %d and %d."
              .formatted(columns, figures.length));
    }
    long rows = Math.ceilDiv(figures.length, columns);
    return new Figure(new Grid("", columns, Stream.of(figures).map(Figure::drawing).toList()))
        .size(
            (int) Math.min((long) columns * CELL_WIDTH, MOST_SIDE),
            (int) Math.min(rows * CELL_HEIGHT, MOST_SIDE));
  }

  /** Adds a line through points, in their order. It has a gap where a point is left out. */
  public Figure line(NDArray x, NDArray y) {
    return add(new Line(x, y));
  }

  /** Adds a dot at each point. */
  public Figure scatter(NDArray x, NDArray y) {
    return add(new Scatter(x, y, null));
  }

  /** Adds a dot at each point, coloured by its value on the colour scale. */
  public Figure scatter(NDArray x, NDArray y, NDArray values) {
    return add(new Scatter(x, y, Objects.requireNonNull(values, "The values are null.")));
  }

  /**
   * Shades the area between two curves. The first band has the colour of the first line, and so on.
   * A NaN makes a gap, and an infinite bound reaches the edge of the plot.
   */
  public Figure band(NDArray x, NDArray low, NDArray high) {
    return add(new Band(x, low, high));
  }

  /** Adds a histogram of the finite values of an array of any shape, in equal bins. */
  public Figure histogram(NDArray values, int bins) {
    return add(Bars.of(values, bins));
  }

  /** Adds a bar for each count, from one edge to the next. The counts need not be whole. */
  public Figure histogram(NDArray.Histogram histogram) {
    return add(new Bars(histogram));
  }

  /**
   * Adds a matrix in the colours of the colour scale, with row 0 at the top. One with more than
   * 2,048 rows or columns is first averaged in blocks. NaN and infinities have a colour of their
   * own.
   */
  public Figure heatMap(NDArray values) {
    return add(Raster.heatMap(values));
  }

  /**
   * Adds a heat map with {@code values[i, j]} centred on {@code (x[j], y[i])}. The coordinates rise
   * or fall throughout, and need not be evenly spaced.
   */
  public Figure heatMap(NDArray x, NDArray y, NDArray values) {
    return add(Raster.heatMap(x, y, values));
  }

  /**
   * Adds an image with square pixels and row 0 at the top. Its shape is {@code [height, width]} or
   * {@code [height, width, channels]}: grey, grey and opacity, RGB or RGBA. White is 255 in {@code
   * U8}, 65535 in {@code U16}, and 1 in {@code F32}, {@code F64} and {@code BOOL}.
   */
  public Figure image(NDArray pixels) {
    return add(Raster.image(pixels)).equalScales();
  }

  /**
   * Adds an arrow along {@code (u, v)} centred on each point. Either all four are vectors, or
   * {@code u} and {@code v} are matrices laid out as in {@link #heatMap(NDArray, NDArray,
   * NDArray)}, of which at most 50 evenly spaced rows and columns are drawn. The longest arrow
   * about reaches its neighbour.
   */
  public Figure vectors(NDArray x, NDArray y, NDArray u, NDArray v) {
    return add(Arrows.of(x, y, u, v));
  }

  /**
   * Adds arrows that are {@code scale} times {@code (u, v)} in the units of the axes, so that their
   * lengths compare between the frames of an animation.
   */
  public Figure vectors(NDArray x, NDArray y, NDArray u, NDArray v, double scale) {
    return add(Arrows.of(x, y, u, v).scaled(scale));
  }

  /** Names the last layer in the legend. A heat map or an image has no entry there. */
  public Figure label(String text) {
    Objects.requireNonNull(text, "The text is null.");
    return restyle("label", style -> style.labelled(text));
  }

  /** Gives the last layer a colour, as in {@code 0xD55E00}, if its data does not colour it. */
  public Figure color(int rgb) {
    if (rgb >>> 24 != 0) {
      throw new IllegalArgumentException(
          "A colour runs from 0x000000 to 0xFFFFFF, so cannot be 0x%X.".formatted(rgb));
    }
    if (!series.isEmpty() && series.getLast().layer().usesColorScale()) {
      throw new IllegalStateException(
          "The last layer takes its colours from the colour scale. Use colorMap().");
    }
    return restyle("color", style -> style.colored(rgb));
  }

  /** Dashes the last layer, which must be a line. */
  public Figure dashed() {
    if (series.isEmpty() || !(series.getLast().layer() instanceof Line)) {
      throw new IllegalStateException("dashed() must follow a line.");
    }
    return restyle("dashed", Style::withDashes);
  }

  /** Sets the title. Any lines after its first are set smaller. */
  public Figure title(String text) {
    title = Objects.requireNonNull(text, "The text is null.");
    return this;
  }

  /** Labels the horizontal axis. */
  public Figure xLabel(String text) {
    xAxis = axes().xAxis.labelled(text);
    return this;
  }

  /** Labels the vertical axis. */
  public Figure yLabel(String text) {
    yAxis = axes().yAxis.labelled(text);
    return this;
  }

  /** Labels the colour scale. */
  public Figure colorLabel(String text) {
    colorAxis = axes().colorAxis.labelled(text);
    return this;
  }

  /** Fixes the ends of the horizontal axis, in either order. Otherwise it fits the data. */
  public Figure xLimits(double left, double right) {
    xAxis = axes().xAxis.limited(left, right);
    return this;
  }

  /** Fixes the ends of the vertical axis, in either order. Otherwise it fits all the data. */
  public Figure yLimits(double bottom, double top) {
    yAxis = axes().yAxis.limited(bottom, top);
    return this;
  }

  /** Fixes the ends of the colour scale. A value beyond an end has that end's colour. */
  public Figure colorLimits(double low, double high) {
    colorAxis = axes().colorAxis.limited(low, high);
    return this;
  }

  /** Makes the horizontal axis logarithmic. */
  public Figure logX() {
    xAxis = axes().xAxis.logarithmic();
    return this;
  }

  /** Makes the vertical axis logarithmic. */
  public Figure logY() {
    yAxis = axes().yAxis.logarithmic();
    return this;
  }

  /** Makes the colour scale logarithmic. A value that is not positive has the colour of NaN. */
  public Figure logColor() {
    colorAxis = axes().colorAxis.logarithmic();
    return this;
  }

  /** Chooses the colours of the colour scale, which start as {@link ColorMap#VIRIDIS}. */
  public Figure colorMap(ColorMap map) {
    axes().palette =
        switch (map) {
          case VIRIDIS -> Palette.VIRIDIS;
          case GRAY -> Palette.GRAY;
          case DIVERGING -> Palette.DIVERGING;
        };
    return this;
  }

  /** Makes a unit, or a decade, as long on both axes, unless just one of them is logarithmic. */
  public Figure equalScales() {
    axes().equalScales = true;
    return this;
  }

  /** Leaves out the axes, with their labels, the frame and the grid lines. */
  public Figure hideAxes() {
    axes().axesShown = false;
    return this;
  }

  /** Sets the size in pixels, from 100 to 16,384 a side. Text keeps its own size. */
  public Figure size(int width, int height) {
    if (Math.min(width, height) < LEAST_SIDE || Math.max(width, height) > MOST_SIDE) {
      throw new IllegalArgumentException(
          "A figure's sides must be from %d to %d, not %d x %d."
              .formatted(LEAST_SIDE, MOST_SIDE, width, height));
    }
    this.width = width;
    this.height = height;
    return this;
  }

  /**
   * Writes a {@code .png} or {@code .svg} file, whole or not at all. It needs no display.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written
   * @throws IllegalStateException if the system has no fonts
   */
  public void save(Path file) {
    save(file, 1);
  }

  /**
   * Writes the same picture with {@code scale} times the pixels along each side, as for print. In
   * SVG, only heat maps, images and scatter plots of over 5,000 points have pixels.
   */
  public void save(Path file, double scale) {
    Pictures.requireFonts();
    Pictures.save(drawing(), width, height, scale, file);
  }

  Drawing drawing() {
    return grid != null
        ? new Grid(title, grid.columns(), grid.cells())
        : new Panel(
            title, List.copyOf(series), xAxis, yAxis, colorAxis, palette, equalScales, axesShown);
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** This figure, if it has axes of its own. */
  private Figure axes() {
    if (grid != null) {
      throw new IllegalStateException(
          "A grid has no layers or axes of its own. Set them on its figures, before making it.");
    }
    return this;
  }

  private Figure add(Layer layer) {
    axes().series.add(new Series(layer, Style.PLAIN));
    return this;
  }

  private Figure restyle(String method, UnaryOperator<Style> change) {
    if (axes().series.isEmpty() || series.getLast().layer() instanceof Raster) {
      throw new IllegalStateException(
          method + "() must follow a line, a scatter plot, a band, a histogram or vectors.");
    }
    Series last = series.removeLast();
    series.add(new Series(last.layer(), change.apply(last.style())));
    return this;
  }
}
