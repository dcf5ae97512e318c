package dev.kiln.processor.expand;

import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.diagnostics.Rejection;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Values;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Does what one version of a kernel asks for at compile time. */
final class Evaluator extends Unroller {
  /** Three times the nodes that a kernel may keep, because they are counted before folding. */
  private static final Budget MARKED = new Budget(1_024, 30_000);

  /** Small enough that a few such loops in a few versions still fit in one method. */
  private static final Budget SMALL = new Budget(16, 600);

  /** The calls whose arguments are not constant. */
  final Set<Pos> open = new HashSet<>();

  private final Program program;
  private final Comptime comptime;
  private final boolean specialised;
  private final boolean general;

  /** What would have been constant but for an error, and so needs no error of its own. */
  private final Set<Var> spoilt = new HashSet<>();

  private final Map<Pos, Rejection> failures = new HashMap<>();

  /**
   * A version may be both, if the kernel has two {@code @Const} parameters.
   *
   * @param specialised whether it is for a listed value of a {@code @Const} parameter
   * @param general whether it is for the values that are not listed
   */
  Evaluator(Program program, Comptime comptime, boolean specialised, boolean general) {
    super(program.main(), comptime::invoke);
    this.program = program;
    this.comptime = comptime;
    this.specialised = specialised;
    this.general = general;
  }

  @Override
  Optional<Budget> budget(Stmt.While loop, boolean marked, Known before) {
    return marked ? Optional.of(MARKED) : Optional.of(SMALL).filter(_ -> specialised);
  }

  @Override
  void stays(Stmt.While loop, Outcome outcome) {
    // A loop that tests a helper's result in its body cannot be told from one that is too long.
    boolean unbounded = outcome == Outcome.NOT_CONSTANT || Exprs.isTrue(loop.condition());
    if (general && unbounded) {
      return;
    }
    if (outcome == Outcome.TOO_LARGE) {
      errors.add(
          new Rejection(
              Code.TOO_LARGE,
              loop.pos(),
              ("This loop has not ended after %d copies or %d operations. Remove @Unroll, or give"
                      + " it a shorter range that is known at compile time.")
                  .formatted(MARKED.trips(), MARKED.nodes())));
    } else {
      notConstant(
          loop.condition(),
          loop.pos(),
          "This loop's range is not known at compile time, so it cannot be unrolled. Use constants"
              + " or a @Comptime array, mark the parameter @Const, or remove @Unroll.");
    }
    spoilt.addAll(Stmts.writes(loop.body()));
  }

  @Override
  Optional<Stmt> rewrite(Stmt stmt, Known before) {
    if (stmt instanceof Stmt.Require require) {
      check(require, before);
      return Optional.empty();
    }
    if (stmt instanceof Stmt.Assign assign) {
      Var target = assign.target();
      if (assign.value() instanceof Expr.Call call) {
        Optional<Object> result = call(call, before);
        if (result.isPresent()) {
          return program.callee(call).results().isEmpty()
              ? Optional.empty()
              : Optional.of(
                  new Stmt.Assign(
                      target,
                      Values.constant(call.type(), result.get(), call.pos()),
                      assign.pos()));
        }
        spoilt.add(target);
      } else if (isSpoilt(assign.value())) {
        spoilt.add(target);
      }
    }
    return Optional.of(stmt);
  }

  private void check(Stmt.Require require, Known before) {
    if (!(before.constant(require.condition()) instanceof Boolean holds)) {
      notConstant(
          require.condition(),
          require.pos(),
          "Static.require needs a condition that is known at compile time%s. Check this before"
                  .formatted(general ? ", also for the values that @Const does not list" : "")
              + " calling the kernel: "
              + require.message());
    } else if (!holds) {
      errors.add(new Rejection(Code.REQUIREMENT, require.pos(), require.message()));
    }
  }

  private Optional<Object> call(Expr.Call call, Known before) {
    Function callee = program.callee(call);
    List<Object> arguments = new ArrayList<>();
    for (Expr operand : call.operands()) {
      Object value = before.constant(operand);
      if (value == null) {
        open.add(call.pos());
        notConstant(
            operand,
            call.pos(),
            ("%s runs at compile time, when its argument '%s' is not known. Pass a constant, or"
                    + " the variable of an @Unroll loop, or remove @Comptime.")
                .formatted(callee.name(), callee.params().get(arguments.size())));
        return Optional.empty();
      }
      arguments.add(value);
    }
    if (!failures.containsKey(call.pos()) && !(comptime.isSpent() && !errors.isEmpty())) {
      try {
        return Optional.of(comptime.evaluate(call, arguments));
      } catch (Rejection failure) {
        failures.put(call.pos(), failure);
      }
    }
    Optional.ofNullable(failures.get(call.pos())).ifPresent(errors::add);
    return Optional.empty();
  }

  private void notConstant(Expr value, Pos pos, String message) {
    if (errors.isEmpty() || !isSpoilt(value)) {
      errors.add(new Rejection(Code.NOT_COMPTIME, pos, message));
    }
  }

  private boolean isSpoilt(Expr value) {
    return !Collections.disjoint(spoilt, Exprs.reads(value));
  }
}
