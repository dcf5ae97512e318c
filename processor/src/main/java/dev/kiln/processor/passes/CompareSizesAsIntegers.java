package dev.kiln.processor.passes;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.List;
import java.util.Set;

/**
 * Takes the maximum of numbers whose sign bits are clear as that of their bits. Those are in the
 * same order with NaN on top, as {@code Math.max} has it, which on x86 takes six instructions.
 */
public final class CompareSizesAsIntegers {
  private CompareSizesAsIntegers() {}

  /** Runs the pass. */
  public static Program run(Program program) {
    List<Stmt> body = program.main().body();
    Set<Var> sizes = Stmts.writes(body);
    program.main().params().forEach(sizes::remove);
    for (boolean shrank = true; shrank; ) {
      shrank = false;
      for (Stmt stmt : Stmts.all(body).toList()) {
        if (stmt instanceof Stmt.Assign(Var target, Expr value, _) && !isSize(value, sizes)) {
          shrank |= sizes.remove(target);
        }
      }
    }
    return program.withBody(
        Stmts.expand(body, stmt -> List.of(stmt.mapExprs(expr -> rewrite(expr, sizes)))));
  }

  private static Expr rewrite(Expr expr, Set<Var> sizes) {
    Expr node = expr.mapOperands(operand -> rewrite(operand, sizes));
    if (!Exprs.is(expr, Op.MAX) || !isSize(expr, sizes)) {
      return node;
    }
    Prim bits = expr.type() == Prim.FLOAT ? Prim.INT : Prim.LONG;
    Expr[] operands =
        node.operands().stream().map(e -> Exprs.reinterpret(bits, e)).toArray(Expr[]::new);
    return Exprs.reinterpret(expr.prim(), Exprs.apply(Op.MAX, expr.pos(), operands));
  }

  /** A square is not one: it may be a NaN of either sign. */
  private static boolean isSize(Expr expr, Set<Var> sizes) {
    if (!(expr.type() instanceof Prim type) || !type.isFloating()) {
      return false;
    }
    return switch (expr) {
      case Expr.Const(_, Number value, _) -> Double.doubleToRawLongBits(value.doubleValue()) >= 0;
      case Expr.Ref(Var variable, _) -> sizes.contains(variable);
      case Expr.Apply(Op op, _, List<Expr> operands, _) when op == Op.MAX || op == Op.SELECT ->
          operands.stream().skip(op == Op.SELECT ? 1 : 0).allMatch(e -> isSize(e, sizes));
      default -> Exprs.is(expr, Op.ABS);
    };
  }
}
