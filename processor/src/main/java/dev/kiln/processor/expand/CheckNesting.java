package dev.kiln.processor.expand;

import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.diagnostics.Reporter;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.ir.Stmt;
import java.util.List;
import java.util.Locale;

/**
 * Reports the parallel loops that inlining has put where none may be. It follows {@link
 * RunComptime}, which decides whether a {@code @Comptime} method is run or inlined.
 */
public final class CheckNesting {
  private static final int MAX_DEPTH = 3;

  private final Function kernel;
  private final KernelDef.Kind kind;
  private final Reporter reporter;

  private CheckNesting(Function kernel, KernelDef.Kind kind, Reporter reporter) {
    this.kernel = kernel;
    this.kind = kind;
    this.reporter = reporter;
  }

  /** Checks a kernel whose helpers are inlined. */
  public static void run(Function kernel, KernelDef.Kind kind, Reporter reporter) {
    new CheckNesting(kernel, kind, reporter).walk(kernel.body(), 0);
  }

  private void walk(List<Stmt> body, int depth) {
    for (Stmt stmt : body) {
      if (stmt instanceof Stmt.Marked loop && loop.mark() == Stmt.Marked.Mark.PARALLEL) {
        enter(loop, depth);
      } else {
        stmt.bodies().forEach(nested -> walk(nested, depth));
      }
    }
  }

  private void enter(Stmt.Marked loop, int depth) {
    if (kind != KernelDef.Kind.LOOP) {
      reporter.report(
          Code.PARALLEL_NESTING,
          loop.pos(),
          ("The kernel %s has no @Parallel loop of its own, so it is a %s kernel, and this loop"
                  + " would run inside one of its elements. Call a helper without @Parallel.")
              .formatted(kernel.name(), kind.name().toLowerCase(Locale.ROOT)));
    } else if (depth == MAX_DEPTH) {
      reporter.report(
          Code.PARALLEL_NESTING,
          loop.pos(),
          "Parallel loops nest three deep at most, counting those of callers. Remove @Parallel"
              + " from this one.");
    } else {
      walk(loop.body(), depth + 1);
    }
  }
}
