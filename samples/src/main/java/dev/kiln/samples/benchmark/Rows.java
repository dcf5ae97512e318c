package dev.kiln.samples.benchmark;

import static dev.kiln.DType.F32;
import static dev.kiln.DType.F64;
import static dev.kiln.samples.benchmark.timing.Contender.KILN;
import static dev.kiln.samples.benchmark.timing.Contender.KILN_FIRST_CALL;
import static dev.kiln.samples.benchmark.timing.Contender.KILN_IN_A_CROWD;
import static dev.kiln.samples.benchmark.timing.Contender.KILN_ON_OPENCL;
import static dev.kiln.samples.benchmark.timing.Contender.KILN_ON_TORNADO;
import static dev.kiln.samples.benchmark.timing.Contender.KILN_WITHOUT_FLAGS;
import static dev.kiln.samples.benchmark.timing.Contender.NAIVE_OPENCL;
import static dev.kiln.samples.benchmark.timing.Contender.NAIVE_TORNADO;
import static dev.kiln.samples.benchmark.timing.Contender.NUMPY;
import static dev.kiln.samples.benchmark.timing.Contender.PARALLEL_LOOP;
import static dev.kiln.samples.benchmark.timing.Contender.PLAIN_LOOP;
import static dev.kiln.samples.benchmark.timing.Contender.SCIKIT_LEARN;
import static dev.kiln.samples.benchmark.timing.Contender.SCIKIT_LEARN_IMPORT;
import static dev.kiln.samples.benchmark.timing.Contender.SCIPY;
import static dev.kiln.samples.benchmark.timing.Contender.SEQUENTIAL_LOOP;

import dev.kiln.DType;
import dev.kiln.samples.benchmark.arrays.ArrayWork;
import dev.kiln.samples.benchmark.commands.Start;
import dev.kiln.samples.benchmark.pairs.Formula;
import dev.kiln.samples.benchmark.pairs.Formula.Family;
import dev.kiln.samples.benchmark.pairs.Unstored;
import dev.kiln.samples.benchmark.pairs.Work;
import dev.kiln.samples.benchmark.report.Cell;
import dev.kiln.samples.benchmark.report.Peer;
import dev.kiln.samples.benchmark.report.Row;
import dev.kiln.samples.benchmark.routines.Routine;
import dev.kiln.samples.benchmark.timing.Entry;
import dev.kiln.samples.benchmark.toolbox.CholeskyWork;
import dev.kiln.samples.benchmark.toolbox.StencilWork;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The numbered comparisons, each with its target. */
record Rows(Sizes sizes) {
  private static final Formula DOT = Formula.standard("dot");
  private static final Formula GAUSSIAN = Formula.standard("gaussian");
  private static final Formula LAPLACIAN = Formula.standard("laplacian");

  private static final int POINTS = 3840;

  /** For kernels that take many operations for each feature. */
  private static final int FEWER_POINTS = 1920;

  /** The ratio at which Kiln takes a fifth longer than its peer. */
  private static final double WITHIN_A_FIFTH = 0.83;

  private static final double NO_TARGET = Double.NaN;

