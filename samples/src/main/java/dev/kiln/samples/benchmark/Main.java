package dev.kiln.samples.benchmark;

import dev.kiln.samples.benchmark.pairs.Formula;
import dev.kiln.samples.benchmark.report.Cell;
import dev.kiln.samples.benchmark.report.Pages;
import dev.kiln.samples.benchmark.report.Row;
import dev.kiln.samples.benchmark.report.RowTables;
import dev.kiln.samples.benchmark.report.SweepTables;
import dev.kiln.samples.benchmark.timing.Entry;
import dev.kiln.samples.benchmark.timing.Results;
import dev.kiln.samples.benchmark.timing.Stopwatch;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The benchmark's command. */
@Command(
    name = "samples/benchmark",
    description =
        "Times Kiln beside its peers: the numbered rows, then the sweep of the standard kernels."
            + " It fails if a peer is missing or an answer is wrong, and not if a target is missed.",
    sortOptions = false)
final class Main implements Callable<Integer> {
  @Option(names = "--targets", description = "All the numbered rows.")
  boolean targets;

  @Option(names = "--rows", split = ",", paramLabel = "N", description = "These numbered rows.")
  List<Integer> numbers = new ArrayList<>();

  @Option(names = "--sweep", description = "The whole sweep.")
  boolean sweep;

  @Option(
      names = "--kernels",
      split = ",",
      paramLabel = "NAME",
      description = "The sweep's cells for these.")
  List<String> kernels = new ArrayList<>();

  @Option(names = "--full", description = "Every combination in the sweep, which takes hours.")
  boolean full;

  @Option(
      names = "--write",
      description =
          "Keep the results in docs/performance.tsv, and rewrite the manual's tables and chart from all that it holds.")
  boolean write;

  @Option(
      names = "--results",
      paramLabel = "FILE",
      description = "Keep them here. Without --write, the default is samples/target/results.tsv.")
  @Nullable Path file;

  @Option(names = "--resume", description = "Measure only what has no result yet.")
  boolean resume;

  @Option(
      names = "--kiln-only",
      description = "Measure Kiln again, and only the peers that have no result yet.")
  boolean kilnOnly;

  @Option(
      names = "--best",
      description = "Keep a saved time, of Kiln's or a peer's, that is better than the new one.")
  boolean best;

  @Option(
      names = "--no-run",
      description = "Measure nothing, and report the results that are kept.")
  boolean noRun;

  @Option(
      names = "--shrink",
      paramLabel = "N",
      description =
          "Divide the sizes by this, to check that all runs. The targets then mean nothing.")
  int shrink = 1;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "How long Kiln is timed after the last sign of warming up (default: ${DEFAULT-VALUE}).")
  double seconds = 0.6;

  @Option(
      names = "--python",
      paramLabel = "PATH",
      description = "The peers' interpreter. By default, the one with the newest version of each.")
  @Nullable String python;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final Path root;
  private final PrintStream out;

  Main(Path root, PrintStream out) {
    this.root = root;
    this.out = out;
  }

  public static void main(String[] args) {
    Path root = Path.of(System.getProperty("kiln.root", "")).toAbsolutePath();
    System.exit(new CommandLine(new Main(root, System.out)).execute(args));
  }

  @Override
  public Integer call() throws InterruptedException {
    if (shrink < 1 || !(seconds > 0)) {
      return fail("--shrink and --seconds must be above 0.");
    }
    Sizes sizes = new Sizes(shrink, full);
    List<Row> rows = new Rows(sizes).all();
    List<Cell> cells = new Sweep(sizes).cells();
    List<Integer> known = rows.stream().map(Row::number).distinct().toList();
    if (!known.containsAll(numbers)) {
      return fail("--rows takes the numbers " + known + ".");
    }
    List<String> names = Formula.Family.STANDARD.formulas().stream().map(Formula::name).toList();
    if (!names.containsAll(kernels)) {
      return fail("--kernels takes the names " + names + ".");
    }
    boolean all = !targets && !sweep && numbers.isEmpty() && kernels.isEmpty();
    try {
      Path usual = root.resolve(write ? "docs/performance.tsv" : "samples/target/results.tsv");
      Results results = new Results(file == null ? usual : file);
      boolean succeeded =
          run(
              results,
              rows.stream()
                  .filter(row -> all || targets || numbers.contains(row.number()))
                  .toList(),
              cells.stream()
                  .filter(cell -> all || sweep || kernels.contains(cell.work().formula().name()))
                  .toList());
      if (write) {
        Pages.write(root.resolve("docs"), results, rows, cells);
      }
      return succeeded ? 0 : 1;
    } catch (IOException e) {
      return fail(String.valueOf(e.getMessage()));
    }
  }

  private boolean run(Results results, List<Row> rows, List<Cell> cells)
      throws IOException, InterruptedException {
    long began = System.nanoTime();
    if (!noRun) {
      Machine.describe(results);
    }
    try (Stopwatch stopwatch = new Stopwatch(root, python, seconds)) {
      Run run = new Run(stopwatch, results, wanted(results), best, out);
      run.enter(
          Stream.concat(rows.stream().map(Row::entries), cells.stream().map(Cell::entries))
              .flatMap(List::stream)
              .toList());
      if (!rows.isEmpty()) {
        RowTables tables = new RowTables(results);
        out.print("\n" + tables.times(List.of()));
        for (Row row : rows) {
          run.measure(row.entries());
          out.println(tables.line(row));
        }
        out.print("\n" + tables.summary(rows));
      }
      if (!cells.isEmpty()) {
        SweepTables tables = new SweepTables(results);
        out.print("\n" + tables.times(List.of()));
        for (Cell cell : cells) {
          run.measure(cell.entries());
          out.println(tables.line(cell));
        }
        out.print(
            String.join("\n", "", tables.limits(), tables.summary(cells), tables.losses(cells)));
      }
      out.println("\n† Scaled from other work. ‡ Timed once. Ratio: the peer's time over Kiln's.");
      out.printf(
          "%s It took %d s.%n",
          run.succeeded() ? "All answers agree." : "A PEER IS MISSING, FAILED OR WRONG: see above.",
          (System.nanoTime() - began) / 1_000_000_000);
      return run.succeeded();
    }
  }

  private Predicate<Entry> wanted(Results results) {
    return entry -> {
      boolean kept = resume || (kilnOnly && !entry.contender().name().startsWith("KILN"));
      return !noRun && !(kept && results.get(entry).filter(entry::accepts).isPresent());
    };
  }

  private static int fail(String message) {
    System.err.println("benchmark: " + message);
    return 1;
  }
}
