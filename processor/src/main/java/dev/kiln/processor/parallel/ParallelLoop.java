package dev.kiln.processor.parallel;

import dev.kiln.processor.ir.Arithmetic;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.List;
import java.util.Optional;

/**
 * {@code while (counter comparison bound) { work; counter += step; }}, where the work neither
 * assigns the counter nor leaves the loop. {@link Races#check} shows that the loop changes neither
 * the bound nor the step, though evaluating them may throw.
 *
 * @param step signed, so negative for a loop that counts down
 */
public record ParallelLoop(
    Var counter, Op comparison, Expr bound, Expr step, List<Stmt> work, Pos pos) {

  /** The parts of a parallel loop. Simplification keeps this form, or else drops the mark. */
  public static Optional<ParallelLoop> of(Stmt.Marked marked) {
    if (marked.mark() != Stmt.Marked.Mark.PARALLEL
        || marked.body().size() != 1
        || !(marked.body().getFirst() instanceof Stmt.While(Expr.Apply test, var body, _))
        || test.op().signature() != Op.Signature.COMPARISON
        || !(test.operands().getFirst() instanceof Expr.Ref(Var counter, _))
        || body.isEmpty()
        || !(body.getLast() instanceof Stmt.Assign update)
        || !update.target().equals(counter)) {
      return Optional.empty();
    }
    List<Stmt> work = body.subList(0, body.size() - 1);
    if (Stmts.writes(work).contains(counter) || !Stmts.escapes(work).isEmpty()) {
      return Optional.empty();
    }
    return increment(update)
        .map(
            step ->
                new ParallelLoop(
                    counter, test.op(), test.operands().get(1), step, work, marked.pos()));
  }

  /** What an assignment of the form {@code v = v ± amount} adds. */
  static Optional<Expr> increment(Stmt.Assign update) {
    Expr value = update.value();
    if (!Exprs.is(value, Op.ADD) && !Exprs.is(value, Op.SUB)) {
      return Optional.empty();
    }
    Expr left = value.operands().get(0);
    Expr right = value.operands().get(1);
    if (Exprs.is(left, update.target())) {
      return Optional.of(Exprs.is(value, Op.ADD) ? right : negated(right));
    }
    return Exprs.is(value, Op.ADD) && Exprs.is(right, update.target())
        ? Optional.of(left)
        : Optional.empty();
  }

  private static Expr negated(Expr amount) {
    return amount instanceof Expr.Const(var type, Object value, Pos at)
        ? new Expr.Const(type, Arithmetic.apply(Op.NEG, type, List.of(value)), at)
        : Exprs.apply(Op.NEG, amount.pos(), amount);
  }
}
