package dev.kiln.toolbox.plots;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** A JFreeChart axis over the places from 0 to 1, with the ticks of a {@link Scale}. */
@SuppressWarnings("serial") // It is never serialized.
final class Ruler extends NumberAxis {
  private static final int TICK = 4;
  private static final int TEXT_GAP = 7;
  private static final int LEAST_SPACING = 36;
  private static final int MOST_PARTS = 10;
  private static final int LINE_HEIGHT = 18;
  private static final int LABEL_GAP = 8;

  private final List<NumberTick> ticks;
  private final double widest;
  private final double depth;

  /** An axis of about the given length. */
  Ruler(Canvas canvas, Scale scale, String label, RectangleEdge edge, double length) {
    boolean level = edge.equals(RectangleEdge.BOTTOM);
    int parts = Math.clamp((int) (length / LEAST_SPACING), 3, MOST_PARTS);
    List<Ticks.Tick> chosen = Ticks.along(scale, parts);
    while (level && parts > 2 && crowded(canvas, chosen, length)) {
      chosen = Ticks.along(scale, --parts);
    }
    TextAnchor anchor =
        level
            ? TextAnchor.TOP_CENTER
            : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    ticks = chosen.stream().map(tick -> convert(tick, scale, anchor)).toList();
    widest = widest(canvas, chosen);
    boolean labelled = canvas.hasText() && !label.isEmpty();
    depth =
        (level ? Theme.SMALL.getSize() : widest)
            + TEXT_GAP
            + (labelled ? LINE_HEIGHT + LABEL_GAP : 0);

    setRange(0, 1);
    setLabel(labelled ? canvas.fit(label, Theme.LABEL, length) : null);
    setTickLabelsVisible(canvas.hasText());
    setTickLabelFont(Theme.SMALL);
    setTickLabelPaint(Theme.INK);
    setTickLabelInsets(
        level ? new RectangleInsets(TICK, 0, 0, 0) : new RectangleInsets(0, TEXT_GAP, 0, TEXT_GAP));
    setTickMarkPaint(Theme.INK);
    setTickMarkStroke(Theme.HAIRLINE);
    setTickMarkOutsideLength(TICK);
    setMinorTickMarksVisible(true);
    setAxisLineVisible(false);
  }

  private static NumberTick convert(Ticks.Tick tick, Scale scale, TextAnchor anchor) {
    boolean minor = tick.label().isEmpty();
    return new NumberTick(
        minor ? TickType.MINOR : TickType.MAJOR,
        Math.clamp(scale.place(tick.value()), 0, 1),
        tick.label().replace('-', '−'),
        anchor,
        anchor,
        0);
  }

  private static boolean crowded(Canvas canvas, List<Ticks.Tick> ticks, double length) {
    long labels = ticks.stream().filter(tick -> !tick.label().isEmpty()).count();
    return (double) labels * (widest(canvas, ticks) + 2 * TEXT_GAP) > length;
  }

  private static double widest(Canvas canvas, List<Ticks.Tick> ticks) {
    return ticks.stream()
        .mapToDouble(tick -> canvas.widthOf(tick.label().replace('-', '−'), Theme.SMALL))
        .max()
        .orElse(0);
  }

  /** The room it takes beside the plot. */
  double depth() {
    return depth;
  }

  /** How far the label of a level axis's last tick may stick out. */
  double overhang() {
    return widest / 2;
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D pen, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return ticks;
  }

  /** JFreeChart would draw an upright label as outlines, which are not text in SVG. */
  @Override
  protected AxisState drawLabel(
      @Nullable String label,
      Graphics2D pen,
      Rectangle2D whole,
      Rectangle2D area,
      RectangleEdge edge,
      AxisState state) {
    if (label != null) {
      AffineTransform saved = pen.getTransform();
      if (edge.equals(RectangleEdge.BOTTOM)) {
        pen.translate(area.getCenterX(), area.getMaxY() + depth - LINE_HEIGHT / 2.0);
      } else {
        double distance = depth - LINE_HEIGHT / 2.0;
        boolean left = edge.equals(RectangleEdge.LEFT);
        pen.translate(left ? area.getX() - distance : area.getMaxX() + distance, area.getCenterY());
        pen.transform(AffineTransform.getQuadrantRotateInstance(-1));
      }
      pen.setFont(Theme.LABEL);
      pen.setPaint(Theme.INK);
      TextUtils.drawAlignedString(label, pen, 0, 0, TextAnchor.CENTER);
      pen.setTransform(saved);
    }
    return state;
  }
}
