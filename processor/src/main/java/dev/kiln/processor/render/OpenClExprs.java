package dev.kiln.processor.render;

import dev.kiln.processor.device.DeviceKernel;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Var;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes the expressions of one OpenCL C program. They have no effects and cannot fail, so C's
 * freedom in the order of evaluation changes nothing. Every name has a prefix, which keeps it apart
 * from the keywords, types, functions and macros of OpenCL.
 */
final class OpenClExprs {
  private static final Map<Var, String> BUILT_IN =
      Map.of(
          DeviceKernel.ITEM, "(int) get_global_id(0)",
          DeviceKernel.LANE, "(int) get_local_id(0)",
          DeviceKernel.GROUP, "(int) get_group_id(0)",
          DeviceKernel.SIDE, "KILN_SIDE",
          DeviceKernel.DEPTH, "KILN_DEPTH");

  private final Map<String, String> operators = new LinkedHashMap<>();
  private final Map<String, String> functions = new HashMap<>();
  private final Map<Var, String> variables = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** The definitions of the operators that have been used. */
  String operators() {
    return String.join("", operators.values());
  }

  /** Frees the names of variables. */
  void startFunction() {
    taken.removeAll(variables.values());
    variables.clear();
  }

  String name(Var variable) {
    String builtIn = BUILT_IN.get(variable);
    return builtIn != null ? builtIn : variables.computeIfAbsent(variable, v -> fresh("v_" + v));
  }

  String function(String key) {
    return functions.computeIfAbsent(key, _ -> fresh("f_" + key.replaceAll(".*\\.|\\(.*", "")));
  }

  String expr(Expr expr) {
    return switch (expr) {
      case Expr.Const constant -> constant(constant);
      case Expr.Ref ref -> name(ref.variable());
      case Expr.Load load -> expr(load.array()) + "[" + index(load.index()) + "]";
      case Expr.Call call -> call(function(call.key()), call);
      case Expr.Apply apply -> apply(apply);
      default -> throw new IllegalStateException(expr.getClass() + " at " + expr.pos());
    };
  }

  /** An index never overflows. Saying so, in signed arithmetic, lets the compiler step pointers. */
  String index(Expr index) {
    return Exprs.is(index, Op.ADD) || Exprs.is(index, Op.MUL) || Exprs.is(index, Op.SELECT)
        ? infix((Expr.Apply) index, this::index)
        : expr(index);
  }

  private String apply(Expr.Apply apply) {
    Optional<OpenClOperators.Definition> own = OpenClOperators.definition(apply);
    if (own.isPresent()) {
      operators.putIfAbsent(own.get().name(), own.get().text());
      return call(own.get().name(), apply);
    }
    Prim type = apply.type();
    Expr a = apply.operands().getFirst();
    return switch (apply.op()) {
      case CAST -> "((%s) %s)".formatted(OpenClOperators.type(type), expr(a));
      case REINTERPRET -> call("as_" + type, apply);
      case NEG -> "(-" + expr(a) + ")";
      case NOT -> (type == Prim.BOOLEAN ? "(!" : "(~") + expr(a) + ")";
      case ABS -> call("fabs", apply);
      case SQRT, FMA -> call(apply.op().symbol(), apply);
      default -> infix(apply, this::expr);
    };
  }

  private static String infix(Expr.Apply apply, Function<Expr, String> operand) {
    List<String> parts = apply.operands().stream().map(operand).toList();
    return apply.op() == Op.SELECT
        ? "(%s ? %s : %s)".formatted(parts.get(0), parts.get(1), parts.get(2))
        : "(%s %s %s)".formatted(parts.get(0), apply.op().symbol(), parts.get(1));
  }

  private String call(String function, Expr call) {
    return call.operands().stream()
        .map(this::expr)
        .collect(Collectors.joining(", ", function + "(", ")"));
  }

  private static String constant(Expr.Const constant) {
    String text =
        switch (constant.value()) {
          case Float v when Float.isFinite(v) -> Float.toHexString(v) + "f";
          case Float v -> "as_float(0x" + Integer.toHexString(Float.floatToIntBits(v)) + "U)";
          case Double v when Double.isFinite(v) -> Double.toHexString(v);
          case Double v -> "as_double(0x" + Long.toHexString(Double.doubleToLongBits(v)) + "UL)";
          case Long v -> v == Long.MIN_VALUE ? "LONG_MIN" : v + "L";
          case Integer v when v == Integer.MIN_VALUE -> "INT_MIN";
          case Character v -> Integer.toString(v);
          case Object v -> v.toString();
        };
    return text.startsWith("-") ? "(" + text + ")" : text;
  }

  private String fresh(String hint) {
    String base = hint.replaceAll("\\W", "_");
    String name = base;
    for (int n = 2; !taken.add(name); n++) {
      name = base + "_" + n;
    }
    return name;
  }
}
