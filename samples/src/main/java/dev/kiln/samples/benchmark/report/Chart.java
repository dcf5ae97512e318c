package dev.kiln.samples.benchmark.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.samples.benchmark.pairs.Work;
import dev.kiln.samples.benchmark.timing.Contender;
import dev.kiln.samples.benchmark.timing.Results;
import dev.kiln.toolbox.Figure;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;

/** The time of the symmetric Gaussian matrix against the number of features, in each type. */
record Chart(Results results) {
  private static final int KILN_COLOR = 0xd9480f;

  /** One for each of {@link Cell#PEERS}. None is near Kiln's. */
  private static final List<Integer> PEER_COLORS =
      List.of(0x212529, 0x1c7ed6, 0x0ca678, 0x7048e8, 0x66c2e0, 0xd9a7e8, 0x868e96, 0xc9b400);

  /** Draws the size that has the most cells, or returns false if Kiln has no time for one. */
  boolean save(List<Cell> all, Path file) {
    List<Cell> cells =
        all.stream()
            .filter(cell -> cell.work().formula().name().equals("gaussian"))
            .filter(cell -> cell.work().form() == Work.Form.SQUARE)
            .collect(groupingBy(cell -> cell.work().rows(), TreeMap::new, toList()))
            .values()
            .stream()
            .max(Comparator.comparing(List::size))
            .orElse(List.of());
    if (cells.isEmpty() || cells.stream().anyMatch(cell -> results.get(cell.kiln()).isEmpty())) {
      return false;
    }
    Figure.grid(2, panel(cells, DType.F32), panel(cells, DType.F64)).size(960, 440).save(file);
    return true;
  }

  private Figure panel(List<Cell> all, DType dtype) {
    List<Cell> cells = all.stream().filter(cell -> cell.work().dtype() == dtype).toList();
    Figure figure =
        new Figure()
            .title(
                "Gaussian matrix of %s points, %s".formatted(cells.getFirst().work().size(), dtype))
            .xLabel(
                cells.stream()
                    .map(cell -> Integer.toString(cell.work().features()))
                    .collect(joining(", ", "Features (", ")")))
            .yLabel("Milliseconds (lower is better)")
            .logX()
            .logY();
    NDArray features =
        NDArray.of(cells.stream().mapToDouble(cell -> cell.work().features()).toArray());
    NDArray kiln = times(cells, cell -> Peer.whole(cell.kiln()));
    figure.line(features, kiln).color(KILN_COLOR).label(Contender.KILN.label());
    figure.scatter(features, kiln).color(KILN_COLOR);
    for (int i = 0; i < Cell.PEERS.size(); i++) {
      int peer = i;
      figure
          .line(features, times(cells, cell -> cell.peers().get(peer)))
          .color(PEER_COLORS.get(i))
          .label(Cell.PEERS.get(i).label());
    }
    return figure;
  }

  private NDArray times(List<Cell> cells, Function<Cell, Peer> who) {
    return NDArray.of(
        cells.stream()
            .mapToDouble(cell -> who.apply(cell).millis(results).orElse(Double.NaN))
            .toArray());
  }
}
