package dev.kiln.toolbox.plots;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.LegendItem;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;

/** Shares an area among a panel's heading, axes, plot and colour scale, and draws them. */
final class Layout {
  /** Room for tick labels of four or five characters, so that the plots of a grid line up. */
  private static final int LEAST_TICK_ROOM = 40;

  /** Equal scales give way before a plot gets thinner than this. */
  private static final int LEAST_SIDE = 24;

  /** Half a tick label, which sticks out above the plot. */
  private static final int HEADROOM = 6;

  /** Wider axes change the plot's size, through their labels or equal scales, and so the reach. */
  private static final int WIDENINGS = 3;

  private final Panel panel;
  private final Canvas canvas;
  private final List<Series> series;
  private final Extent across;
  private final Extent up;
  private final Scale color;
  private final @Nullable ColorBar bar;
  private Scale x;
  private Scale y;

  Layout(Panel panel, Canvas canvas) {
    this.panel = panel;
    this.canvas = canvas;
    series = Series.colored(panel.series());
    across = new Extent(panel.x());
    up = new Extent(panel.y());
    Extent values = new Extent(panel.color());
    List<Layer> layers = series.stream().map(Series::layer).toList();
    layers.forEach(layer -> layer.cover(across, up, values));
    if (panel.palette() == Palette.DIVERGING) {
      values.centre();
    }
    x = across.scale();
    y = up.scale();
    color = values.scale();
    boolean offScale = layers.stream().anyMatch(layer -> layer.hasOffScaleColors(color.log()));
    bar =
        layers.stream().anyMatch(Layer::usesColorScale)
            ? new ColorBar(canvas, color, panel.palette(), panel.color().label(), offScale)
            : null;
  }

  void draw(Rectangle2D area) {
    double width = area.getWidth() - 2 * Theme.MARGIN;
    Heading heading =
        new Heading(canvas, width).title(panel.title(), Theme.TITLE).legend(keys(width));
    double top = heading.height() + HEADROOM;
    Rectangle2D room =
        new Rectangle2D.Double(
            area.getX() + Theme.MARGIN,
            area.getY() + Theme.MARGIN + top,
            width,
            area.getHeight() - 2 * Theme.MARGIN - top);
    // Ticks depend on the plot's size, and the size on their labels. Two rounds settle both.
    Rectangle2D plot = widen(room, fit(room, fit(room, room)));
    double slack = Math.max(0, (width - heading.width()) / 2);
    heading.draw(
        Math.clamp(plot.getCenterX(), room.getCenterX() - slack, room.getCenterX() + slack),
        plot.getY() - top);

    Stage stage = new Stage(canvas, plot, x, y, color, panel.palette());
    if (panel.axesShown()) {
      stage.plot.setDomainAxis(bottom(plot));
      stage.plot.setRangeAxis(left(plot));
    }
    stage.plot.setOutlineVisible(panel.axesShown());
    stage.plot.setDomainGridlinesVisible(panel.axesShown());
    stage.plot.setRangeGridlinesVisible(panel.axesShown());
    series.forEach(each -> each.layer().addTo(stage, each.style()));
    stage.draw();
    if (bar != null) {
      bar.draw(plot);
    }
  }

  /** Widens the axes for layers that reach beyond their points, and returns the plot for them. */
  private Rectangle2D widen(Rectangle2D room, Rectangle2D guess) {
    Rectangle2D plot = guess;
    for (int round = 0; round < WIDENINGS; round++) {
      double reach = 0;
      for (Series each : series) {
        reach = Math.max(reach, each.layer().reach(across, up, plot));
      }
      if (reach == 0) {
        break;
      }
      x = across.scale(reach / plot.getWidth());
      y = up.scale(reach / plot.getHeight());
      plot = fit(room, plot);
    }
    return plot;
  }

  private List<LegendItem> keys(double width) {
    return series.stream()
        .filter(each -> !each.style().label().isEmpty())
        .flatMap(
            each -> {
              String label = canvas.fit(each.style().label(), Theme.SMALL, width - 2 * LEAST_SIDE);
              return each.layer().key(each.style().labelled(label)).stream();
            })
        .toList();
  }

  private Ruler bottom(Rectangle2D plot) {
    return new Ruler(canvas, x, panel.x().label(), RectangleEdge.BOTTOM, plot.getWidth());
  }

  private Ruler left(Rectangle2D plot) {
    return new Ruler(canvas, y, panel.y().label(), RectangleEdge.LEFT, plot.getHeight());
  }

  /** The plot that fits in the room beside the axes that a plot like {@code guess} would have. */
  private Rectangle2D fit(Rectangle2D room, Rectangle2D guess) {
    double left = 0;
    double right = bar == null ? 0 : bar.depth(guess.getHeight());
    double below = bar == null ? 0 : HEADROOM;
    if (panel.axesShown()) {
      Ruler bottom = bottom(guess);
      left =
          Math.max(
              left(guess).depth(),
              LEAST_TICK_ROOM + (panel.y().label().isEmpty() ? 0 : LEAST_SIDE));
      right = Math.max(right, bottom.overhang());
      below = bottom.depth();
    }
    double fullWidth = Math.max(LEAST_SIDE, room.getWidth() - left - right);
    double fullHeight = Math.max(LEAST_SIDE, room.getHeight() - below);
    double width = fullWidth;
    double height = fullHeight;
    if (panel.equalScales() && x.log() == y.log()) {
      double aspect = Math.abs(x.span() / y.span());
      width = Math.clamp(fullHeight * aspect, LEAST_SIDE, fullWidth);
      height = Math.clamp(fullWidth / aspect, LEAST_SIDE, fullHeight);
    }
    // Centred on its own where there is room, so that a colour scale does not push it out of line.
    double indent = left + Math.clamp((room.getWidth() - width) / 2 - left, 0, fullWidth - width);
    return new Rectangle2D.Double(
        Math.rint(room.getX() + indent),
        Math.rint(room.getY() + (fullHeight - height) / 2),
        Math.rint(width),
        Math.rint(height));
  }
}
