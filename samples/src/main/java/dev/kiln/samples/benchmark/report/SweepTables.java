package dev.kiln.samples.benchmark.report;

import dev.kiln.DType;
import dev.kiln.samples.benchmark.pairs.Mix;
import dev.kiln.samples.benchmark.pairs.Peak;
import dev.kiln.samples.benchmark.pairs.Work;
import dev.kiln.samples.benchmark.timing.Contender;
import dev.kiln.samples.benchmark.timing.Entry;
import dev.kiln.samples.benchmark.timing.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The sweep as tables. */
public record SweepTables(Results results) {
  /** Every contender's time in every cell. */
  public String times(List<Cell> cells) {
    List<String> titles =
        new ArrayList<>(
            List.of("Kernel", "Type", "Features:", "Points:", "Kiln:", "First call:", "Of limit:"));
    Cell.PEERS.forEach(peer -> titles.add(peer.label() + ":"));
    Table table = new Table(titles);
    cells.forEach(cell -> table.add(cells(cell)));
    return table.toString();
  }

  /** One line of {@link #times}. */
  public String line(Cell cell) {
    return Table.line(cells(cell));
  }

  /** For each peer, its time over Kiln's in the cells that it offers. */
  public String summary(List<Cell> cells) {
    Table table =
        new Table(
            "Peer",
            "Cells:",
            "Kiln is faster in:",
            "Least ratio:",
            "Geometric mean:",
            "Greatest ratio:");
    for (int i = 0; i < Cell.PEERS.size(); i++) {
      int column = i;
      double[] ratios =
          cells.stream()
              .flatMap(cell -> ratio(cell, cell.peers().get(column)).stream())
              .mapToDouble(r -> r)
              .toArray();
      table.add(
          List.of(
              Cell.PEERS.get(i).label(),
              ratios.length == 0 ? "not run" : Integer.toString(ratios.length),
              Long.toString(DoubleStream.of(ratios).filter(ratio -> ratio >= 1).count()),
              Table.figure(DoubleStream.of(ratios).min().orElse(Double.NaN)),
              Table.figure(
                  Math.exp(DoubleStream.of(ratios).map(Math::log).average().orElse(Double.NaN))),
              Table.figure(DoubleStream.of(ratios).max().orElse(Double.NaN))));
    }
    return table.toString();
  }

  /** The cells in which a peer is faster than warm Kiln. */
  public String losses(List<Cell> cells) {
    Table table = new Table("Work", "Kiln, ms:", "Faster peers, with their time over Kiln's");
    boolean any = false;
    for (Cell cell : cells) {
      List<String> faster = new ArrayList<>();
      for (Peer peer : cell.peers()) {
        ratio(cell, peer)
            .filter(ratio -> ratio < 1)
            .ifPresent(ratio -> faster.add(peer.label() + " " + Table.figure(ratio)));
      }
      if (!faster.isEmpty()) {
        any = true;
        table.add(
            List.of(
                cell.work().label(),
                Peer.whole(cell.kiln()).cell(results),
                String.join(", ", faster)));
      }
    }
    return any ? table.toString() : "No peer is faster in any measured cell.\n";
  }

  /** What all the cores together can do in a second. */
  public String limits() {
    Table table = new Table("Limit, in 10⁹ a second", "F32:", "F64:");
    for (Mix mix : Mix.values()) {
      table.add(
          List.of(
              "Steps of " + mix.label(),
              rate(Peak.of(mix, DType.F32)),
              rate(Peak.of(mix, DType.F64))));
    }
    table.add(List.of("Bytes written to memory", rate(Peak.WRITING), rate(Peak.WRITING)));
    return table.toString();
  }

  private String rate(Peak peak) {
    return Peer.whole(new Entry(Contender.MACHINE, peak))
        .millis(results)
        .map(millis -> Table.figure(peak.amount() / millis / 1e6))
        .orElse("–");
  }

  private List<String> cells(Cell cell) {
    Work work = cell.work();
    Optional<Double> share =
        ratio(cell, Peer.arithmetic(work))
            .flatMap(a -> ratio(cell, Peer.writing(work)).map(w -> Math.max(a, w)));
    List<String> cells =
        new ArrayList<>(
            List.of(
                work.formula().name(),
                work.dtype().toString(),
                Integer.toString(work.features()),
                work.size(),
                Peer.whole(cell.kiln()).cell(results),
                results
                    .get(cell.kiln())
                    .map(result -> Table.figure(result.firstMillis()))
                    .orElse("–"),
                share.map(Table::percent).orElse("–")));
    cell.peers().forEach(peer -> cells.add(peer.cell(results)));
    return cells;
  }

  private Optional<Double> ratio(Cell cell, Peer peer) {
    return Peer.whole(cell.kiln())
        .millis(results)
        .flatMap(kiln -> peer.millis(results).map(millis -> millis / kiln));
  }
}
