package dev.kiln.toolbox.plots;

import dev.kiln.NDArray;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItem;

/** The area between two curves. A NaN is a gap, and an infinite bound runs off the plot. */
public final class Band implements Layer {
  private static final double OPACITY = 0.22;

  private final double[] xs;
  private final double[] lows;
  private final double[] highs;

  /** Copies the curves. */
  public Band(NDArray x, NDArray low, NDArray high) {
    xs = Inputs.vector("x of a band", x);
    lows = Inputs.vector("low curve of a band", low, xs.length, "x");
    highs = Inputs.vector("high curve of a band", high, xs.length, "x");
  }

  @Override
  public void cover(Extent x, Extent y, Extent color) {
    for (int i = 0; i < xs.length; i++) {
      if (x.shows(xs[i]) && !isGap(i)) {
        x.edge(xs[i]);
        y.point(lows[i]);
        y.point(highs[i]);
      }
    }
  }

  private boolean isGap(int i) {
    return Double.isNaN(lows[i]) || Double.isNaN(highs[i]);
  }

  @Override
  public void addTo(Stage stage, Style style) {
    double[] across =
        IntStream.range(0, xs.length)
            .mapToDouble(i -> isGap(i) ? Double.NaN : stage.x.place(xs[i]))
            .toArray();
    double[] lower = Arrays.stream(lows).map(stage.y::reach).toArray();
    double[] upper = Arrays.stream(highs).map(stage.y::reach).toArray();
    int[] kept =
        IntStream.concat(
                IntStream.of(Thinning.keep(stage, across, lower)),
                IntStream.of(Thinning.keep(stage, across, upper)))
            .sorted()
            .distinct()
            .toArray();
    Path2D outline = new Path2D.Double();
    int first = 0;
    for (int end = 0; end <= kept.length; end++) {
      if (end == kept.length || Double.isNaN(across[kept[end]])) {
        if (end > first) {
          outline.moveTo(stage.across(across[kept[first]]), stage.down(lower[kept[first]]));
          for (int k = first; k < end; k++) {
            outline.lineTo(stage.across(across[kept[k]]), stage.down(upper[kept[k]]));
          }
          for (int k = end - 1; k > first; k--) {
            outline.lineTo(stage.across(across[kept[k]]), stage.down(lower[kept[k]]));
          }
          outline.closePath();
        }
        first = end + 1;
      }
    }
    stage.fill(outline, Theme.translucent(style.rgb(), OPACITY));
  }

  @Override
  public Optional<LegendItem> key(Style style) {
    return Optional.of(swatch(style, OPACITY));
  }

  /** The legend's entry for a filled area. */
  static LegendItem swatch(Style style, double opacity) {
    return new LegendItem(
        style.label(),
        null,
        null,
        null,
        new Rectangle2D.Double(-9, -5, 18, 10),
        Theme.translucent(style.rgb(), opacity));
  }
}
