package dev.kiln.processor.render;

import com.palantir.javapoet.CodeBlock;
import dev.kiln.processor.analysis.PointLayout;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Var;
import java.util.Objects;

/**
 * Finds the parts of a point in the array that the runtime has packed it into.
 *
 * @param array the name of that array
 */
record PackedPoint(PointLayout layout, String array) {
  /** Whether an expression is one of this point's values, or an element of one of its planes. */
  boolean holds(Expr expr) {
    return switch (expr) {
      case Expr.Ref(Var value, _) -> layout.values().contains(value);
      case Expr.Load(Expr.Ref(Var plane, _), _, _, _) -> layout.planes().contains(plane);
      default -> false;
    };
  }

  /** How far such a part is from the point's start, where its parts lie {@code stride} apart. */
  CodeBlock offset(Expr part, String stride, ScalarExprs exprs) {
    if (!(part instanceof Expr.Load(Expr.Ref(Var plane, _), Expr index, boolean speculative, _))) {
      return CodeBlock.of("$L * $N", layout.values().indexOf(((Expr.Ref) part).variable()), stride);
    }
    // There is always room for one feature.
    CodeBlock feature =
        speculative
            ? CodeBlock.of("($1L >= 0 && $1L < features ? $1L : 0)", exprs.operand(index))
            : CodeBlock.of("$T.checkIndex($L, features)", Objects.class, exprs.expr(index));
    int planes = layout.planes().size();
    int start = layout.values().size() + layout.planes().indexOf(plane);
    return CodeBlock.of(
        "$L * $L$L",
        feature,
        planes == 1 ? stride : "(" + planes + " * " + stride + ")",
        start == 0 ? "" : " + " + start + " * " + stride);
  }

  /** Such a part of the point that starts at {@code start}. */
  CodeBlock element(Expr part, CodeBlock start, String stride, ScalarExprs exprs) {
    return CodeBlock.of("$N[$L + $L]", array, offset(part, stride, exprs), start);
  }
}
