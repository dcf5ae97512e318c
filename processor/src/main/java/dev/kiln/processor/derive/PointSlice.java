package dev.kiln.processor.derive;

import dev.kiln.processor.analysis.CountedLoop;
import dev.kiln.processor.analysis.Expense;
import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.SafeLoads;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Label;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks a pair kernel and writes it twice: for one point, where each value that can be remembered
 * is stored, and for a pair, where it is loaded again at the same place. What neither then needs is
 * left for {@link Prune}.
 *
 * <p>The point's code cannot see a condition that depends on the other point, so it runs both
 * branches and takes no exit from them. Vector code does the same, and {@link Variation} gives a
 * variable the point's level only if that cannot harm it.
 */
final class PointSlice {
  /** Which of the values that change from feature to feature are remembered. */
  enum Planes {
    ALL,
    EXPENSIVE,
    NONE
  }

  /**
   * Where a statement stands.
   *
   * @param feature the counter of the only loop around it, if that runs over the features
   * @param exits the blocks whose exits depend on this point alone
   */
  private record Context(boolean inLoop, @Nullable Var feature, Set<Label> exits) {
    Context foreign() {
      return new Context(inLoop, feature, Set.of());
    }

    Context within(Label block) {
      Set<Label> more = new LinkedHashSet<>(exits);
      more.add(block);
      return new Context(inLoop, feature, more);
    }
  }

  private record Halves(List<Stmt> pair, List<Stmt> point) {}

  final List<Var> values = new ArrayList<>();
  final List<Var> planes = new ArrayList<>();

  /** The assignments that the point's code runs whenever the pair's would. */
  final Set<Stmt> covered = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The part that each of the point's stores fills. */
  final IdentityHashMap<Stmt, Var> stores = new IdentityHashMap<>();

  private final Function function;
  private final Variation variation;
  private final Var point;
  private final Planes wanted;
  private final Halves halves;
  private boolean complete = true;

  PointSlice(Function function, Variation variation, Var point, Planes wanted) {
    this.function = function;
    this.variation = variation;
    this.point = point;
    this.wanted = wanted;
    halves = body(function.body(), new Context(false, null, Set.of()));
  }

  List<Stmt> forPair() {
    return halves.pair();
  }

  List<Stmt> forPoint() {
    return halves.point();
  }

  /** False if the point's code needs a loop that only the other point is known to end. */
  boolean isComplete() {
    return complete;
  }

  private Halves body(List<Stmt> body, Context context) {
    Halves out = new Halves(new ArrayList<>(), new ArrayList<>());
    for (Stmt stmt : body) {
      statement(stmt, context, out);
      if (Stmts.completes(stmt)) {
        remember(stmt, context, out);
      }
    }
    return out;
  }

  private void statement(Stmt stmt, Context context, Halves out) {
    switch (stmt) {
      case Stmt.If branch -> branch(branch, context, out);
      case Stmt.While loop -> loop(loop, context, out);
      case Stmt.Block block -> {
        Context outer = isOwn(variation.of(block.label())) ? context : context.foreign();
        Halves inner = body(block.body(), outer.within(block.label()));
        out.pair().add(block.mapBodies(_ -> inner.pair()));
        out.point().add(block.mapBodies(_ -> inner.point()));
      }
      default -> {
        out.pair().add(stmt);
        if (stmt instanceof Stmt.Exit(Label label, _) && context.exits().contains(label)) {
          out.point().add(stmt);
        } else if (stmt instanceof Stmt.Assign(Var target, _, _) && isOwn(variation.of(target))) {
          out.point().add(stmt);
          covered.add(stmt);
        } else {
          complete &= stmt instanceof Stmt.Assign || stmt instanceof Stmt.Exit;
        }
      }
    }
  }

