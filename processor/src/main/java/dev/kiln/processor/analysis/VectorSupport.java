package dev.kiln.processor.analysis;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Prim;
import java.util.Optional;

/** Which operations have vector instructions on every CPU that Kiln vectorises for. */
public final class VectorSupport {
  private VectorSupport() {}

  /** What the outermost node is, in words, if it must run one lane at a time. */
  public static Optional<String> obstacle(Expr expr, Variation variation) {
    if (!variation.of(expr).varies()) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch (expr) {
          case Expr.Call _ -> "a rare case of a maths function";
          case Expr.Load load
              when variation.of(load.index()).varies()
                  && Contiguous.offset(load, variation).isEmpty() ->
              "a load whose index depends on the data";
          case Expr.Extent _ -> "the size of an axis that depends on the data";
          default -> missingInstruction(expr).orElse(null);
        });
  }

  /** What the outermost node is, in words, if it is arithmetic that vectors lack. */
  public static Optional<String> missingInstruction(Expr expr) {
    return Optional.ofNullable(
        switch (expr) {
          case Expr.Library call -> call.owner().getSimpleName() + "." + call.name();
          case Expr.Apply apply when apply.op() == Op.REM -> "a remainder of " + apply.type();
          case Expr.Apply apply when apply.op() == Op.DIV && apply.type().isIntegral() ->
              "a division of " + apply.type();
          case Expr.Apply apply when apply.op() == Op.CAST && mixesLongAndFloating(apply) ->
              "a conversion between long and floating point";
          default -> null;
        });
  }

  /** Only AVX-512 converts these; elsewhere the Vector API would allocate for each vector. */
  private static boolean mixesLongAndFloating(Expr.Apply cast) {
    Prim from = cast.operands().getFirst().prim();
    Prim to = cast.type();
    return (from == Prim.LONG && to.isFloating()) || (from.isFloating() && to == Prim.LONG);
  }
}
