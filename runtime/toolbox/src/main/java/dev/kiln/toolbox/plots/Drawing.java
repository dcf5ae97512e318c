package dev.kiln.toolbox.plots;

import java.awt.geom.Rectangle2D;

/** A figure as it was at one moment, which can be drawn at any size. */
public sealed interface Drawing permits Panel, Grid {
  /** The title, or an empty string. */
  String title();

  /** Draws it within an area. */
  void draw(Canvas canvas, Rectangle2D area);
}
