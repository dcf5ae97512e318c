package dev.kiln.samples.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiln.DType;
import dev.kiln.samples.benchmark.pairs.Formula;
import dev.kiln.samples.benchmark.pairs.Mix;
import dev.kiln.samples.benchmark.pairs.Peak;
import dev.kiln.samples.benchmark.pairs.Work;
import dev.kiln.samples.benchmark.report.Cell;
import dev.kiln.samples.benchmark.report.Pages;
import dev.kiln.samples.benchmark.report.Peer;
import dev.kiln.samples.benchmark.report.Row;
import dev.kiln.samples.benchmark.report.RowTables;
import dev.kiln.samples.benchmark.report.SweepTables;
import dev.kiln.samples.benchmark.timing.Contender;
import dev.kiln.samples.benchmark.timing.Entry;
import dev.kiln.samples.benchmark.timing.Result;
import dev.kiln.samples.benchmark.timing.Results;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ReportTest {
  private static final Path ROOT = Path.of(System.getProperty("kiln.root"));
  private static final Sizes USUAL = new Sizes(1, false);

  @TempDir Path folder;
  private final Row first = new Rows(USUAL).all().getFirst();
  private Path file;
  private Results results;

  @BeforeEach
  void open() throws IOException {
    file = folder.resolve("results.tsv");
    results = new Results(file);
  }

  @Test
  void aRowGivesThePeersTimeOverKilnsAndTheMemoryBudget() throws IOException {
    results.put(first.kiln(), new Result(40, 400, 9, 60e6, 0));
    results.put(first.peer().entry(), took(100));
    RowTables tables = new RowTables(new Results(file));

    assertThat(tables.line(first)).endsWith("| 40.0 | scikit-learn | 100 | 2.50 | 3.5 | **no** |");
    assertThat(tables.summary(List.of(first))).startsWith("0 of the 1 ");
    // The input is 3840 x 784 x 4 bytes, and the output 3840 x 3840 x 4.
    assertThat(tables.memory(List.of(first))).contains("| 12.0 | 59.0 | 60.0 | 87% |");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, Double.NaN})
  void aWrongAnswerEarnsNoRatio(double error) throws IOException {
    results.put(first.kiln(), new Result(1, 1, 2, 0, error));
    results.put(first.peer().entry(), took(100));

    assertThat(new RowTables(results).line(first))
        .endsWith("| WRONG | scikit-learn | 100 | – | 3.5 | – |");
  }

  @Test
  void aSliceIsScaledByItsPairsAndMarked() throws IOException {
    Work work = Work.rectangle(Formula.standard("dot"), 400, 100, 3, DType.F32);
    Row row =
        new Row(1, new Entry(Contender.KILN, work), Peer.onSlice(Contender.NIM, work, 10_000), 8);
    results.put(row.kiln(), took(10));
    results.put(row.peer().entry(), took(25));

    assertThat(new RowTables(results).line(row)).endsWith("| Nim | 100† | 10.0 | 8 | yes |");
  }

  @Test
  void aCellShowsItsShareOfTheTighterLimitAndWhoBeatsKiln() throws IOException {
    // 2^20 pairs of 2^7 features, and 2^22 bytes: a sixteenth and a 128th of the peaks' amounts.
    Work work = Work.rectangle(Formula.standard("dot"), 1024, 1024, 128, DType.F32);
    List<Cell> cells = List.of(new Cell(work));
    results.put(new Entry(Contender.MACHINE, Peak.of(Mix.PRODUCTS, DType.F32)), took(16));
    results.put(new Entry(Contender.MACHINE, Peak.WRITING), took(256));
    results.put(new Entry(Contender.KILN, work), took(8));
    results.put(new Entry(Contender.C, work), took(4));
    results.put(new Entry(Contender.NUMPY, work), took(9));
    SweepTables tables = new SweepTables(results);

    assertThat(tables.times(cells)).contains("| 25% | 4.00 | 9.00 | not run |");
    assertThat(tables.losses(cells)).contains("| C 0.500 |");
  }

  @Test
  void theUsualSweepHasEveryStandardKernel() {
    assertThat(new Sweep(USUAL).cells().stream().map(cell -> cell.work().formula()).distinct())
        .hasSize(28);
  }

  @Test
  void writingAgainReplacesOnlyTheGeneratedParts() throws IOException {
    copyPages();
    results.put(first.kiln(), took(123));
    Pages.write(folder, results, List.of(first), new Sweep(USUAL).cells());
    String before = Files.readString(folder.resolve("performance.md"));
    results.put(first.kiln(), took(456));
    Pages.write(folder, results, List.of(first), new Sweep(USUAL).cells());

    assertThat(before).contains("| 123 |", "## Writing fast kernels");
    assertThat(folder.resolve("performance.md")).hasContent(before.replace("| 123 |", "| 456 |"));
  }

  @Test
  void theChartIsDrawnOnceKilnHasItsTimesEvenIfAPeerHasNone() throws IOException {
    copyPages();
    List<Cell> cells = new Sweep(USUAL).cells();
    Pages.write(folder, results, List.of(), cells);
    assertThat(folder.resolve("performance.svg")).doesNotExist();

    for (Cell cell : cells) {
      results.put(new Entry(Contender.KILN, cell.work()), took(cell.work().features()));
    }
    Pages.write(folder, results, List.of(), cells);

    assertThat(folder.resolve("performance.md")).content(UTF_8).contains("](performance.svg)");
    assertThat(folder.resolve("performance.svg")).content(UTF_8).contains("3,000 points, F64");
  }

  @Test
  void theBetterOfTwoResultsIsTheFasterUnlessAnAnswerIsWrong() throws IOException {
    Entry kiln = first.kiln();
    Result wrong = new Result(90, 90, 9, 0, 1);
    assertThat(results.better(kiln, took(50)).millis()).isEqualTo(50);

    results.put(kiln, took(40));
    assertThat(results.better(kiln, took(50)).millis()).isEqualTo(40);
    assertThat(results.better(kiln, took(30)).millis()).isEqualTo(30);
    assertThat(results.better(kiln, wrong)).isEqualTo(wrong);

    results.put(kiln, wrong);
    assertThat(results.better(kiln, took(100)).millis()).isEqualTo(100);
  }

  @Test
  void aDamagedFileOfResultsIsNamedWithItsLine() throws IOException {
    Files.writeString(file, "# heading\nKILN\tjob\t1 2\n");

    assertThatThrownBy(() -> new Results(file)).hasMessageContaining("results.tsv, line 2");
  }

  @Test
  void aMissingPeerIsNamedAndFailsTheRunAndWhatIsKeptIsNotMeasuredAgain() throws IOException {
    for (Row row : new Rows(USUAL).all()) {
      results.put(row.kiln(), took(123));
    }
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Main main = new Main(ROOT, new PrintStream(printed, true, UTF_8));

    int status =
        new CommandLine(main)
            .execute("--rows=2", "--resume", "--python=no-such-python", "--results=" + file);

    assertThat(status).isEqualTo(1);
    assertThat(printed.toString(UTF_8)).contains("NumPy: not found", "| 123 | NumPy | not run |");
  }

  private void copyPages() throws IOException {
    for (String page : List.of("performance.md", "sweep.md")) {
      Files.copy(ROOT.resolve("docs").resolve(page), folder.resolve(page));
    }
  }

  private static Result took(double millis) {
    return new Result(millis, millis, 2, Double.NaN, 0);
  }
}
