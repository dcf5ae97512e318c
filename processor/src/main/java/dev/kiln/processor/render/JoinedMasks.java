package dev.kiln.processor.render;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The masks of a stage whose values meet where its paths join, as at the top of a loop.
 *
 * <p>C2 keeps such a mask in a register only if all those values have one lane type. The JDK gives
 * integer lanes to a constant mask and to the result of logic, but floating ones to a comparison or
 * a load. So those two must pass through a logical operation, or each iteration boxes the mask.
 */
final class JoinedMasks {
  private final Set<Var> joined = new HashSet<>();

  JoinedMasks(List<Stmt> body, Set<Var> inputs) {
    if (body.stream().allMatch(stmt -> stmt.bodies().isEmpty())) {
      return;
    }
    Set<Var> defined = new HashSet<>(inputs);
    for (Stmt stmt : Stmts.all(body).toList()) {
      if (stmt instanceof Stmt.Assign assign && !defined.add(assign.target())) {
        joined.add(assign.target());
      }
    }
  }

  /** Counts a variable that gets a value ahead of its first assignment. */
  void declare(Var variable) {
    joined.add(variable);
  }

  boolean contains(Var variable) {
    return variable.type() == Prim.BOOLEAN && joined.contains(variable);
  }

  static boolean isLogic(Expr value) {
    return value instanceof Expr.Apply apply && apply.op().isLogic();
  }
}
