package dev.kiln.toolbox.plots;

import dev.kiln.NDArray;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jspecify.annotations.Nullable;

/** A dot at each point, in one colour or coloured by a value. */
public final class Scatter implements Layer {
  /**
   * Above this many, dots shrink and become one bitmap: as shapes they take 300 bytes of SVG each.
   */
  private static final int MANY = 5000;

  private static final double RADIUS = 3;
  private static final double SMALL_RADIUS = 1.5;

  private final double[] xs;
  private final double[] ys;
  private final double @Nullable [] values;

  /** Copies the points, and the values that colour them if there are any. */
  public Scatter(NDArray x, NDArray y, @Nullable NDArray values) {
    xs = Inputs.vector("x of a scatter plot", x);
    ys = Inputs.vector("y of a scatter plot", y, xs.length, "x");
    this.values =
        values == null ? null : Inputs.vector("values of a scatter plot", values, xs.length, "x");
  }

  /** Covers the points that have a place on both axes. */
  static void cover(double[] xs, double[] ys, Extent x, Extent y) {
    for (int i = 0; i < xs.length; i++) {
      if (x.shows(xs[i]) && y.shows(ys[i])) {
        x.point(xs[i]);
        y.point(ys[i]);
      }
    }
  }

  @Override
  public void cover(Extent x, Extent y, Extent color) {
    cover(xs, ys, x, y);
    if (values != null) {
      Arrays.stream(values).forEach(color::edge);
    }
  }

  @Override
  public void addTo(Stage stage, Style style) {
    double[] across = Arrays.stream(xs).map(stage.x::place).toArray();
    double[] up = Arrays.stream(ys).map(stage.y::place).toArray();
    IntFunction<Color> colors =
        i ->
            new Color(
                values == null ? style.rgb() : stage.palette.rgbAt(stage.color.place(values[i])));
    if (xs.length > MANY) {
      BufferedImage cloud = cloud(stage, across, up, colors);
      stage.add(() -> stage.canvas.paste(cloud, stage.area));
      return;
    }
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(false, true) {
          @Override
          public Paint getItemPaint(int series, int i) {
            return colors.apply(i);
          }
        };
    renderer.setDrawOutlines(false);
    renderer.setSeriesShape(0, dot(0, 0, RADIUS));
    stage.add(across, up, renderer);
  }

  private static BufferedImage cloud(
      Stage stage, double[] across, double[] up, IntFunction<Color> colors) {
    double scale = stage.canvas.scale();
    int width = Pictures.pixels((int) stage.area.getWidth(), scale);
    int height = Pictures.pixels((int) stage.area.getHeight(), scale);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHints(stage.canvas.pen().getRenderingHints());
    for (int i : uppermost(stage, across, up)) {
      pen.setPaint(colors.apply(i));
      pen.fill(dot(across[i] * width, (1 - up[i]) * height, SMALL_RADIUS * scale));
    }
    pen.dispose();
    return image;
  }

  /** The last point in each square of the plot, which is half a small dot wide. */
  private static int[] uppermost(Stage stage, double[] across, double[] up) {
    int columns = (int) (stage.area.getWidth() / SMALL_RADIUS);
    int rows = (int) (stage.area.getHeight() / SMALL_RADIUS);
    BitSet taken = new BitSet();
    BitSet kept = new BitSet();
    for (int i = across.length - 1; i >= 0; i--) {
      if (across[i] >= 0 && across[i] <= 1 && up[i] >= 0 && up[i] <= 1) {
        int row = (int) (up[i] * rows);
        int square = row * (columns + 1) + (int) (across[i] * columns);
        kept.set(i, !taken.get(square));
        taken.set(square);
      }
    }
    return kept.stream().toArray();
  }

  @Override
  public Optional<LegendItem> key(Style style) {
    return Optional.of(
        new LegendItem(style.label(), null, null, null, dot(0, 0, RADIUS), new Color(style.rgb())));
  }

  private static Shape dot(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  @Override
  public boolean usesColorScale() {
    return values != null;
  }

  @Override
  public boolean hasOffScaleColors(boolean log) {
    return values != null && !Arrays.stream(values).allMatch(value -> Scale.shows(value, log));
  }
}
