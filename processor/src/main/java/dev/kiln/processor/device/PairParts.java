package dev.kiln.processor.device;

import static dev.kiln.processor.device.Ints.load;
import static dev.kiln.processor.device.Ints.plus;
import static dev.kiln.processor.device.Ints.times;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.device.Phases.Phase;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One pair's flat code, and the slots of a pair job, for a schedule to put together.
 *
 * <p>A group computes one square tile, whose row and column are two cells of the slot of tiles. The
 * points of a tile's side make a panel, with feature {@code k} of its point {@code j} at {@code k *
 * tile + j}; the last point fills what is spare. A tile's results follow those of the tile before,
 * in row-major order. The job's one word is the number of features.
 */
final class PairParts {
  /** Beyond these sizes, in nodes, more copies would cost more registers than they save loads. */
  private static final int FITS_SIXTEEN_TIMES = 160;

  private static final int FITS_FOUR_TIMES = 640;

  /** The place of the first point within its tile, and that of the second. */
  final List<Var> places = List.of(new Var("row", Prim.INT), new Var("column", Prim.INT));

  /**
   * The slots of the first points and of the second, and where this tile's panel starts in each.
   */
  final List<Var> slots = new ArrayList<>();

  final List<Expr> panels = new ArrayList<>();
  final Phases source;
  final List<Phase> phases = new ArrayList<>();
  final Expr features;
  final int registers;

  /** The points along a tile's side. */
  final Expr tile;

  /** On a CPU, one work-item computes a whole tile, whose side is {@link DeviceKernel#SIDE}. */
  PairParts(Assembly assembly, boolean onCpu) {
    Bindings bindings = assembly.bindings;
    List<Var> params = assembly.main.params();
    Var result = assembly.main.result();
    source = new Phases(params.subList(0, 2), assembly.source);
    registers = registers(source.all());
    tile = times(Exprs.ref(DeviceKernel.SIDE), Ints.of(onCpu ? 1 : registers));
    features = bindings.jobWord(0, "features");
    Expr group = Exprs.ref(DeviceKernel.GROUP);
    Var tiles = bindings.slot("tiles", Prim.INT);
    for (int i = 0; i < 2; i++) {
      Var point = params.get(i);
      slots.add(bindings.slot(point.name(), (Prim) point.type().element()));
      Expr index = load(tiles, plus(times(Ints.of(2), group), Ints.of(i)));
      Expr start = times(times(index, tile), features);
      panels.add(Ints.let(point.name() + "Panel", start, bindings.prologue));
      Expr offset = plus(panels.get(i), Exprs.ref(places.get(i)));
      bindings.put(Exprs.ref(point), new Place.Line(slots.get(i), offset, tile, features, false));
    }
    Var out = bindings.slot("results", result.prim());
    bindings.bind(params.subList(2, params.size()), Set.of(), assembly.source);

    Flattener flattener = assembly.flattener;
    phases.add(new Phase(false, List.of(flattener.start())));
    for (Phase phase : source.all()) {
      List<Stmt> flat = flattener.run(phase.body());
      // A sweep goes on after a failure, with values that could keep a loop in it going for ever.
      boolean stops = phase.sweeps() && flattener.mayFail() && hasLoops(flat);
      phases.add(new Phase(phase.sweeps(), stops ? Ints.when(flattener.ok(), flat) : flat));
    }
    Expr row = plus(times(group, tile), Exprs.ref(places.get(0)));
    Expr at = plus(times(row, tile), Exprs.ref(places.get(1)));
    phases.add(new Phase(false, List.of(Ints.store(out, at, Exprs.ref(result)))));
  }

  RegisterBlock block(int rows, int columns) {
    return new RegisterBlock(
        rows,
        columns,
        statements(phases),
        Map.of(
            places.get(0), Level.ROW,
            source.staged.get(0), Level.ROW,
            places.get(1), Level.COLUMN,
            source.staged.get(1), Level.COLUMN));
  }

  private static int registers(List<Phase> phases) {
    List<Stmt> swept = statements(phases.stream().filter(Phase::sweeps).toList());
    long size = 2 * Stmts.nodes(swept).count() + Stmts.nodes(statements(phases)).count();
    // Without a sweep no load is shared, and neighbouring work-items read neighbouring cells.
    return swept.isEmpty() || size > FITS_FOUR_TIMES
        ? 1
        : !hasLoops(swept)
                && Stmts.nodes(swept).noneMatch(Expr.Call.class::isInstance)
                && size <= FITS_SIXTEEN_TIMES
            ? 4
            : 2;
  }

  private static boolean hasLoops(List<Stmt> body) {
    return Stmts.all(body).anyMatch(Stmt.While.class::isInstance);
  }

  private static List<Stmt> statements(List<Phase> phases) {
    return phases.stream().flatMap(phase -> phase.body().stream()).toList();
  }
}
