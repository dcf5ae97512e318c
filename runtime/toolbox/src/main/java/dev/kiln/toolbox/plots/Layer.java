package dev.kiln.toolbox.plots;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jfree.chart.LegendItem;

/** One set of data in a figure, copied from the caller's arrays. */
public sealed interface Layer permits Line, Scatter, Band, Bars, Arrows, Raster {
  /** Tells each axis, and the colour scale, what it must show. */
  void cover(Extent x, Extent y, Extent color);

  /**
   * How far it draws from its {@linkplain Extent#anchor anchors} in a plot, in the plot's units.
   */
  default double reach(Extent x, Extent y, Rectangle2D plot) {
    return 0;
  }

  /** Adds itself to a plot, above what is there. */
  void addTo(Stage stage, Style style);

  /** Its entry in the legend, if it can have one. */
  Optional<LegendItem> key(Style style);

  /** Whether the figure needs a colour scale for it. */
  default boolean usesColorScale() {
    return false;
  }

  /** Whether any value that it colours has no place on the colour scale. */
  default boolean hasOffScaleColors(boolean log) {
    return false;
  }
}
