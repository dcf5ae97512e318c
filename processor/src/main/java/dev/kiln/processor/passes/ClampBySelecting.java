package dev.kiln.processor.passes;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes the minimum or maximum of a floating value and a constant as a comparison and a selection.
 * On x86 {@code Math.max} takes five or six instructions, to get NaN and the zeros right.
 */
public final class ClampBySelecting {
  private final Variation variation;

  private ClampBySelecting(Variation variation) {
    this.variation = variation;
  }

  /** Runs the pass, on a program whose operations are isolated. */
  public static Program run(Program program, Map<Var, Level> params) {
    ClampBySelecting pass = new ClampBySelecting(new Variation(program.main(), params));
    return program.withBody(Stmts.expand(program.main().body(), pass::statement));
  }

  private List<Stmt> statement(Stmt stmt) {
    List<Stmt> out = new ArrayList<>();
    Stmt rewritten = stmt instanceof Stmt.Assign ? stmt.mapExprs(e -> rewrite(e, out)) : stmt;
    out.add(rewritten);
    return out;
  }

  private Expr rewrite(Expr expr, List<Stmt> out) {
    Expr node = expr.mapOperands(operand -> rewrite(operand, out));
    boolean isMax = Exprs.is(expr, Op.MAX);
    if (!(isMax || Exprs.is(expr, Op.MIN))
        || !expr.prim().isFloating()
        || !variation.of(expr).varies()
        || Exprs.mayThrow(expr)) {
      return node;
    }
    int side = node.operands().getFirst() instanceof Expr.Const ? 0 : 1;
    Expr limit = node.operands().get(side);
    if (!(limit instanceof Expr.Const(_, Number number, _)) || Double.isNaN(number.doubleValue())) {
      return node;
    }
    Var value = new Var("unclamped", expr.type());
    out.add(Stmts.assign(value, node.operands().get(1 - side)));
    // A NaN fails every comparison, and so stays. Of two zeros, the limit wins only by its sign.
    boolean negative = Double.compare(number.doubleValue(), 0.0) < 0;
    Op beyond = isMax ? (negative ? Op.LT : Op.LE) : (negative ? Op.GE : Op.GT);
    Expr clamps = Exprs.apply(beyond, expr.pos(), Exprs.ref(value), limit);
    return Exprs.apply(Op.SELECT, expr.pos(), clamps, limit, Exprs.ref(value));
  }
}
