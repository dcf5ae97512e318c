package dev.kiln.toolbox.plots;

/**
 * How a layer looks.
 *
 * @param label its name in the legend, or an empty string
 * @param rgb its colour, or {@link #AUTOMATIC}
 */
public record Style(String label, int rgb, boolean dashed) {
  static final int AUTOMATIC = -1;

  /** Solid, in the next colour, and not in the legend. */
  public static final Style PLAIN = new Style("", AUTOMATIC, false);

  /** The same, with another label. */
  public Style labelled(String text) {
    return new Style(text, rgb, dashed);
  }

  /** The same, in another colour. */
  public Style colored(int color) {
    return new Style(label, color, dashed);
  }

  /** The same, but dashed. */
  public Style withDashes() {
    return new Style(label, rgb, true);
  }
}
