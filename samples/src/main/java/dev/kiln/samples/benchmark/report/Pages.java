package dev.kiln.samples.benchmark.report;

import dev.kiln.samples.benchmark.timing.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Rewrites the generated parts of the manual. */
public final class Pages {
  private static final String CHART = "performance.svg";

  private static final String FIGURE =
      "![The time of the Gaussian matrix in Kiln and its peers]("
          + CHART
          + ")\n\nThe slower peers' times are scaled from a smaller matrix, where the sweep marks them.\n";

  private Pages() {}

  /** Writes the tables and the chart into a folder that has the pages already. */
  public static void write(Path docs, Results results, List<Row> rows, List<Cell> cells)
      throws IOException {
    RowTables numbered = new RowTables(results);
    SweepTables sweep = new SweepTables(results);
    Table setup = new Table("Measured with", "Version");
    results.setup().forEach((part, description) -> setup.add(List.of(part, description)));

    Path main = docs.resolve("performance.md");
    boolean drawn = new Chart(results).save(cells, docs.resolve(CHART));
    fill(main, "chart", drawn ? FIGURE : "");
    fill(main, "peers", sweep.summary(cells));
    fill(main, "targets", numbered.summary(rows) + "\n" + numbered.times(rows));
    fill(main, "memory", numbered.memory(rows));
    fill(main, "setup", setup.toString());
    Path grid = docs.resolve("sweep.md");
    fill(grid, "cells", sweep.times(cells));
    fill(grid, "losses", sweep.losses(cells));
    fill(grid, "limits", sweep.limits());
  }

  /** Replaces what lies between a part's two markers. */
  private static void fill(Path page, String part, String content) throws IOException {
    String text = Files.readString(page);
    String open = "<!-- benchmark: " + part + " -->";
    String close = "<!-- end: " + part + " -->";
    int from = text.indexOf(open);
    int to = text.indexOf(close);
    if (from < 0 || to < from) {
      throw new IOException(
          "%s must have the lines %s and %s, in that order.".formatted(page, open, close));
    }
    Files.writeString(
        page, text.substring(0, from) + open + "\n\n" + content + "\n" + text.substring(to));
  }
}
