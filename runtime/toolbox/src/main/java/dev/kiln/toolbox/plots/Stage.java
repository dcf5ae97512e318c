package dev.kiln.toolbox.plots;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** A JFreeChart plot over a fixed area, to which layers add themselves in places from 0 to 1. */
public final class Stage {
  final Canvas canvas;
  final Rectangle2D area;
  final Scale x;
  final Scale y;
  final Scale color;
  final Palette palette;
  final XYPlot plot = new XYPlot(null, hiddenAxis(), hiddenAxis(), null);
  private int layers;

  Stage(Canvas canvas, Rectangle2D area, Scale x, Scale y, Scale color, Palette palette) {
    this.canvas = canvas;
    this.area = area;
    this.x = x;
    this.y = y;
    this.color = color;
    this.palette = palette;
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    // The axes go outside the area, where the layout has left room for them.
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Theme.INK);
    plot.setOutlineStroke(Theme.HAIRLINE);
    plot.setDomainGridlinePaint(Theme.GRID);
    plot.setDomainGridlineStroke(Theme.HAIRLINE);
    plot.setRangeGridlinePaint(Theme.GRID);
    plot.setRangeGridlineStroke(Theme.HAIRLINE);
  }

  private static NumberAxis hiddenAxis() {
    NumberAxis axis = new NumberAxis();
    axis.setRange(0, 1);
    axis.setVisible(false);
    // Or it would measure text for ticks that it never draws, which fails without fonts.
    axis.setAutoTickUnitSelection(false);
    return axis;
  }

  /** The horizontal coordinate of a place. */
  double across(double place) {
    return area.getX() + place * area.getWidth();
  }

  /** The vertical coordinate of a place. */
  double down(double place) {
    return area.getMaxY() - place * area.getHeight();
  }

  void add(XYDataset places, XYItemRenderer renderer) {
    plot.setDataset(layers, places);
    plot.setRenderer(layers++, renderer);
  }

  void add(double[] xPlaces, double[] yPlaces, XYItemRenderer renderer) {
    DefaultXYDataset places = new DefaultXYDataset();
    places.addSeries("", new double[][] {xPlaces, yPlaces});
    add(places, renderer);
  }

  /** Adds a layer that draws itself in one piece, clipped to the area. */
  void add(Runnable painter) {
    add(new double[] {0.5}, new double[] {0.5}, new Whole(painter));
  }

  /** Adds a layer that is one filled shape. */
  void fill(Shape shape, Color paint) {
    add(
        () -> {
          canvas.pen().setPaint(paint);
          canvas.pen().fill(shape);
        });
  }

  void draw() {
    plot.draw(canvas.pen(), area.getBounds2D(), null, null, null);
  }

  @SuppressWarnings("serial") // It is never serialized.
  private static final class Whole extends AbstractXYItemRenderer {
    private final Runnable painter;

    Whole(Runnable painter) {
      this.painter = painter;
    }

    @Override
    public void drawItem(
        Graphics2D pen,
        XYItemRendererState state,
        Rectangle2D area,
        PlotRenderingInfo info,
        XYPlot plot,
        ValueAxis x,
        ValueAxis y,
        XYDataset data,
        int series,
        int item,
        CrosshairState crosshair,
        int pass) {
      painter.run();
    }
  }
}
