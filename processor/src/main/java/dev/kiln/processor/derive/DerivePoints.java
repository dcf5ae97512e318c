package dev.kiln.processor.derive;

import dev.kiln.processor.analysis.Expense;
import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.PointLayout;
import dev.kiln.processor.analysis.SafeLoads;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.derive.PointSlice.Planes;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Renaming;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.passes.Passes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Splits off what a pair kernel computes from one point alone: a norm or a mean becomes a value of
 * the point, and {@code log(x[i])} or {@code x[i] - mean} a plane.
 */
public final class DerivePoints {
  /** Each plane is another copy of the data to keep, and to stream through the caches. */
  private static final int MAX_PLANES = 3;

  /** An expensive operation counts as so many cheap ones, and so does any in a loop. */
  private static final int WEIGHT = 8;

  private final Program program;
  private final Map<Var, Level> levels;
  private final Variation variation;
  private final Var point;

  private DerivePoints(Program program, Map<Var, Level> levels, Var point) {
    this.program = program;
    this.levels = levels;
    this.point = point;
    variation = new Variation(program.main(), levels);
  }

  /** Splits scalar code, whose varying parameters are in {@code levels}, if that saves work. */
  public static Optional<Derivation> run(Program scalar, Map<Var, Level> levels, Var point) {
    Variation variation = new Variation(scalar.main(), levels);
    DerivePoints pass =
        new DerivePoints(NamePointWork.run(scalar, variation, variation.of(point)), levels, point);
    // Cheap planes pay only if one of them takes the place of the point itself.
    return pass.split(Planes.ALL, 1)
        .or(() -> pass.split(Planes.EXPENSIVE, MAX_PLANES))
        .or(() -> pass.split(Planes.NONE, 1));
  }

  private Optional<Derivation> split(Planes wanted, int maxPlanes) {
    Function main = program.main();
    PointSlice slice = new PointSlice(main, variation, point, wanted);
    List<Stmt> forPair =
        Prune.run(
            slice.forPair(),
            main.results(),
            assign -> Exprs.mayThrow(assign.value()) && !isMoved(assign, slice));
    Set<Var> read = Stmts.reads(forPair);
    List<Var> planes = new ArrayList<>();
    if (Stmts.nodes(forPair).anyMatch(this::loadsPoint)) {
      planes.add(point);
    }
    slice.planes.stream().filter(read::contains).forEach(planes::add);
    if (!slice.isComplete()
        || planes.size() > maxPlanes
        || work(main.body()) - work(forPair) < WEIGHT) {
      return Optional.empty();
    }
    PointLayout layout =
        new PointLayout(point, slice.values.stream().filter(read::contains).toList(), planes);
    List<Var> params = new ArrayList<>(main.params());
    layout.parts().stream().filter(part -> !part.equals(point)).forEach(params::add);
    return Optional.of(
        new Derivation(layout, function(params, main.results(), forPair), forPoint(slice, layout)));
  }

  /** Whether the point's code runs an assignment, and so finds out if it throws. */
  private boolean isMoved(Stmt.Assign assign, PointSlice slice) {
    return slice.covered.contains(assign) && variation.of(assign.target()).varies();
  }

  private Program forPoint(PointSlice slice, PointLayout layout) {
    Set<Var> parts = Set.copyOf(layout.parts());
    List<Stmt> body = new ArrayList<>();
    layout.values().forEach(value -> body.add(Stmts.assign(value, Exprs.zero(value.prim()))));
    body.addAll(
        Stmts.expand(
            slice.forPoint(),
            stmt -> {
              Var part = slice.stores.get(stmt);
              return part == null || parts.contains(part) ? List.of(stmt) : List.of();
            }));
    SafeLoads safe = new SafeLoads(program.main(), levels.keySet());
    List<Stmt> needed =
        Prune.run(
            body,
            layout.values(),
            assign -> isMoved(assign, slice) && safe.mayThrow(assign.value()));

    // The point's own variable is free to be the plane that holds a copy of it.
    Var source = Renaming.fresh(point);
    List<Stmt> whole =
        new ArrayList<>(
            Stmts.rewrite(
                needed,
                node ->
                    node instanceof Expr.Ref(Var array, _) && levels.containsKey(array)
                        ? Exprs.ref(source)
                        : node));
    if (layout.planes().contains(point)) {
      whole.addAll(copy(source));
    }
    List<Var> params = new ArrayList<>(List.of(source));
    params.addAll(layout.planes());
    program.main().params().stream().filter(p -> !levels.containsKey(p)).forEach(params::add);
    return function(params, layout.values(), whole);
  }

  private List<Stmt> copy(Var source) {
    Var counter = new Var("k", Prim.INT);
    Expr k = Exprs.ref(counter);
    Pos pos = program.main().pos();
    return List.of(
        Stmts.assign(counter, Exprs.zero(Prim.INT)),
        new Stmt.While(
            Exprs.apply(Op.LT, pos, k, new Expr.Length(Exprs.ref(source), pos)),
            List.of(
                new Stmt.Store(Exprs.ref(point), k, new Expr.Load(Exprs.ref(source), k, pos), pos),
                Stmts.assign(counter, Exprs.apply(Op.ADD, pos, k, Exprs.constant(Prim.INT, 1)))),
            pos));
  }

  private Program function(List<Var> params, List<Var> results, List<Stmt> body) {
    Function main = program.main();
    Function function = new Function(main.key(), main.name(), params, results, body, main.pos());
    return Passes.simplify(new Program(function, program.helpers()));
  }

  private boolean loadsPoint(Expr node) {
    return node instanceof Expr.Load load && Exprs.is(load.array(), point);
  }

  /** A measure of the operations that depend on this point alone. */
  private long work(List<Stmt> body) {
    long work = 0;
    for (Stmt stmt : body) {
      work +=
          stmt.exprs().stream()
              .flatMap(Expr::nodes)
              .filter(node -> variation.of(node) == variation.of(point))
              .mapToLong(node -> Expense.isHigh(node) ? WEIGHT : node instanceof Expr.Apply ? 1 : 0)
              .sum();
      for (List<Stmt> nested : stmt.bodies()) {
        work += work(nested) * (stmt instanceof Stmt.While ? WEIGHT : 1);
      }
    }
    return work;
  }
}