  List<Row> all() {
    return Stream.of(
            matrices(),
            routines(),
            unstored(),
            arrays(),
            peaks(),
            toolbox(),
            starts(),
            fresh(),
            scaling(),
            shapes(),
            longBody(),
            crowd())
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Row::number))
        .toList();
  }

  private List<Row> matrices() {
    Work gaussian = square(GAUSSIAN, 784, F32);
    return List.of(
        new Row(1, gaussian, KILN, SCIKIT_LEARN, 3.5),
        new Row(1, square(GAUSSIAN, 784, F64), KILN, SCIKIT_LEARN, 1.8),
        new Row(2, square(DOT, 784, F32), KILN, NUMPY, 1.3),
        new Row(2, square(DOT, 784, F64), KILN, NUMPY, 1.3),
        new Row(3, square(LAPLACIAN, 784, F32), KILN, SCIKIT_LEARN, 60),
        new Row(3, square(LAPLACIAN, 784, F64), KILN, SCIKIT_LEARN, 30),
        new Row(4, square(GAUSSIAN, 16, F32), KILN, SCIKIT_LEARN, 4),
        new Row(4, square(GAUSSIAN, 16, F64), KILN, SCIKIT_LEARN, 4),
        new Row(5, gaussian, KILN, PLAIN_LOOP, 40),
        new Row(5, square(GAUSSIAN, 784, F64), KILN, PLAIN_LOOP, 20),
        new Row(6, gaussian, KILN_FIRST_CALL, PLAIN_LOOP, 5),
        new Row(7, gaussian, KILN_WITHOUT_FLAGS, PLAIN_LOOP, 8),
        new Row(11, gaussian, KILN_ON_OPENCL, NAIVE_OPENCL, 6),
        new Row(11, gaussian, KILN_ON_TORNADO, NAIVE_TORNADO, 6));
  }

  private List<Row> routines() {
    return List.of(
        new Row(
            8,
            new Routine(Routine.Kind.BLACK_SCHOLES, sizes.of(10_000_000)),
            KILN,
            PARALLEL_LOOP,
            8),
        new Row(9, new Routine(Routine.Kind.MANDELBROT, sizes.of(2048)), KILN, PARALLEL_LOOP, 8),
        new Row(9, new Routine(Routine.Kind.N_BODY, sizes.of(16_384)), KILN, PARALLEL_LOOP, 8),
        new Row(10, new Routine(Routine.Kind.SAXPY, 1000), KILN, SEQUENTIAL_LOOP, 1),
        new Row(
            10, new Routine(Routine.Kind.SAXPY, sizes.of(10_000_000)), KILN, SEQUENTIAL_LOOP, 1));
  }

  private List<Row> unstored() {
    Entry times = new Entry(KILN, new Unstored(Unstored.Kind.TIMES, sizes.of(50_000)));
    Entry inPlace = new Entry(NUMPY, new Unstored(Unstored.Kind.TIMES_IN_PLACE, sizes.of(50_000)));
    return List.of(
        new Row(12, times.job(), KILN, NUMPY, 15),
        new Row(12, times, new Peer("NumPy in place", inPlace, 1), 15),
        new Row(12, new Unstored(Unstored.Kind.NEAREST, sizes.of(100_000)), KILN, SCIKIT_LEARN, 2));
  }

  private List<Row> arrays() {
    List<Row> rows = new ArrayList<>();
    for (ArrayWork.Kind kind : ArrayWork.Kind.values()) {
      boolean product = kind == ArrayWork.Kind.MATMUL;
      boolean onlyF64 =
          kind == ArrayWork.Kind.ROW_MAXIMA || kind == ArrayWork.Kind.COLUMN_DEVIATIONS;
      for (DType dtype : onlyF64 ? List.of(F64) : List.of(F32, F64)) {
        ArrayWork work =
            new ArrayWork(
                kind, sizes.of(product ? 2048 : 2500), sizes.of(product ? 2048 : 4000), dtype);
        rows.add(new Row(13, work, KILN, NUMPY, product ? 1 : 1.2));
      }
    }
    return rows;
  }

  private List<Row> peaks() {
    return Stream.of(DOT, GAUSSIAN)
        .flatMap(
            formula -> Stream.of(F32, F64).map(dtype -> square(formula, 784, dtype).intoExisting()))
        .map(work -> new Row(14, new Entry(KILN, work), Peer.arithmetic(work), 0.75))
        .toList();
  }

  private List<Row> toolbox() {
    return List.of(
        new Row(15, new StencilWork(StencilWork.Kind.CONVOLVE, sizes.of(4096)), KILN, SCIPY, 3),
        new Row(15, new StencilWork(StencilWork.Kind.DILATE, sizes.of(4096)), KILN, SCIPY, 3),
        new Row(16, new CholeskyWork(sizes.of(4000)), KILN, SCIPY, 0.5));
  }

  /** Each should take at most 0.8 times as long as the import. */
  private static List<Row> starts() {
    Entry python = new Entry(SCIKIT_LEARN_IMPORT, new Start(Start.Kind.IMPORT));
    Peer peer = new Peer(SCIKIT_LEARN_IMPORT.label(), python, 1);
    return Stream.of(Start.Kind.SCRIPT, Start.Kind.SCRIPT_WITH_KERNEL, Start.Kind.MATRIX)
        .map(kind -> new Row(17, new Entry(KILN, new Start(kind)), peer, 1.25))
        .toList();
  }

  private List<Row> fresh() {
    return Family.FRESH.formulas().stream()
        .map(formula -> againstPlainSlice(18, costly(formula, 784)))
        .toList();
  }

  /** Ten times the pairs, where the arithmetic sets the time and where the memory does. */
  private List<Row> scaling() {
    return Stream.of(square(GAUSSIAN, 784, F32), square(GAUSSIAN, 16, F32))
        .map(
            small -> {
              Work large =
                  Work.square(
                      GAUSSIAN, (int) (small.rows() * Math.sqrt(10)), small.features(), F32);
              Peer tenth =
                  new Peer(
                      "Kiln on a tenth", new Entry(KILN, small), large.pairs() / small.pairs());
              return new Row(19, new Entry(KILN, large), tenth, WITHIN_A_FIFTH);
            })
        .toList();
  }

  private List<Row> shapes() {
    Work wide = Work.rectangle(GAUSSIAN, 1, sizes.of(1_000_000), 16, F32);
    Work tall = Work.rectangle(GAUSSIAN, sizes.of(1_000_000), 1, 16, F32);
    Work small = Work.rectangle(GAUSSIAN, 10, 10, 16, F32);
    return List.of(
        new Row(20, wide, KILN, PLAIN_LOOP, 1),
        new Row(20, wide, KILN, NUMPY, 1),
        new Row(20, tall, KILN, PLAIN_LOOP, 1),
        new Row(20, tall, KILN, NUMPY, 1),
        new Row(21, small, KILN, SEQUENTIAL_LOOP, NO_TARGET),
        new Row(21, small, KILN, NUMPY, 1));
  }

  private List<Row> longBody() {
    Work large = costly(new Formula(Family.LONG, "twoHundredOperations"), 128);
    Entry small = new Entry(KILN, costly(new Formula(Family.LONG, "twentyOperations"), 128));
    return List.of(
        againstPlainSlice(22, large),
        new Row(
            22,
            new Entry(KILN, large),
            new Peer("Kiln on 20 operations", small, 10),
            WITHIN_A_FIFTH));
  }

  /** By default, those of the crowd that other rows have timed alone. */
  private List<Row> crowd() {
    List<Work> all =
        new ArrayList<>(
            List.of(
                square(GAUSSIAN, 784, F32),
                square(GAUSSIAN, 16, F32),
                square(DOT, 784, F32),
                square(LAPLACIAN, 784, F32)));
    Family.FRESH.formulas().forEach(formula -> all.add(costly(formula, 784)));
    if (sizes.full()) {
      Stream.of(Family.STANDARD, Family.LONG)
          .flatMap(family -> family.formulas().stream())
          .forEach(formula -> all.add(costly(formula, 128)));
    }
    return all.stream()
        .map(
            work ->
                new Row(
                    23,
                    new Entry(KILN_IN_A_CROWD, work),
                    new Peer("Kiln alone", new Entry(KILN, work), 1),
                    WITHIN_A_FIFTH))
        .toList();
  }

  private static Row againstPlainSlice(int number, Work work) {
    double pairs = 2 * Cell.SCALAR_BUDGET / work.formula().cost(work.features());
    return new Row(number, new Entry(KILN, work), Peer.onSlice(PLAIN_LOOP, work, pairs), 8);
  }

  private Work square(Formula formula, int features, DType dtype) {
    return Work.square(formula, sizes.of(POINTS), features, dtype);
  }

  private Work costly(Formula formula, int features) {
    return Work.square(formula, sizes.of(FEWER_POINTS), features, F32);
  }
}
