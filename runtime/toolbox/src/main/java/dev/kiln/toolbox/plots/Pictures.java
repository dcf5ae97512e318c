package dev.kiln.toolbox.plots;

import dev.kiln.formats.AtomicFile;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Turns drawings into bitmaps and files. */
public final class Pictures {
  /** How to mend a system on which {@link #hasFonts} is false. */
  public static final String FONT_ADVICE =
      "Install fontconfig and a font (Debian: fontconfig fonts-dejavu-core).";

  private static final long MOST_PIXELS = 1 << 28;

  private Pictures() {}

  /** Whether text can be drawn. */
  public static boolean hasFonts() {
    Screen.settle();
    Graphics2D pen;
    try {
      pen = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    } catch (AWTError | LinkageError e) {
      throw new IllegalStateException(
          "Cannot draw, because Java's graphics were started on a display that does not work."
              + " Unset DISPLAY, or pass -Djava.awt.headless=true.",
          e);
    }
    try {
      pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 1));
      pen.drawString("0", 0, 0);
      return true;
    } catch (RuntimeException | LinkageError | InternalError e) {
      // Which of these the JDK throws depends on whether the fonts or their libraries are missing.
      return false;
    } finally {
      pen.dispose();
    }
  }

  /** Refuses to go on where a figure would lose its text. */
  public static void requireFonts() {
    if (!hasFonts()) {
      throw new IllegalStateException(
          "Cannot draw a figure, because Java found no font. " + FONT_ADVICE);
    }
  }

  /** Writes a PNG or an SVG file, by its extension. Without fonts, it has no text. */
  public static void save(Drawing drawing, int width, int height, double scale, Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (!name.endsWith(".png") && !name.endsWith(".svg")) {
      throw new IllegalArgumentException(
          "Cannot save a figure as " + file + ": the name must end in .png or .svg.");
    }
    if (!(scale > 0) || width * scale * height * scale > MOST_PIXELS) {
      throw new IllegalArgumentException(
          "Cannot save %s at a scale of %s: it must be positive, and give at most %d pixels."
              .formatted(file, scale, MOST_PIXELS));
    }
    Screen.settle();
    if (name.endsWith(".png")) {
      BufferedImage image = render(drawing, width, height, scale);
      AtomicFile.write(file, out -> writePng(image, out));
    } else {
      boolean hasText = hasFonts();
      Svg svg = Svg.blank();
      paint(drawing, new Canvas(svg, scale, hasText), width, height);
      AtomicFile.write(file, out -> svg.write(width, height, out));
    }
  }

  static int pixels(int units, double scale) {
    return (int) Math.max(1, Math.round(units * scale));
  }

  static BufferedImage render(Drawing drawing, int width, int height, double scale) {
    boolean hasText = hasFonts();
    BufferedImage image =
        new BufferedImage(pixels(width, scale), pixels(height, scale), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    try {
      pen.scale(scale, scale);
      paint(drawing, new Canvas(pen, scale, hasText), width, height);
    } finally {
      pen.dispose();
    }
    return image;
  }

  private static void paint(Drawing drawing, Canvas canvas, int width, int height) {
    Graphics2D pen = canvas.pen();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    // So that text takes the same room at every scale.
    pen.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    pen.setPaint(Color.WHITE);
    pen.fillRect(0, 0, width + 1, height + 1);
    drawing.draw(canvas, new Rectangle2D.Double(0, 0, width, height));
  }

  static void writePng(RenderedImage image, OutputStream out) throws IOException {
    try (ImageOutputStream png = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", png);
    }
  }
}
