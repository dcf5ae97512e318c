package dev.kiln.processor.parallel;

import dev.kiln.processor.analysis.Liveness;
import dev.kiln.processor.diagnostics.Reporter;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds what the iterations of parallel loops share. It works on simplified scalar code. */
public final class Races {
  private Races() {}

  /**
   * Reports every way in which one iteration may depend on another. Array variables that an
   * outermost parallel loop does not assign are taken to be apart: see {@link Footprint}.
   */
  public static void check(Program program, List<KernelDef.Param> params, Reporter reporter) {
    Function kernel = program.main();
    new RaceReport(kernel, reducible(kernel, params), disjoint(kernel, params), reporter).run();
  }

  /** The parameters that are marked {@code @Disjoint}. */
  public static Set<Var> disjoint(Function kernel, List<KernelDef.Param> params) {
    return marked(kernel, params, KernelDef.Param::disjoint);
  }

  /**
   * The reductions of a loop that has passed the check. Any other variable that the work assigns is
   * private to an iteration.
   *
   * @param liveAfter what {@link Liveness#after} gives for the loop
   */
  public static List<Reduction> reductions(ParallelLoop loop, Set<Var> liveAfter) {
    Set<Var> carried = carried(loop, liveAfter);
    return carried.stream()
        .map(
            v ->
                Accumulation.of(v, loop.work(), carried)
                    .orElseThrow(
                        () -> new IllegalStateException(v + " is no reduction at " + loop.pos())))
        .toList();
  }

  /** The arrays that an outermost loop touches, given the result of {@link #reducible}. */
  public static Footprint footprint(ParallelLoop loop, Set<Var> reducible) {
    return Footprint.of(loop, reducible);
  }

  /** The parameters that are marked {@code @Reduce}. */
  public static Set<Var> reducible(Function kernel, List<KernelDef.Param> params) {
    return marked(kernel, params, KernelDef.Param::reduces);
  }

  /** The variables that an iteration assigns, and that another, or later code, may read. */
  static Set<Var> carried(ParallelLoop loop, Set<Var> liveAfter) {
    Set<Var> live = Liveness.atStart(loop.work());
    Set<Var> carried = Stmts.writes(loop.work());
    carried.removeIf(v -> !live.contains(v) && !liveAfter.contains(v));
    return carried;
  }

  private static Set<Var> marked(
      Function kernel, List<KernelDef.Param> params, Predicate<KernelDef.Param> mark) {
    Set<Var> marked = new LinkedHashSet<>();
    for (int i = 0; i < params.size(); i++) {
      if (mark.test(params.get(i))) {
        marked.add(kernel.params().get(i));
      }
    }
    return marked;
  }
}
