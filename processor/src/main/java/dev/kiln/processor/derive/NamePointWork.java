package dev.kiln.processor.derive;

import dev.kiln.processor.analysis.Expense;
import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a variable to each value of one point that might be remembered: the expensive ones, and
 * those that meet the other point or decide a branch.
 */
final class NamePointWork {
  private final Variation variation;
  private final Level side;

  private NamePointWork(Variation variation, Level side) {
    this.variation = variation;
    this.side = side;
  }

  static Program run(Program program, Variation variation, Level side) {
    NamePointWork pass = new NamePointWork(variation, side);
    return program.withBody(Stmts.expand(program.main().body(), pass::statement));
  }

  private List<Stmt> statement(Stmt stmt) {
    List<Stmt> out = new ArrayList<>();
    Stmt named =
        switch (stmt) {
          case Stmt.While _ -> stmt;
          case Stmt.Assign(Var target, _, _) when variation.of(target) == side ->
              stmt.mapExprs(value -> value.mapOperands(operand -> name(operand, false, out)));
          default -> stmt.mapExprs(value -> name(value, true, out));
        };
    out.add(named);
    return out;
  }

  private Expr name(Expr expr, boolean outermost, List<Stmt> out) {
    boolean own = variation.of(expr) == side;
    Expr node = expr.mapOperands(operand -> name(operand, !own, out));
    if (!own
        || Exprs.isAtom(expr)
        || !(expr.type() instanceof Prim)
        || !(outermost || Expense.isHigh(expr))) {
      return node;
    }
    Var named = new Var("ofPoint", expr.type());
    out.add(Stmts.assign(named, node));
    return new Expr.Ref(named, expr.pos());
  }
}
