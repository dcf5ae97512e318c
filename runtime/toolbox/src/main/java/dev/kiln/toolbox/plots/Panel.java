package dev.kiln.toolbox.plots;

import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * Layers on one pair of axes.
 *
 * @param equalScales whether a unit is as long on one axis as on the other
 */
public record Panel(
    String title,
    List<Series> series,
    Axis x,
    Axis y,
    Axis color,
    Palette palette,
    boolean equalScales,
    boolean axesShown)
    implements Drawing {
  @Override
  public void draw(Canvas canvas, Rectangle2D area) {
    new Layout(this, canvas).draw(area);
  }
}
