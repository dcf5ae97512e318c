package dev.kiln.processor.passes;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.ir.Arithmetic;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes the minimum or maximum of a floating value and a limit that varies less as a comparison
 * and a selection. On x86 {@code Math.max} takes five or six instructions, to get NaN and the zeros
 * right.
 */
public final class ClampBySelecting {
  /** From the values that most vectors of a register tile share. It has more rows than columns. */
  private static final List<Level> SHARING =
      List.of(Level.UNIFORM, Level.COLUMN, Level.ROW, Level.LANE);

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
    int first = SHARING.indexOf(variation.of(expr.operands().getFirst()));
    int last = SHARING.indexOf(variation.of(expr.operands().getLast()));
    if (first == last) {
      return node;
    }
    int side = first < last ? 0 : 1;
    Expr value = Stmts.name("unclamped", node.operands().get(1 - side), out);
    Expr limit = node.operands().get(side);
    // A uniform limit stays an expression, which is computed ahead of the stage.
    if (Math.min(first, last) > 0) {
      limit = Stmts.name("limit", limit, out);
    }
    // A value that is NaN fails every comparison, and so stays.
    Expr clamps = Exprs.apply(isMax ? Op.LE : Op.GE, expr.pos(), value, threshold(limit, isMax));
    return Exprs.apply(Op.SELECT, expr.pos(), clamps, limit, value);
  }

  /**
   * The limit, unless that would compare wrongly. A NaN must win against every number, and the zero
   * that should lose against the other one moves to its neighbour.
   */
  private static Expr threshold(Expr limit, boolean isMax) {
    Prim type = limit.prim();
    Pos pos = limit.pos();
    Prim bits = type == Prim.FLOAT ? Prim.INT : Prim.LONG;
    double sign = isMax ? -1 : 1;
    double least = type == Prim.FLOAT ? Float.MIN_VALUE : Double.MIN_VALUE;
    Expr neighbour = constant(type, sign * least);
    Expr infinity = constant(type, -sign * Double.POSITIVE_INFINITY);
    if (limit instanceof Expr.Const(_, Number number, _)) {
      double known = number.doubleValue();
      return Double.isNaN(known)
          ? infinity
          : Double.compare(known, sign * 0.0) == 0 ? neighbour : limit;
    }
    Expr losingZero = Exprs.constant(bits, isMax ? 1L << (bits.bits() - 1) : 0);
    Expr asBits = Exprs.reinterpret(bits, limit);
    Expr loses = Exprs.apply(Op.EQ, pos, asBits, losingZero);
    Expr isNaN = Exprs.apply(Op.NE, pos, limit, limit);
    return Exprs.apply(
        Op.SELECT, pos, isNaN, infinity, Exprs.apply(Op.SELECT, pos, loses, neighbour, limit));
  }

  private static Expr constant(Prim type, double value) {
    return new Expr.Const(type, Arithmetic.cast(value, type), Pos.NONE);
  }
}
