package dev.kiln.toolbox.plots;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/**
 * Where a drawing goes.
 *
 * @param scale the pixels to a unit of length
 * @param hasText false on a system without fonts, where even measuring text fails
 */
public record Canvas(Graphics2D pen, double scale, boolean hasText) {
  double widthOf(String text, Font font) {
    return hasText ? font.getStringBounds(text, pen.getFontRenderContext()).getWidth() : 0;
  }

  /** The text on one line, with an ellipsis in place of what does not fit. */
  String fit(String text, Font font, double room) {
    String line = printable(text).replace('\n', ' ');
    if (widthOf(line, font) <= room) {
      return line;
    }
    int end = 0;
    while (widthOf(line.substring(0, line.offsetByCodePoints(end, 1)) + "…", font) <= room) {
      end = line.offsetByCodePoints(end, 1);
    }
    return line.substring(0, end) + "…";
  }

  /** Replaces with spaces the characters that no font draws and XML forbids. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]", " ");
  }

  /** Stretches an image over an area whose edges are whole numbers. */
  void paste(BufferedImage image, Rectangle2D area) {
    pen.drawImage(
        image,
        (int) area.getX(),
        (int) area.getY(),
        (int) area.getWidth(),
        (int) area.getHeight(),
        null);
  }
}
