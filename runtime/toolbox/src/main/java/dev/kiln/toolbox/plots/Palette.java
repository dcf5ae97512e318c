package dev.kiln.toolbox.plots;

/** The colours of a colour scale, from low to high. */
public enum Palette {
  /** Evenly spaced colours of viridis, which reads in grey and with colour blindness. */
  VIRIDIS(
      0xE8262A, 0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30,
      0xFDE725),
  /** Black to white. */
  GRAY(0xE8262A, 0x000000, 0xFFFFFF),
  /** Blue through white to red. */
  DIVERGING(0x000000, 0x1F4E9C, 0x7FB2D8, 0xF7F7F7, 0xEE9677, 0xAA1529);

  /** The shades of a scale. With one more for what is not finite, an index fits a byte. */
  static final int SHADES = 255;

  @SuppressWarnings("ImmutableEnumChecker") // Nothing writes to it after the constructor.
  private final int[] colors = new int[SHADES + 1];

  /** {@code notFinite} is a colour that the stops never come near. */
  Palette(int notFinite, int... stops) {
    for (int shade = 0; shade < SHADES; shade++) {
      double position = shade * (stops.length - 1.0) / (SHADES - 1);
      int stop = Math.min((int) position, stops.length - 2);
      for (int shift = 0; shift < 24; shift += 8) {
        int from = (stops[stop] >> shift) & 0xFF;
        int to = (stops[stop + 1] >> shift) & 0xFF;
        colors[shade] |= (int) Math.round(from + (to - from) * (position - stop)) << shift;
      }
    }
    colors[SHADES] = notFinite;
  }

  /** The index of the colour for a place on the scale, or for NaN. */
  static int shadeAt(double place) {
    return Double.isNaN(place) ? SHADES : (int) Math.round(Math.clamp(place, 0, 1) * (SHADES - 1));
  }

  int rgbAt(double place) {
    return colors[shadeAt(place)];
  }

  int[] colors() {
    return colors.clone();
  }
}
