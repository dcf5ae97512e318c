package dev.kiln.processor.analysis;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * The loads {@code a[i]} in a loop that counts {@code i} up from zero or more to {@code a.length}.
 */
public final class SafeLoads {
  private final Set<Expr> safe = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Analyses a function, whose own expression objects are then the keys.
   *
   * @param sameLength arrays that are known to be as long as each other
   */
  public SafeLoads(Function function, Set<Var> sameLength) {
    Stmts.all(function.body())
        .filter(Stmt.While.class::isInstance)
        .flatMap(loop -> CountedLoop.of((Stmt.While) loop).stream())
        .filter(loop -> neverNegative(function, loop))
        .forEach(loop -> collect(loop, sameLength));
  }

  /** Whether a load's index is always within its array. */
  public boolean contains(Expr.Load load) {
    return safe.contains(load);
  }

  /** Whether an expression may throw, other than by such loads. */
  public boolean mayThrow(Expr expr) {
    return expr.contains(node -> Exprs.throwsItself(node) && !safe.contains(node));
  }

  private void collect(CountedLoop loop, Set<Var> sameLength) {
    if (loop.bound() instanceof Expr.Length(Expr.Ref(Var array, _), _)) {
      Set<Var> covered = sameLength.contains(array) ? sameLength : Set.of(array);
      Stmts.nodes(loop.work())
          .filter(
              node ->
                  node instanceof Expr.Load(Expr.Ref(Var loaded, _), Expr index, _, _)
                      && covered.contains(loaded)
                      && Exprs.is(index, loop.counter()))
          .forEach(safe::add);
    }
  }

  /** Whether a loop of that function counts up from zero or more. */
  public static boolean neverNegative(Function function, CountedLoop loop) {
    long steps =
        Stmts.all(function.body())
            .filter(
                stmt ->
                    stmt instanceof Stmt.Assign(Var target, Expr value, _)
                        && target.equals(loop.counter())
                        && !(value instanceof Expr.Const(_, Integer start, _) && start >= 0))
            .count();
    return steps == 1 && !function.params().contains(loop.counter());
  }
}
