package dev.kiln.cli.display;

import dev.kiln.NDArray;
import dev.kiln.toolbox.plots.Axis;
import dev.kiln.toolbox.plots.Cells;
import dev.kiln.toolbox.plots.Palette;
import dev.kiln.toolbox.plots.Panel;
import dev.kiln.toolbox.plots.Pictures;
import dev.kiln.toolbox.plots.Raster;
import dev.kiln.toolbox.plots.Series;
import dev.kiln.toolbox.plots.Style;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;

/** A picture of a matrix, with numbered axes and a colour scale, drawn by the toolbox. */
public final class HeatMap {
  /** What a picture is of, and what its rows and its columns stand for. */
  public record Labels(String title, String rows, String columns) {}

  private static final int WIDTH = 840;
  private static final int HEIGHT = 760;
  private static final int MOST_CELLS = 1000;

  private HeatMap() {}

  /** Writes a PNG file. Where the system has no fonts it has no text, and a note says so. */
  public static void save(NDArray matrix, Labels labels, Path file, Consumer<String> notes) {
    if (matrix.size() == 0) {
      throw new IllegalArgumentException("Cannot draw " + file + ": the matrix is empty.");
    }
    System.setProperty("java.awt.headless", "true");
    long[] shape = matrix.shape();
    Cells cells = new Cells(matrix, MOST_CELLS);
    String size = shape[0] + " × " + shape[1];
    if (cells.rows() < shape[0] || cells.columns() < shape[1]) {
      size += ", averaged down to " + cells.rows() + " × " + cells.columns();
    }
    // Not a Figure, which refuses to lose its text.
    Panel panel =
        new Panel(
            labels.title() + "\n" + size,
            List.of(new Series(Raster.heatMap(cells), Style.PLAIN)),
            Axis.PLAIN.labelled(labels.columns()),
            Axis.PLAIN.labelled(labels.rows()),
            Axis.PLAIN,
            Palette.VIRIDIS,
            /* equalScales= */ false,
            /* axesShown= */ true);
    Pictures.save(panel, WIDTH, HEIGHT, 1, file);
    if (!Pictures.hasFonts()) {
      notes.accept(
          "%s has no labels, because Java found no font. %s %s"
              .formatted(file, Pictures.FONT_ADVICE, describeScale(cells)));
    }
  }

  private static String describeScale(Cells cells) {
    DoubleSummaryStatistics range = cells.values().filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0
        ? "No value is finite."
        : "Its scale runs from %s (dark) to %s (yellow).".formatted(range.getMin(), range.getMax());
  }
}
