package dev.kiln.processor.analysis;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import java.util.List;
import java.util.Optional;

/**
 * {@code mask ? value ± term : value}, which is one instruction on a CPU with mask registers, and
 * needs no register for the sum.
 */
public record MaskedUpdate(Op op, Expr mask, Expr value, Expr term) {
  /** The parts of an expression that has that form. */
  public static Optional<MaskedUpdate> of(Expr expr) {
    if (!Exprs.is(expr, Op.SELECT)
        || !(expr.operands().get(2) instanceof Expr.Ref value)
        || !(expr.operands().get(1) instanceof Expr.Apply(Op op, _, List<Expr> terms, _))
        || (op != Op.ADD && op != Op.SUB)
        || !Exprs.is(terms.getFirst(), value.variable())) {
      return Optional.empty();
    }
    return Optional.of(new MaskedUpdate(op, expr.operands().getFirst(), value, terms.getLast()));
  }
}
