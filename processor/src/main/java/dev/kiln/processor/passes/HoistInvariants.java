package dev.kiln.processor.passes;

import dev.kiln.processor.analysis.Expense;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Computes before a loop each expensive value that the loop does not change. The JIT would move
 * only what it has inlined, and only if the whole loop is in one stage.
 */
public final class HoistInvariants {
  private HoistInvariants() {}

  /** Runs the pass, on a function that stores nothing. */
  public static Program run(Program program) {
    return program.withBody(body(program.main().body()));
  }

  private static List<Stmt> body(List<Stmt> body) {
    List<Stmt> out = new ArrayList<>();
    for (Stmt stmt : body) {
      Stmt rest = isLoop(stmt) ? hoist(stmt, Stmts.writes(List.of(stmt)), out) : stmt;
      out.add(rest.mapBodies(HoistInvariants::body));
    }
    return out;
  }

  /** A loop stays alone in the block that {@code break} leaves, as the scheduler expects. */
  private static boolean isLoop(Stmt stmt) {
    return stmt instanceof Stmt.While
        || (stmt instanceof Stmt.Block(_, List<Stmt> body, _)
            && body.size() == 1
            && isLoop(body.getFirst()));
  }

  private static Stmt hoist(Stmt stmt, Set<Var> changing, List<Stmt> before) {
    return stmt.mapExprs(expr -> hoist(expr, changing, before))
        .mapBodies(body -> body.stream().map(nested -> hoist(nested, changing, before)).toList());
  }

  private static Expr hoist(Expr expr, Set<Var> changing, List<Stmt> before) {
    if (expr.type() instanceof Prim
        && !(expr instanceof Expr.Subscripts)
        && expr.contains(Expense::isHigh)
        && !Exprs.mayThrow(expr)
        && Collections.disjoint(Exprs.reads(expr), changing)) {
      Var invariant = new Var("invariant", expr.type());
      before.add(Stmts.assign(invariant, expr));
      return Exprs.ref(invariant);
    }
    return expr.mapOperands(operand -> hoist(operand, changing, before));
  }
}