  private void branch(Stmt.If branch, Context context, Halves out) {
    boolean own = isOwn(variation.of(branch.condition()));
    Halves then = body(branch.then(), own ? context : context.foreign());
    Halves otherwise = body(branch.otherwise(), own ? context : context.foreign());
    out.pair().add(new Stmt.If(branch.condition(), then.pair(), otherwise.pair(), branch.pos()));
    if (own) {
      out.point()
          .add(new Stmt.If(branch.condition(), then.point(), otherwise.point(), branch.pos()));
    } else {
      out.point().addAll(then.point());
      out.point().addAll(otherwise.point());
    }
  }

  private void loop(Stmt.While loop, Context context, Halves out) {
    CountedLoop counted = CountedLoop.of(loop).orElse(null);
    if (counted == null || variation.of(loop.condition()).varies()) {
      out.pair().add(loop);
      List<Stmt> whole = List.of(loop);
      complete &=
          Stmts.escapes(whole).stream().allMatch(label -> !isOwn(variation.of(label)))
              && Stmts.writes(whole).stream()
                  .noneMatch(
                      v -> isOwn(variation.of(v)) && variation.liveness().after(loop).contains(v));
      return;
    }
    Var feature = !context.inLoop() && isOverFeatures(counted) ? counted.counter() : null;
    Halves inner = body(loop.body(), new Context(true, feature, context.exits()));
    out.pair().add(loop.mapBodies(_ -> inner.pair()));
    out.point().add(loop.mapBodies(_ -> inner.point()));
  }

  private boolean isOverFeatures(CountedLoop loop) {
    Expr bound = loop.bound();
    if (Exprs.is(bound, Op.SUB)
        && bound.operands().getLast() instanceof Expr.Const(_, Integer less, _)
        && less > 0) {
      bound = bound.operands().getFirst();
    }
    boolean toLength =
        bound instanceof Expr.Length(Expr.Ref(Var array, _), _) && variation.of(array).varies();
    boolean readsFeature =
        Stmts.nodes(loop.work())
            .anyMatch(
                node ->
                    node instanceof Expr.Load(Expr array, Expr index, _, _)
                        && Exprs.is(array, point)
                        && Exprs.is(index, loop.counter()));
    return (toLength || readsFeature) && SafeLoads.neverNegative(function, loop);
  }

  /** Stores and loads again what a statement has computed from this point. */
  private void remember(Stmt stmt, Context context, Halves out) {
    List<Stmt> whole = List.of(stmt);
    Var feature = context.feature();
    if ((stmt instanceof Stmt.Assign(_, Expr value, _) && Exprs.isAtom(value))
        || (context.inLoop() && (feature == null || !isWanted(stmt)))) {
      return;
    }
    Type element = point.type().element();
    for (Var variable : Stmts.writes(whole)) {
      if (variation.of(variable) != variation.of(point)
          || !variable.type().equals(element)
          || !variation.liveness().after(stmt).contains(variable)) {
        continue;
      }
      Expr value = Exprs.ref(variable);
      Var part = new Var(variable.name(), feature == null ? element : point.type());
      Stmt store = Stmts.assign(part, value);
      Expr load = Exprs.ref(part);
      if (feature != null) {
        store = new Stmt.Store(load, Exprs.ref(feature), value, stmt.pos());
        load = new Expr.Load(load, Exprs.ref(feature), stmt.pos());
      }
      Stmt reload = new Stmt.Assign(variable, load, stmt.pos());
      (feature == null ? values : planes).add(part);
      stores.put(store, part);
      covered.add(reload);
      out.point().add(store);
      out.pair().add(reload);
    }
  }

  /** An element of the point itself is in a plane already. */
  private boolean isWanted(Stmt stmt) {
    return switch (wanted) {
      case ALL ->
          !(stmt instanceof Stmt.Assign(_, Expr.Load(Expr array, _, _, _), _))
              || !Exprs.is(array, point);
      case EXPENSIVE -> Stmts.nodes(List.of(stmt)).anyMatch(Expense::isHigh);
      case NONE -> false;
    };
  }

  private boolean isOwn(Level level) {
    return level == Level.UNIFORM || level == variation.of(point);
  }
}
