package dev.kiln.processor.render;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.kiln.processor.analysis.MaskedUpdate;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Prim;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Writes operators as Vector API calls. */
final class VectorExprs {
  private static final ClassName OPERATORS = RuntimeTypes.vectorApi("VectorOperators");

  private final Species species;
  private final Function<Expr, Optional<CodeBlock>> leaves;
  private final Function<Expr, Optional<CodeBlock>> scalars;

  /**
   * @param leaves writes variables, loads and uniform values as vectors
   * @param scalars writes uniform values as scalars
   */
  VectorExprs(
      Species species,
      Function<Expr, Optional<CodeBlock>> leaves,
      Function<Expr, Optional<CodeBlock>> scalars) {
    this.species = species;
    this.leaves = leaves;
    this.scalars = scalars;
  }

  CodeBlock expr(Expr expr) {
    return leaves.apply(expr).orElseGet(() -> apply((Expr.Apply) expr));
  }

  /** A vector with a scalar in every lane. */
  static CodeBlock broadcast(Species species, Prim type, CodeBlock scalar) {
    return type == Prim.BOOLEAN
        ? CodeBlock.of("$N.maskAll($L)", species.of(type), scalar)
        : CodeBlock.of("$T.broadcast($N, $L)", Species.vector(type), species.of(type), scalar);
  }

  /** A vector from an array. */
  static CodeBlock load(Species species, Prim type, CodeBlock array, CodeBlock index) {
    ClassName owner =
        type == Prim.BOOLEAN ? RuntimeTypes.vectorApi("VectorMask") : Species.vector(type);
    return CodeBlock.of("$T.fromArray($N, $L, $L)", owner, species.of(type), array, index);
  }

  private CodeBlock apply(Expr.Apply apply) {
    List<Expr> operands = apply.operands();
    Op op = apply.op();
    Expr first = operands.getFirst();
    MaskedUpdate update = MaskedUpdate.of(apply).orElse(null);
    if (update != null) {
      return CodeBlock.of(
          "$L.$N($L, $L)",
          expr(update.value()),
          update.op().name().toLowerCase(Locale.ROOT),
          expr(update.term()),
          maskCast(expr(update.mask()), species.maskLane(), apply.type()));
    } else if (op == Op.SELECT) {
      return select(apply.type(), expr(first), expr(operands.get(1)), expr(operands.get(2)));
    }
    CodeBlock a = expr(first);
    if ((op == Op.ABS || op == Op.NEG) && apply.type().isFloating()) {
      return onSignBit(a, apply);
    }
    return switch (op) {
      case ADD, SUB, MUL, DIV, NEG, ABS, MIN, MAX, SQRT, FMA, AND, OR, NOT ->
          CodeBlock.of("$L.$N($L)", a, op.name().toLowerCase(Locale.ROOT), rest(operands));
      case XOR ->
          apply.type() == Prim.BOOLEAN
              ? CodeBlock.of("$L.xor($L)", a, rest(operands))
              : lanewise(a, "XOR", rest(operands));
      case SHL -> lanewise(a, "LSHL", distance(apply));
      case SHR -> lanewise(a, "ASHR", distance(apply));
      case USHR -> lanewise(a, "LSHR", distance(apply));
      case EQ, NE, LT, LE, GT, GE ->
          maskCast(
              CodeBlock.of("$L.compare($T.$N, $L)", a, OPERATORS, op.name(), rest(operands)),
              first.prim(),
              species.maskLane());
      case CAST -> cast(a, first.prim(), apply.type());
      case REINTERPRET ->
          CodeBlock.of(
              "$L.$N()",
              a,
              apply.type().isFloating() ? "viewAsFloatingLanes" : "viewAsIntegralLanes");
      case REM, ANY, SELECT -> throw new IllegalStateException(op + " in vector code");
    };
  }

  /** C2's own {@code abs} and {@code neg} load their constant from memory each time. */
  private CodeBlock onSignBit(CodeBlock value, Expr.Apply apply) {
    Prim bits = apply.type() == Prim.FLOAT ? Prim.INT : Prim.LONG;
    long sign = 1L << (bits.bits() - 1);
    boolean clears = apply.op() == Op.ABS;
    return CodeBlock.of(
        "$L.viewAsFloatingLanes()",
        lanewise(
            CodeBlock.of("$L.viewAsIntegralLanes()", value),
            clears ? "AND" : "XOR",
            expr(Exprs.constant(bits, clears ? sign - 1 : sign))));
  }

  private CodeBlock rest(List<Expr> operands) {
    return operands.stream().skip(1).map(this::expr).collect(CodeBlock.joining(", "));
  }

  private CodeBlock distance(Expr.Apply shift) {
    Expr distance = shift.operands().get(1);
    return scalars.apply(distance).orElseGet(() -> cast(expr(distance), Prim.INT, shift.type()));
  }

  private CodeBlock select(Prim type, CodeBlock mask, CodeBlock then, CodeBlock otherwise) {
    return type == Prim.BOOLEAN
        ? CodeBlock.of("$L.and($L).or($L.andNot($L))", then, mask, otherwise, mask)
        : CodeBlock.of(
            "$L.blend($L, $L)", otherwise, then, maskCast(mask, species.maskLane(), type));
  }

  private CodeBlock maskCast(CodeBlock mask, Prim from, Prim to) {
    return from == to ? mask : CodeBlock.of("$L.cast($N)", mask, species.of(to));
  }

  private CodeBlock cast(CodeBlock value, Prim from, Prim to) {
    Prim source = from.promoted();
    Prim target = to.promoted();
    CodeBlock converted =
        source == target
            ? value
            : CodeBlock.of(
                "(($T) $L.convertShape($T.$N, $N, 0))",
                Species.vector(target),
                value,
                OPERATORS,
                source.name().charAt(0) + "2" + target.name().charAt(0),
                species.of(target));
    if (to == target) {
      return converted;
    }
    CodeBlock spare = CodeBlock.of("$L", Integer.SIZE - to.bits());
    return lanewise(lanewise(converted, "LSHL", spare), to == Prim.CHAR ? "LSHR" : "ASHR", spare);
  }

  private static CodeBlock lanewise(CodeBlock value, String operator, CodeBlock operand) {
    return CodeBlock.of("$L.lanewise($T.$N, $L)", value, OPERATORS, operator, operand);
  }
}
