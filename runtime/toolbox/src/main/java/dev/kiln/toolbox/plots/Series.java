package dev.kiln.toolbox.plots;

import java.util.ArrayList;
import java.util.List;

/** A layer with its style. */
public record Series(Layer layer, Style style) {
  /** After Okabe and Ito's colours, which stay apart with colour blindness. */
  private static final int[] COLORS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x555555
  };

  private static final int ARROWS = 0x222222;

  /** Gives a colour to each that has none. The n-th band takes that of the n-th line. */
  static List<Series> colored(List<Series> all) {
    List<Series> result = new ArrayList<>(all);
    List<Integer> ofLines = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < all.size(); i++) {
      Layer layer = all.get(i).layer();
      if (all.get(i).isAutomatic() && !(layer instanceof Band || layer instanceof Raster)) {
        boolean neutral = layer instanceof Arrows || layer.usesColorScale();
        result.set(i, all.get(i).in(neutral ? ARROWS : COLORS[next++ % COLORS.length]));
      }
      if (layer instanceof Line) {
        ofLines.add(result.get(i).style().rgb());
      }
    }
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).layer() instanceof Band) {
        int rgb = ofLines.isEmpty() ? COLORS[next++ % COLORS.length] : ofLines.removeFirst();
        result.set(i, all.get(i).isAutomatic() ? all.get(i).in(rgb) : all.get(i));
      }
    }
    return result;
  }

  private boolean isAutomatic() {
    return style.rgb() == Style.AUTOMATIC;
  }

  private Series in(int rgb) {
    return new Series(layer, style.colored(rgb));
  }
}
