package dev.kiln.processor.tornado;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.kiln.processor.analysis.CountedLoop;
import dev.kiln.processor.device.DeviceKernel;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Writes the statements of one method. Its only control flow is {@code if} without {@code else},
 * and {@code while} on one comparison of integers.
 */
final class MethodBody implements Scope {
  private static final List<String> RESERVED =
      List.of(Text.ZERO, "context", "status", "TornadoMath", "var", "yield", "record");

  private final Functions functions;
  private final Set<Var> locals;
  private final IntegerOps integers = new IntegerOps(this);
  private final FloatingOps floats;
  private final NameAllocator allocator = new NameAllocator();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<Var, String> names = new HashMap<>();
  private final Lines lines = new Lines();
  private int loops;

  /**
   * Takes the arrays that are in local memory, and as for {@link FloatingOps}, whether it is soft.
   */
  MethodBody(Functions functions, Set<Var> locals, boolean isSoft) {
    this.functions = functions;
    this.locals = locals;
    floats = new FloatingOps(this, isSoft);
    RESERVED.forEach(allocator::newName);
  }

  Lines lines() {
    return lines;
  }

  /** A slot's name reaches the device's source, where the user's own might be a keyword. */
  String name(Var variable) {
    boolean isSlot = !(variable.type() instanceof Prim) && !locals.contains(variable);
    return names.computeIfAbsent(variable, _ -> fresh(variable.name() + (isSlot ? "Slot" : "")));
  }

  /** Declares every variable but those given, and then writes the statements. */
  CodeBlock write(List<Stmt> body, Collection<Var> declared, Collection<Var> results) {
    Set<Var> variables = new LinkedHashSet<>(Stmts.writes(body));
    variables.addAll(Stmts.reads(body));
    variables.addAll(results);
    for (Var variable : variables) {
      if (variable.type() instanceof Prim type && !declared.contains(variable)) {
        lines.add("%s %s = %s;", Api.held(type), name(variable), Text.ZERO);
      }
    }
    body.forEach(this::statement);
    return lines.code();
  }

  @Override
  public Text expr(Expr expr) {
    return switch (expr) {
      case Expr.Const constant ->
          constant.type().isFloating() ? FloatingOps.constant(constant) : Text.literal(constant);
      case Expr.Ref ref -> Text.name(name(ref.variable()));
      case Expr.Load(Expr.Ref(Var array, _), Expr index, _, _) ->
          locals.contains(array)
              ? Text.name(name(array) + "[" + plain(index) + "]").asFresh()
              : Text.call(name(array) + ".get", plain(index)).asFresh();
      case Expr.Call call -> call(functions.name(call), call);
      case Expr.Apply apply -> isFloating(apply) ? floats.apply(apply) : integers.apply(apply);
      default -> throw new IllegalStateException(expr.getClass() + " at " + expr.pos());
    };
  }

  @Override
  public Text named(Prim type, Text value) {
    if (value.code().matches("[\\w.]+")) {
      return value;
    }
    String name = fresh("t");
    lines.add("%s %s = %s;", Api.held(type), name, value);
    return Text.name(name);
  }

  @Override
  public Text soft(Class<?> owner, String name, Expr node) {
    return call(functions.name(owner, name, node.operands()), node);
  }

  private Text call(String method, Expr node) {
    List<Text> arguments = new ArrayList<>(node.operands().stream().map(this::expr).toList());
    arguments.add(Text.name(Text.ZERO));
    return named(node.prim(), Text.call(method, arguments.toArray(Text[]::new)));
  }

  /** A schedule's own sums and products never overflow, and the device's compiler may see them. */
  Text plain(Expr index) {
    return index instanceof Expr.Apply(Op op, _, List<Expr> operands, Pos pos)
            && (op == Op.ADD || op == Op.MUL)
            && pos.equals(Pos.NONE)
        ? Text.of("%s %s %s", plain(operands.get(0)), op.symbol(), plain(operands.get(1)))
        : expr(index);
  }

  private static boolean isFloating(Expr.Apply apply) {
    return apply.op() == Op.REINTERPRET || apply.operands().getLast().prim().isFloating();
  }

  private void statement(Stmt stmt) {
    switch (stmt) {
      case Stmt.Assign assign -> assign(name(assign.target()), assign.value());
      case Stmt.Store(Expr.Ref(Var array, _), Expr index, Expr value, _) -> {
        String format = locals.contains(array) ? "%s[%s] = %s;" : "%s.set(%s, %s);";
        lines.add(format, name(array), plain(index), expr(value));
      }
      case Stmt.If branch -> branch(branch);
      case Stmt.While loop -> loop(loop);
      case Stmt.Stage _ when stmt.equals(DeviceKernel.BARRIER) ->
          lines.add("context.localBarrier();");
      default -> throw new IllegalStateException(stmt.getClass() + " at " + stmt.pos());
    }
  }

  /** At the end of an iteration TornadoVM moves values one by one, which would spoil a swap. */
  private void assign(String name, Expr value) {
    Text text = expr(value);
    if (loops > 0 && !text.fresh()) {
      text = value.prim().isFloating() ? text.hiddenValue() : text.hiddenBits();
    }
    lines.add("%s = %s;", name, text);
  }

  /** With an {@code else}, TornadoVM mixes up the results of two arms that both end in loops. */
  private void branch(Stmt.If branch) {
    String test = fresh("taken");
    lines.add("int %s = %s;", test, expr(branch.condition()));
    when(Text.name(test), branch.then());
    when(Text.of("%s ^ 1", test), branch.otherwise());
  }

  /** A test that followed from earlier branches would let the optimiser jump between them. */
  private void when(Text test, List<Stmt> body) {
    if (!body.isEmpty()) {
      lines.open("if ((%s) != 0)", test.hiddenBits());
      body.forEach(this::statement);
      lines.close();
    }
  }

  /** TornadoVM takes the first branch that it meets in a loop for the loop's condition. */
  private void loop(Stmt.While loop) {
    Optional<CountedLoop> counted = CountedLoop.of(loop).filter(c -> Exprs.isAtom(c.bound()));
    loops++;
    if (counted.isPresent()) {
      String counter = name(counted.get().counter());
      lines.open("while (%s < (%s))", counter, expr(counted.get().bound()).hiddenBits());
      counted.get().work().forEach(this::statement);
      lines.add("%s++;", counter);
    } else {
      String more = fresh("more");
      lines.add("int %s = %s;", more, expr(loop.condition()));
      lines.open("while ((%s | %s) != 0)", more, Text.ZERO);
      loop.body().forEach(this::statement);
      assign(more, loop.condition());
    }
    lines.close();
    loops--;
  }

  /** In ASCII, and without the allocator's long search when a hint is used often. */
  private String fresh(String hint) {
    String base = hint.replaceAll("\\W", "_").replaceFirst("^(?=_|\\d|$)", "v");
    int count = uses.merge(base, 1, Integer::sum);
    return allocator.newName(count == 1 ? base : base + count);
  }
}
