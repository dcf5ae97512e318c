package dev.kiln.processor.derive;

import dev.kiln.processor.analysis.CountedLoop;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Label;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Keeps only the statements that the results and the stores depend on. Unlike the removal of dead
 * code, it also drops a sum that feeds nothing but itself, and then the loop around it.
 */
final class Prune {
  private final Predicate<Stmt.Assign> pinned;
  private final Map<Label, Set<Var>> atExit = new HashMap<>();

  private Prune(Predicate<Stmt.Assign> pinned) {
    this.pinned = pinned;
  }

  /** {@code pinned} tells the assignments that must run even if nothing reads them. */
  static List<Stmt> run(List<Stmt> body, Collection<Var> results, Predicate<Stmt.Assign> pinned) {
    return new Prune(pinned).body(body, new HashSet<>(results));
  }

  /** {@code needed} is what is needed at the end, and becomes what is needed at the start. */
  private List<Stmt> body(List<Stmt> body, Set<Var> needed) {
    List<Stmt> kept = new ArrayList<>();
    for (Stmt stmt : body.reversed()) {
      if (matters(stmt, needed)) {
        kept.add(statement(stmt, needed));
      }
    }
    return List.copyOf(kept.reversed());
  }

  private boolean matters(Stmt whole, Set<Var> needed) {
    List<Stmt> body = List.of(whole);
    return !Collections.disjoint(Stmts.writes(body), needed)
        || !Stmts.escapes(body).isEmpty()
        || Stmts.all(body).anyMatch(this::hasEffect);
  }

  private boolean hasEffect(Stmt stmt) {
    return switch (stmt) {
      case Stmt.Assign assign -> pinned.test(assign);
      case Stmt.Store _ -> true;
      case Stmt.While loop -> CountedLoop.of(loop).isEmpty();
      default -> stmt.exprs().stream().anyMatch(Exprs::mayThrow);
    };
  }

  private Stmt statement(Stmt stmt, Set<Var> needed) {
    Stmt kept = stmt;
    switch (stmt) {
      case Stmt.Assign assign -> needed.remove(assign.target());
      case Stmt.If branch -> {
        Set<Var> other = new HashSet<>(needed);
        List<Stmt> then = body(branch.then(), needed);
        kept = new Stmt.If(branch.condition(), then, body(branch.otherwise(), other), stmt.pos());
        needed.addAll(other);
      }
      case Stmt.While loop -> {
        needed.addAll(Exprs.reads(loop.condition()));
        Set<Var> atTop;
        do {
          atTop = new HashSet<>(needed);
          kept = new Stmt.While(loop.condition(), body(loop.body(), atTop), stmt.pos());
        } while (needed.addAll(atTop));
      }
      case Stmt.Block block -> {
        atExit.put(block.label(), new HashSet<>(needed));
        kept = block.mapBodies(nested -> body(nested, needed));
      }
      case Stmt.Exit exit -> {
        needed.clear();
        needed.addAll(Objects.requireNonNull(atExit.get(exit.label())));
      }
      default -> kept = stmt.mapBodies(nested -> body(nested, needed));
    }
    stmt.exprs().forEach(expr -> needed.addAll(Exprs.reads(expr)));
    return kept;
  }
}
