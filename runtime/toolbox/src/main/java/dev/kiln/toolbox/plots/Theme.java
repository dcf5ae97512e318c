package dev.kiln.toolbox.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;

/** The look of every figure. It starts AWT, so only code that draws may touch it. */
final class Theme {
  static final int MARGIN = 12;

  static final Color INK = new Color(0x222222);
  static final Color GRID = new Color(0xE6E6E6);
  static final Stroke HAIRLINE = new BasicStroke(1);

  static final Font GRID_TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 18);
  static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 15);
  static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private Theme() {}

  static Color translucent(int rgb, double opacity) {
    return new Color((int) Math.round(255 * opacity) << 24 | rgb, true);
  }
}
