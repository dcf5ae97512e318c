package dev.kiln.toolbox.plots;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.awt.Color;
import java.util.Arrays;
import java.util.Optional;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/** The bars of a histogram. They are translucent, so that two histograms can overlap. */
public final class Bars implements Layer {
  private static final double OPACITY = 0.7;

  /** Narrower bars would be all outline. */
  private static final int LEAST_OUTLINED_WIDTH = 6;

  private final double[] counts;
  private final double[] edges;

  /** Copies the counts and their edges. */
  public Bars(NDArray.Histogram histogram) {
    counts = Inputs.vector("counts of a histogram", histogram.counts());
    edges =
        Inputs.vector(
            "edges of a histogram", histogram.edges(), counts.length + 1L, "count and one more");
  }

  /** Counts the finite values in equal bins. */
  public static Bars of(NDArray values, int bins) {
    if (bins < 1) {
      throw new IllegalArgumentException("A histogram needs at least one bin, not " + bins + ".");
    }
    NDArray all = Inputs.real("values of a histogram", values).flatten();
    NDArray numbers = all.dtype() == DType.BOOL ? all.astype(DType.U8) : all;
    return new Bars(numbers.get(numbers.isFinite()).histogram(bins));
  }

  @Override
  public void cover(Extent x, Extent y, Extent color) {
    Arrays.stream(edges).forEach(x::point);
    Arrays.stream(counts).forEach(y::point);
    y.edge(0);
    if (y.isLog()) {
      // Room for the shortest bar to stand in.
      Arrays.stream(counts).forEach(count -> y.edge(count / 2));
    }
  }

  @Override
  public void addTo(Stage stage, Style style) {
    XYIntervalSeries bars = new XYIntervalSeries("", false, true);
    double base = inside(stage.y.reach(0));
    for (int i = 0; i < counts.length; i++) {
      double left = inside(stage.x.reach(edges[i]));
      double right = inside(stage.x.reach(edges[i + 1]));
      double top = inside(stage.y.place(counts[i]));
      if (counts[i] != 0 && !Double.isNaN(left + right + top)) {
        bars.add(
            Math.clamp(left, 0, 1),
            Math.min(left, right),
            Math.max(left, right),
            top,
            Math.min(base, top),
            Math.max(base, top));
      }
    }
    XYIntervalSeriesCollection places = new XYIntervalSeriesCollection();
    places.addSeries(bars);
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setUseYInterval(true);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    renderer.setSeriesPaint(0, Theme.translucent(style.rgb(), OPACITY));
    renderer.setSeriesOutlinePaint(0, Color.WHITE);
    renderer.setSeriesOutlineStroke(0, Theme.HAIRLINE);
    renderer.setDrawBarOutline(stage.area.getWidth() / counts.length >= LEAST_OUTLINED_WIDTH);
    stage.add(places, renderer);
  }

  private static double inside(double place) {
    return Math.clamp(place, -0.01, 1.01);
  }

  @Override
  public Optional<LegendItem> key(Style style) {
    return Optional.of(Band.swatch(style, OPACITY));
  }
}
