package dev.kiln.toolbox.plots;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.ui.RectangleEdge;

/** The colour scale, to the right of a plot and as tall. */
final class ColorBar {
  private static final int GAP = 16;
  private static final int WIDTH = 16;

  private final Canvas canvas;
  private final Scale scale;
  private final Palette palette;
  private final String label;

  /** What the colour that is not on the scale stands for, or nothing if it is not used. */
  private final String offScale;

  ColorBar(Canvas canvas, Scale scale, Palette palette, String label, boolean hasOffScale) {
    this.canvas = canvas;
    this.scale = scale;
    this.palette = palette;
    this.label = label;
    this.offScale = hasOffScale ? (scale.log() ? "NaN, ∞, ≤ 0" : "NaN, ±∞") : "";
  }

  /** The room it takes beside a plot of the given height. */
  double depth(double height) {
    return GAP + WIDTH + Math.max(ruler(height).depth(), canvas.widthOf(offScale, Theme.SMALL) + 6);
  }

  private Ruler ruler(double height) {
    return new Ruler(canvas, scale, label, RectangleEdge.RIGHT, height);
  }

  void draw(Rectangle2D plot) {
    double left = plot.getMaxX() + GAP;
    double height = plot.getHeight() - (offScale.isEmpty() ? 0 : WIDTH + GAP);
    Rectangle2D area = new Rectangle2D.Double(left, plot.getY(), WIDTH, height);
    BufferedImage shades = Raster.blank(palette, 1, Palette.SHADES);
    for (int shade = 0; shade < Palette.SHADES; shade++) {
      shades.getRaster().setSample(0, Palette.SHADES - 1 - shade, 0, shade);
    }
    Stage stage = new Stage(canvas, area, scale, scale, scale, palette);
    stage.plot.setRangeAxis(ruler(height));
    stage.plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    stage.add(() -> canvas.paste(shades, area));
    stage.draw();
    if (!offScale.isEmpty()) {
      canvas.pen().setPaint(new Color(palette.rgbAt(Double.NaN)));
      canvas.pen().fill(new Rectangle2D.Double(left, plot.getMaxY() - WIDTH, WIDTH, WIDTH));
      if (canvas.hasText()) {
        canvas.pen().setPaint(Theme.INK);
        canvas.pen().setFont(Theme.SMALL);
        canvas.pen().drawString(offScale, (float) left + WIDTH + 6, (float) plot.getMaxY() - 4);
      }
    }
  }
}
