package dev.kiln.processor.passes;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Saves floating vector operations without changing any number's bits: it drops factors of one, and
 * moves each negation to where it is free. Before {@link FuseAccumulations} that would change what
 * fuses, so it is no part of {@link FoldConstants}.
 */
public final class SimplifyArithmetic {
  private final Variation variation;

  private SimplifyArithmetic(Variation variation) {
    this.variation = variation;
  }

  /** Runs the pass. */
  public static Program run(Program program, Map<Var, Level> params) {
    SimplifyArithmetic pass = new SimplifyArithmetic(new Variation(program.main(), params));
    return program.withBody(Stmts.rewrite(program.main().body(), pass::simplify));
  }

  private Expr simplify(Expr expr) {
    if (!(expr instanceof Expr.Apply node) || !node.type().isFloating()) {
      return expr;
    }
    Expr a = node.operands().getFirst();
    Expr b = node.operands().getLast();
    return switch (node.op()) {
      case NEG -> negated(a);
      case ABS -> isNegation(a) ? node.with(a.operands()) : node;
      case ADD -> isNegation(b) ? Exprs.apply(Op.SUB, node.pos(), a, negated(b)) : sum(node, a, b);
      case SUB -> isNegation(b) ? Exprs.apply(Op.ADD, node.pos(), a, negated(b)) : node;
      case MUL -> isOne(a) ? b : isOne(b) ? a : product(node);
      case DIV, FMA -> product(node);
      default -> node;
    };
  }

  /** Swapping the operands must not change which of them throws first. */
  private static Expr sum(Expr node, Expr a, Expr b) {
    return isNegation(a) && !Exprs.mayThrow(a)
        ? Exprs.apply(Op.SUB, node.pos(), b, negated(a))
        : node;
  }

  /**
   * A factor's sign moves to the other if that is uniform, or else out, where a sum may take it.
   */
  private Expr product(Expr node) {
    List<Expr> operands = new ArrayList<>(node.operands());
    for (int i = 0; i < 2; i++) {
      Expr factor = operands.get(i);
      Expr other = operands.get(1 - i);
      if (isNegation(factor) && variation.of(factor).varies()) {
        operands.set(i, negated(factor));
        if (isNegation(other) || !variation.of(other).varies()) {
          operands.set(1 - i, negated(other));
          return node.with(List.copyOf(operands));
        }
        if (!Exprs.is(node, Op.FMA) && variation.of(factor) == variation.of(node)) {
          return negated(node.with(List.copyOf(operands)));
        }
        operands.set(i, factor);
      }
    }
    return node;
  }

  private static Expr negated(Expr value) {
    return isNegation(value)
        ? value.operands().getFirst()
        : Exprs.apply(Op.NEG, value.pos(), value);
  }

  private static boolean isNegation(Expr expr) {
    return Exprs.is(expr, Op.NEG);
  }

  private static boolean isOne(Expr expr) {
    return expr instanceof Expr.Const(_, Number value, _) && value.doubleValue() == 1;
  }
}
