package dev.kiln.samples.benchmark.report;

import dev.kiln.samples.benchmark.pairs.Work;
import dev.kiln.samples.benchmark.timing.Contender;
import dev.kiln.samples.benchmark.timing.Entry;
import dev.kiln.samples.benchmark.timing.Results;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The numbered rows as tables. */
public record RowTables(Results results) {
  /** Each row's times, its target, and whether that holds. */
  public String times(List<Row> rows) {
    Table table =
        new Table("#:", "Work", "Kiln, ms:", "Peer", "Peer, ms:", "Ratio:", "Target:", "Holds");
    rows.forEach(row -> table.add(cells(row)));
    return table.toString();
  }

  /** One line of {@link #times}. */
  public String line(Row row) {
    return Table.line(cells(row));
  }

  /** How many targets hold, and which rows have one that does not. */
  public String summary(List<Row> rows) {
    List<Row> judged =
        rows.stream().filter(row -> !Double.isNaN(row.target()) && ratio(row).isPresent()).toList();
    List<Row> missed = judged.stream().filter(row -> !holds(row)).toList();
    List<String> numbers =
        missed.stream().map(row -> Integer.toString(row.number())).distinct().toList();
    return "%d of the %d measured targets hold.%s\n"
        .formatted(
            judged.size() - missed.size(),
            judged.size(),
            missed.isEmpty()
                ? ""
                : " Rows with one that does not: " + String.join(", ", numbers) + ".");
  }

  /** The heap that the matrices of rows 1 to 7 take. */
  public String memory(List<Row> rows) {
    Table table =
        new Table("Work", "Input, MB:", "Output, MB:", "Allocated, MB:", "Share of budget:");
    for (Entry entry :
        rows.stream().filter(row -> row.number() <= 7).map(Row::kiln).distinct().toList()) {
      double bytes = results.get(entry).map(result -> result.allocatedBytes()).orElse(Double.NaN);
      if (entry.job() instanceof Work work && !Double.isNaN(bytes)) {
        double budget = 2 * work.inputBytes() + work.outputBytes();
        table.add(
            List.of(
                label(entry),
                Table.figure(work.inputBytes() / 1e6),
                Table.figure(work.outputBytes() / 1e6),
                Table.figure(bytes / 1e6),
                Table.percent((work.inputBytes() + bytes) / budget)));
      }
    }
    return table.toString();
  }

  private List<String> cells(Row row) {
    boolean hasTarget = !Double.isNaN(row.target());
    return List.of(
        Integer.toString(row.number()),
        label(row.kiln()),
        Peer.whole(row.kiln()).cell(results),
        row.peer().label(),
        row.peer().cell(results),
        ratio(row).map(Table::figure).orElse("–"),
        hasTarget ? BigDecimal.valueOf(row.target()).stripTrailingZeros().toPlainString() : "–",
        !hasTarget || ratio(row).isEmpty() ? "–" : holds(row) ? "yes" : "**no**");
  }

  private boolean holds(Row row) {
    return ratio(row).orElseThrow() >= row.target();
  }

  private Optional<Double> ratio(Row row) {
    return Peer.whole(row.kiln())
        .millis(results)
        .flatMap(kiln -> row.peer().millis(results).map(peer -> peer / kiln));
  }

  private static String label(Entry kiln) {
    return kiln.job().label() + kiln.contender().label().substring(Contender.KILN.label().length());
  }
}
