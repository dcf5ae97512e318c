package dev.kiln.processor.ir;

import dev.kiln.processor.ir.Expr.Apply;
import dev.kiln.processor.ir.Expr.Const;
import dev.kiln.processor.ir.Expr.Ref;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Builds expressions, and answers questions about them. */
public final class Exprs {
  /** The constant {@code true}. */
  public static final Expr TRUE = new Const(Prim.BOOLEAN, true, Pos.NONE);

  /** The constant {@code false}. */
  public static final Expr FALSE = new Const(Prim.BOOLEAN, false, Pos.NONE);

  private Exprs() {}

  /** {@code value} as a constant of a numeric type. */
  public static Const constant(Prim type, long value) {
    return new Const(type, Arithmetic.cast(value, type), Pos.NONE);
  }

  /** Java's default value of a type. */
  public static Expr zero(Prim type) {
    return type == Prim.BOOLEAN ? FALSE : constant(type, 0);
  }

  /** A read of a variable. */
  public static Expr ref(Var variable) {
    return new Ref(variable, Pos.NONE);
  }

  /** Applies an operator whose operands settle its type: any but the two conversions. */
  public static Expr apply(Op op, Pos pos, Expr... operands) {
    Prim type =
        switch (op.signature()) {
          case COMPARISON -> Prim.BOOLEAN;
          case SELECTION -> operands[1].prim();
          case NUMERIC, FLOATING, LOGICAL, SHIFT -> operands[0].prim();
          case CONVERSION, REINTERPRETATION ->
              throw new IllegalArgumentException(op + " needs a type");
        };
    return new Apply(op, type, List.of(operands), pos);
  }

  /** Converts a value, unless it has that type already. */
  public static Expr cast(Prim type, Expr value) {
    return value.type() == type ? value : new Apply(Op.CAST, type, List.of(value), value.pos());
  }

  /** The same bits, as another type of their size. */
  public static Expr reinterpret(Prim type, Expr value) {
    return new Apply(Op.REINTERPRET, type, List.of(value), value.pos());
  }

  /** The negation of a boolean. */
  public static Expr not(Expr condition) {
    if (condition instanceof Const constant) {
      return constant.value().equals(true) ? FALSE : TRUE;
    }
    return is(condition, Op.NOT)
        ? condition.operands().getFirst()
        : apply(Op.NOT, condition.pos(), condition);
  }

  /** The conjunction of two booleans. */
  public static Expr and(Expr a, Expr b) {
    return isTrue(a) ? b : isTrue(b) ? a : apply(Op.AND, b.pos(), a, b);
  }

  /** Whether this is the constant {@code true}. */
  public static boolean isTrue(Expr expr) {
    return expr instanceof Const constant && constant.value().equals(true);
  }

  /** Whether the outermost node applies that operator. */
  public static boolean is(Expr expr, Op op) {
    return expr instanceof Apply apply && apply.op() == op;
  }

  /** Whether this is a read of that variable. */
  public static boolean is(Expr expr, Var variable) {
    return expr instanceof Ref ref && ref.variable().equals(variable);
  }

  /** Whether this is a constant or a variable, which cost nothing to repeat. */
  public static boolean isAtom(Expr expr) {
    return expr instanceof Const || expr instanceof Ref;
  }

  /** The variables that an expression reads. */
  public static Set<Var> reads(Expr expr) {
    Set<Var> reads = new LinkedHashSet<>();
    expr.nodes()
        .forEach(
            node -> {
              if (node instanceof Ref ref) {
                reads.add(ref.variable());
              }
            });
    return reads;
  }

  /** Whether evaluating an expression may throw. */
  public static boolean mayThrow(Expr expr) {
    return expr.contains(Exprs::throwsItself);
  }

  /**
   * Whether the outermost node may throw, given its operands. A call counts as safe, because the
   * prelude's functions never throw and no others outlive inlining.
   */
  public static boolean throwsItself(Expr expr) {
    return switch (expr) {
      case Expr.Load load -> !load.speculative();
      case Expr.Extent _ -> true;
      case Expr.NewArray array ->
          !array.operands().stream().allMatch(e -> e instanceof Const(_, Integer n, _) && n >= 0);
      case Expr.Library call -> JdkMethods.mayThrow(call);
      case Apply apply ->
          (apply.op() == Op.DIV || apply.op() == Op.REM)
              && apply.type().isIntegral()
              && !(apply.operands().get(1) instanceof Const divisor
                  && ((Number) divisor.value()).longValue() != 0);
      default -> false;
    };
  }

  /** A value that is equal for expressions that differ only in their positions. */
  public static Object key(Expr expr) {
    Object head =
        switch (expr) {
          case Const constant -> constant.value();
          case Ref ref -> ref.variable();
          case Apply apply -> apply.op();
          case Expr.Load load -> List.of("load", load.speculative());
          case Expr.Library call -> List.of(call.owner(), call.name());
          case Expr.Call call -> call.key();
          case Expr.Table table -> table.values();
          case Expr.NewArray _ -> new Object();
          default -> expr.getClass();
        };
    return List.of(head, expr.type(), expr.operands().stream().map(Exprs::key).toList());
  }
}
