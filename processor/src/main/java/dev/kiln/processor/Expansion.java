package dev.kiln.processor;

import dev.kiln.processor.diagnostics.Errors;
import dev.kiln.processor.diagnostics.Rejection;
import dev.kiln.processor.diagnostics.Reporter;
import dev.kiln.processor.expand.CheckArrays;
import dev.kiln.processor.expand.CheckNesting;
import dev.kiln.processor.expand.FlattenTables;
import dev.kiln.processor.expand.IndexRows;
import dev.kiln.processor.expand.NestConditions;
import dev.kiln.processor.expand.PrepareLoops;
import dev.kiln.processor.expand.Retype;
import dev.kiln.processor.expand.RunComptime;
import dev.kiln.processor.expand.ScalariseArrays;
import dev.kiln.processor.expand.UnrollArrayLoops;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.parallel.Races;
import dev.kiln.processor.passes.InlineCalls;
import dev.kiln.processor.passes.Passes;
import dev.kiln.processor.passes.ResolveArrays;
import java.util.List;

/** The first half of the pipeline, which expands templates until one plain function is left. */
final class Expansion {
  private Expansion() {}

  /**
   * One simplified program for each of the kernel's types, with its parameters in their first
   * order. None has a call, a requirement or a loop to unroll, and no parallel loop has a race.
   *
   * @throws Rejection with the kernel's last error, after reporting the others
   */
  static List<Program> run(KernelDef kernel, Reporter reporter) {
    Errors errors = new Errors(reporter);
    Program plain =
        errors.check(
            () -> {
              Program inlined = RunComptime.run(kernel, errors);
              CheckNesting.run(inlined.main(), kernel.kind(), errors);
              return inlined;
            });
    List<Program> typed =
        errors.check(
            () -> kernel.types().stream().map(t -> Retype.run(plain, kernel, t, errors)).toList());
    return errors.check(() -> typed.stream().map(p -> finish(p, kernel, errors)).toList());
  }

  private static Program finish(Program typed, KernelDef kernel, Reporter reporter) {
    boolean loops = kernel.kind() == KernelDef.Kind.LOOP;
    Program program =
        Passes.run(
            typed,
            List.of(
                p -> loops ? PrepareLoops.initialiseLocals(NestConditions.run(p)) : p,
                ResolveArrays::run,
                UnrollArrayLoops::run,
                Passes::simplify,
                ResolveArrays::run));
    CheckArrays.checkTables(program.main(), reporter);
    if (Stmts.nodes(program.main().body())
        .anyMatch(node -> node instanceof Expr.NewArray || node instanceof Expr.Table)) {
      program =
          Passes.run(
              program,
              List.of(IndexRows::run, FlattenTables::run, ScalariseArrays::run, Passes::simplify));
    }
    CheckArrays.checkKind(program.main(), kernel.kind(), reporter);
    InlineCalls.checkSize(program.main());
    if (loops) {
      program =
          Passes.run(
              program,
              List.of(
                  p -> PrepareLoops.hoistRows(p, Races.disjoint(p.main(), kernel.params())),
                  Passes::simplify));
      // Last, so that the proof is about the very code that is outlined.
      Races.check(program, kernel.params(), reporter);
    }
    return program;
  }
}
