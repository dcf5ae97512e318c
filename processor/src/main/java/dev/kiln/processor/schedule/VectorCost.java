package dev.kiln.processor.schedule;

import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import java.util.List;

/** Counts Vector API calls, of which C2 inlines only so many into a method. */
final class VectorCost {
  /** The limit for a register tile's loop. Up to 168 calls were seen to stay in registers. */
  static final int MAX_IN_LOOP = 128;

  /** Lower, to leave room for the loads and stores of the values that pass between stages. */
  static final int MAX_STRAIGHT_LINE = 96;

  private VectorCost() {}

  /** The calls that statements make when repeated over a register tile. */
  static int operations(List<Stmt> body, Variation variation, RegisterTile tile) {
    return Stmts.nodes(body)
        .filter(node -> variation.of(node).varies())
        .mapToInt(node -> calls(node, variation) * tile.copies(variation.of(node)))
        .sum();
  }

  private static int calls(Expr node, Variation variation) {
    if (!(node instanceof Expr.Apply apply)) {
      return node instanceof Expr.Load ? 1 : 0;
    }
    // Masks may need a cast from one lane type to another, and uniform operands a broadcast.
    boolean masks = apply.op() == Op.SELECT || apply.op().signature() == Op.Signature.COMPARISON;
    boolean broadcasts = node.operands().stream().anyMatch(e -> !variation.of(e).varies());
    // These view their operand as integers, and their result as floating again.
    boolean views = (apply.op() == Op.ABS || apply.op() == Op.NEG) && apply.type().isFloating();
    return 1 + (masks ? 1 : 0) + (broadcasts ? 1 : 0) + (views ? 1 : 0);
  }
}
