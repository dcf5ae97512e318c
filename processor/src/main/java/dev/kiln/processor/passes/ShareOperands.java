package dev.kiln.processor.passes;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Names each value that depends on one point alone where it meets one that depends on both. A
 * register tile then computes it once per row or column, and not once per vector.
 */
public final class ShareOperands {
  private final Variation variation;

  private ShareOperands(Variation variation) {
    this.variation = variation;
  }

  /** Runs the pass, on a program whose operations are isolated. */
  public static Program run(Program program, Map<Var, Level> params) {
    ShareOperands pass = new ShareOperands(new Variation(program.main(), params));
    return program.withBody(Stmts.expand(program.main().body(), pass::statement));
  }

  private List<Stmt> statement(Stmt stmt) {
    List<Stmt> out = new ArrayList<>();
    Stmt shared = stmt instanceof Stmt.While ? stmt : stmt.mapExprs(expr -> share(expr, out));
    out.add(shared);
    return out;
  }

  private Expr share(Expr expr, List<Stmt> out) {
    if (!(expr instanceof Expr.Apply) || variation.of(expr) != Level.LANE) {
      return expr;
    }
    return expr.mapOperands(
        operand -> {
          Level level = variation.of(operand);
          if (level == Level.LANE || level == Level.UNIFORM || Exprs.isAtom(operand)) {
            return share(operand, out);
          }
          return Stmts.name(level == Level.ROW ? "ofRow" : "ofColumn", operand, out);
        });
  }
}
