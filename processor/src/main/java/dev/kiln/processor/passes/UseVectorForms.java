package dev.kiln.processor.passes;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.Overloads;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.analysis.VectorSupport;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.prelude.DeviceBits;
import dev.kiln.processor.prelude.DeviceFloats;
import dev.kiln.processor.prelude.DeviceIntegers;
import dev.kiln.processor.prelude.VectorForms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Replaces varying operations that have no vector instruction by calls of the prelude that give the
 * same bits. Where Java would throw, a trap comes first.
 */
public final class UseVectorForms {
  private final Program program;
  private final Variation variation;

  private UseVectorForms(Program program, Variation variation) {
    this.program = program;
    this.variation = variation;
  }

  /**
   * Runs the pass, on a program whose operations are isolated and whose helpers are the prelude.
   */
  public static Program run(Program program, Map<Var, Level> params) {
    UseVectorForms pass = new UseVectorForms(program, new Variation(program.main(), params));
    return program.withBody(Stmts.expand(program.main().body(), pass::statement));
  }

  private List<Stmt> statement(Stmt stmt) {
    if (!(stmt instanceof Stmt.Assign(_, Expr value, _))
        || !variation.of(value).varies()
        || VectorSupport.missingInstruction(value).isEmpty()) {
      return List.of(stmt);
    }
    Expr form = form(value).orElse(null);
    if (form == null) {
      return List.of(stmt);
    }
    List<Stmt> out = new ArrayList<>();
    if (Exprs.throwsItself(value)) {
      Var allowed = new Var("allowed", Prim.BOOLEAN);
      out.add(Stmts.assign(allowed, precondition(value)));
      out.add(new Stmt.Trap(Exprs.not(Exprs.ref(allowed)), stmt.pos()));
    }
    out.add(stmt.mapExprs(_ -> form));
    return out;
  }

  private Optional<Expr> form(Expr node) {
    if (node instanceof Expr.Library call) {
      return own(call.name(), node, node.operands()).or(() -> borrowed(call));
    }
    if (Exprs.is(node, Op.CAST)) {
      String name =
          node.type() == Prim.LONG ? "toLong" : node.type() == Prim.FLOAT ? "toFloat" : "toDouble";
      return own(name, node, node.operands());
    }
    String name = Exprs.is(node, Op.DIV) ? "divide" : "remainder";
    if (node.prim().isIntegral()
        && node.operands().getLast() instanceof Expr.Const(_, Number divisor, _)
        && divisor.longValue() > 1
        && Long.bitCount(divisor.longValue()) == 1) {
      Expr shift = Exprs.constant(Prim.INT, Long.numberOfTrailingZeros(divisor.longValue()));
      return own(name + "ByShift", node, List.of(node.operands().getFirst(), shift));
    }
    return own(name, node, node.operands());
  }

  /** Of the operations that have a form of their own, only {@code clamp} and divisions throw. */
  private Expr precondition(Expr node) {
    List<Expr> operands = node.operands();
    if (node instanceof Expr.Library call && call.name().equals("clamp")) {
      List<Expr> bounds = operands.subList(1, 3);
      String key = Overloads.key(VectorForms.class, "areBounds", bounds);
      return new Expr.Call(key, Prim.BOOLEAN, bounds, node.pos());
    }
    Expr divisor = operands.getLast();
    return Exprs.apply(Op.NE, node.pos(), divisor, Exprs.zero(divisor.prim()));
  }

  private Optional<Expr> own(String name, Expr node, List<Expr> operands) {
    return call(List.of(VectorForms.class), name, node, operands);
  }

  /** What stands for a method on devices serves here too, if it is all vector operations. */
  private Optional<Expr> borrowed(Expr.Library method) {
    List<Class<?>> owners = List.of(DeviceBits.class, DeviceIntegers.class, DeviceFloats.class);
    return call(owners, method.name(), method, method.operands())
        .filter(call -> !Exprs.throwsItself(method) && isAllVectors(call));
  }

  private boolean isAllVectors(Expr node) {
    if (!(node instanceof Expr.Call call)) {
      return VectorSupport.missingInstruction(node).isEmpty();
    }
    List<Stmt> body = program.callee(call).body();
    return Stmts.all(body).noneMatch(Stmt.While.class::isInstance)
        && Stmts.nodes(body).allMatch(this::isAllVectors);
  }

  private Optional<Expr> call(List<Class<?>> owners, String name, Expr node, List<Expr> operands) {
    return Overloads.find(program.helpers(), owners, name, operands, node.type())
        .map(callee -> new Expr.Call(callee.key(), node.type(), operands, node.pos()));
  }
}
