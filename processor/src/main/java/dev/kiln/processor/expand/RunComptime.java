package dev.kiln.processor.expand;

import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.diagnostics.Rejection;
import dev.kiln.processor.diagnostics.Reporter;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Renaming;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.passes.InlineCalls;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Inlines helpers, makes a version for each value of a {@code @Const} parameter, and in each one
 * runs {@code @Comptime} calls, checks {@code Static.require} and expands {@code @Unroll}. All this
 * happens once, in the types that the kernel was written in.
 */
public final class RunComptime {
  /** Each is a copy of the whole body, and the lists of several parameters multiply. */
  private static final int MAX_VERSIONS = 64;

  private final KernelDef kernel;
  private final Function main;
  private final Program inlined;
  private final Comptime comptime;
  private final Reporter reporter;
  private int versions;

  private RunComptime(KernelDef kernel, Reporter reporter) {
    this.kernel = kernel;
    this.main = kernel.program().main();
    this.inlined = InlineCalls.run(kernel.program());
    this.comptime = new Comptime(kernel.program(), kernel.strict());
    this.reporter = reporter;
  }

  /** Runs the pass. Unless it reports an error, no call is left. */
  public static Program run(KernelDef kernel, Reporter reporter) {
    List<Stmt> body = new RunComptime(kernel, reporter).versions(0, Map.of(), false);
    return new Program(kernel.program().main().withBody(body), Map.of());
  }

  /** Chooses among the versions by the parameters from {@code first} on. */
  private List<Stmt> versions(int first, Map<Var, Expr> fixed, boolean general) {
    if (first == main.params().size()) {
      return version(fixed, general);
    }
    Var param = main.params().get(first);
    List<Object> values = kernel.params().get(first).constants().stream().distinct().toList();
    List<Stmt.If> cases = new ArrayList<>();
    for (Object value : values) {
      Expr constant = new Expr.Const(param.prim(), value, main.pos());
      Map<Var, Expr> more = new LinkedHashMap<>(fixed);
      more.put(param, constant);
      Prim wide = param.prim().promoted();
      Expr matches =
          Exprs.apply(
              Op.EQ, main.pos(), Exprs.cast(wide, Exprs.ref(param)), Exprs.cast(wide, constant));
      cases.add(new Stmt.If(matches, versions(first + 1, more, general), List.of(), main.pos()));
    }
    List<Stmt> rest = versions(first + 1, fixed, general || !values.isEmpty());
    for (Stmt.If one : cases.reversed()) {
      rest = List.of(new Stmt.If(one.condition(), one.then(), rest, one.pos()));
    }
    return rest;
  }

  private List<Stmt> version(Map<Var, Expr> fixed, boolean general) {
    if (++versions > MAX_VERSIONS) {
      throw new Rejection(
          Code.TOO_LARGE,
          main.pos(),
          "%s would have more than %d versions. List fewer values in @Const."
              .formatted(main.name(), MAX_VERSIONS));
    }
    if (fixed.isEmpty() && !general && !hasCompileTimeCode(inlined.main().body())) {
      return inlined.main().body();
    }
    Program source = inlined;
    Set<Pos> atRunTime = new HashSet<>();
    while (true) {
      Evaluator evaluator =
          new Evaluator(withConstants(source, fixed), comptime, !fixed.isEmpty(), general);
      List<Stmt> body = evaluator.run();
      // What a listed value makes constant has to be computed when the general version runs.
      if (!general || !atRunTime.addAll(evaluator.open)) {
        evaluator.errors.forEach(error -> error.reportTo(reporter));
        return body;
      }
      source = InlineCalls.run(kernel.program(), call -> atRunTime.contains(call.pos()));
    }
  }

  /** A copy with variables of its own, in which constants take the place of some parameters. */
  private Program withConstants(Program source, Map<Var, Expr> fixed) {
    Set<Var> shared = new HashSet<>(main.params());
    shared.removeAll(fixed.keySet());
    shared.addAll(main.results());
    Renaming renaming = new Renaming(v -> shared.contains(v) ? v : Renaming.fresh(v));
    List<Stmt> body = new ArrayList<>();
    fixed.forEach((param, value) -> body.add(Stmts.assign(renaming.of(param), value)));
    body.addAll(renaming.copy(source.main().body()));
    return source.withBody(body);
  }

  private static boolean hasCompileTimeCode(List<Stmt> body) {
    return Stmts.all(body)
        .anyMatch(
            stmt ->
                stmt instanceof Stmt.Require
                    || stmt instanceof Stmt.Assign(_, Expr.Call _, _)
                    || (stmt instanceof Stmt.Marked m && m.mark() == Stmt.Marked.Mark.UNROLL));
  }
}
