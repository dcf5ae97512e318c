package dev.kiln.processor.passes;

import dev.kiln.processor.analysis.Overloads;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.JdkMethods;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.prelude.DoubleMaths;
import dev.kiln.processor.prelude.ExactMaths;
import dev.kiln.processor.prelude.FloatMaths;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Replaces JDK methods by the prelude's functions of the same name and parameters. */
public final class UsePrelude {
  private final Map<String, Function> prelude;
  private final List<Class<?>> sources;
  private final Predicate<Expr> wanted;

  private UsePrelude(
      Map<String, Function> prelude, List<Class<?>> sources, Predicate<Expr> wanted) {
    this.prelude = prelude;
    this.sources = sources;
    this.wanted = wanted;
  }

  /**
   * Replaces the functions whose last bits Java leaves open, so that they are the same on every
   * back end and JVM.
   */
  public static Program forApproximate(Program program, Map<String, Function> prelude) {
    Predicate<Expr> approximate =
        node -> node instanceof Expr.Library call && JdkMethods.isApproximate(call);
    return new UsePrelude(prelude, List.of(FloatMaths.class, DoubleMaths.class), approximate)
        .run(program);
  }

  /** Replaces exact functions that have no vector instruction by ones that give the same bits. */
  public static Program forExact(Program program, Map<String, Function> prelude) {
    return new UsePrelude(prelude, List.of(ExactMaths.class), _ -> true).run(program);
  }

  private Program run(Program program) {
    return new Program(
        program
            .main()
            .withBody(
                Stmts.expand(program.main().body(), stmt -> List.of(stmt.mapExprs(this::expr)))),
        prelude);
  }

  private Expr expr(Expr node) {
    return inFloat(node).or(() -> direct(node)).orElse(node).mapOperands(this::expr);
  }

  /** A {@code double} function of {@code float} values, rounded to {@code float}. */
  private Optional<Expr> inFloat(Expr node) {
    if (Exprs.is(node, Op.CAST)
        && node.type() == Prim.FLOAT
        && node.operands().getFirst() instanceof Expr.Library call
        && call.type() == Prim.DOUBLE
        && wanted.test(call)
        && call.operands().stream().allMatch(UsePrelude::holdsFloat)) {
      List<Expr> operands = call.operands().stream().map(e -> Exprs.cast(Prim.FLOAT, e)).toList();
      return call(call.name(), Prim.FLOAT, operands, call);
    }
    return Optional.empty();
  }

  private Optional<Expr> direct(Expr node) {
    if (!wanted.test(node)) {
      return Optional.empty();
    }
    return switch (node) {
      case Expr.Library call
          when call.type() == Prim.BOOLEAN
              && call.operands().stream().allMatch(UsePrelude::holdsFloat) ->
          call(
              call.name(),
              Prim.BOOLEAN,
              call.operands().stream().map(e -> Exprs.cast(Prim.FLOAT, e)).toList(),
              call);
      // StrictMath.copySign, unlike Math's, takes every NaN as positive.
      case Expr.Library call
          when call.owner() != StrictMath.class || !call.name().equals("copySign") ->
          call(call.name(), call.type(), call.operands(), call);
      case Expr.Apply apply when apply.op() == Op.ABS && apply.type() == Prim.LONG ->
          call("abs", Prim.LONG, apply.operands(), apply);
      default -> Optional.empty();
    };
  }

  private Optional<Expr> call(String name, Prim type, List<Expr> operands, Expr replaced) {
    return Overloads.find(prelude, sources, name, operands, type)
        .map(callee -> new Expr.Call(callee.key(), type, operands, replaced.pos()));
  }

  private static boolean holdsFloat(Expr expr) {
    return FoldConstants.isWidenedFloat(expr)
        || (expr instanceof Expr.Const(_, Double value, _)
            && Double.compare(value.floatValue(), value) == 0);
  }
}
