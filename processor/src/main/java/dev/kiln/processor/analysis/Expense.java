package dev.kiln.processor.analysis;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;

/** Tells the operations that are worth moving or remembering from those that take a cycle. */
public final class Expense {
  private Expense() {}

  /** Whether the outermost node takes five times as long as an addition, or more. */
  public static boolean isHigh(Expr node) {
    return node instanceof Expr.Call
        || node instanceof Expr.Library
        || Exprs.is(node, Op.DIV)
        || Exprs.is(node, Op.REM)
        || Exprs.is(node, Op.SQRT);
  }
}
