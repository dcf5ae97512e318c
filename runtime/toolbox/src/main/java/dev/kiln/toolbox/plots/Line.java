package dev.kiln.toolbox.plots;

import dev.kiln.NDArray;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.Optional;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;

/** Points joined in order, with a gap at each that has no place. */
public final class Line implements Layer {
  private static final float WIDTH = 1.8f;

  private final double[] xs;
  private final double[] ys;

  /** Copies the points. */
  public Line(NDArray x, NDArray y) {
    xs = Inputs.vector("x of a line", x);
    ys = Inputs.vector("y of a line", y, xs.length, "x");
  }

  @Override
  public void cover(Extent x, Extent y, Extent color) {
    Scatter.cover(xs, ys, x, y);
  }

  @Override
  public void addTo(Stage stage, Style style) {
    double[] allAcross = Arrays.stream(xs).map(stage.x::place).toArray();
    double[] allUp = Arrays.stream(ys).map(stage.y::place).toArray();
    int[] kept = Thinning.keep(stage, allAcross, allUp);
    double[] across = Thinning.take(allAcross, kept);
    double[] up = Thinning.take(allUp, kept);
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer() {
          /** A point between two gaps would vanish without a dot. */
          @Override
          public boolean getItemShapeVisible(int series, int i) {
            return isGap(i - 1) && isGap(i + 1);
          }

          private boolean isGap(int i) {
            return i < 0 || i == across.length || Double.isNaN(across[i] + up[i]);
          }
        };
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setDrawOutlines(false);
    renderer.setSeriesPaint(0, new Color(style.rgb()));
    renderer.setSeriesStroke(0, stroke(style));
    renderer.setSeriesShape(0, new Ellipse2D.Double(-WIDTH, -WIDTH, 2 * WIDTH, 2 * WIDTH));
    stage.add(across, up, renderer);
  }

  @Override
  public Optional<LegendItem> key(Style style) {
    return Optional.of(
        new LegendItem(
            style.label(),
            null,
            null,
            null,
            new Line2D.Double(-11, 0, 11, 0),
            stroke(style),
            new Color(style.rgb())));
  }

  private static Stroke stroke(Style style) {
    float[] dashes = style.dashed() ? new float[] {6, 3} : null;
    return new BasicStroke(WIDTH, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
