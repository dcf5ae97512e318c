package dev.kiln.processor.passes;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Var;
import java.util.List;
import java.util.Map;

/**
 * The passes that every kind of kernel takes from an expanded function to scalar and masked code.
 *
 * @param prelude Kiln's maths functions, by key
 */
public record Lowering(Map<String, Function> prelude, boolean strict) {
  /** Everything that decides a result's bits happens here, before the back ends part. */
  public Program scalar(Program program) {
    return Passes.run(
        program,
        List.of(
            Passes::simplify,
            p -> strict ? p : FuseAccumulations.run(p),
            this::chooseMaths,
            Passes::simplify));
  }

  /** Like {@link #scalar}, but every statement and variable stays where it is. */
  public Program scalarInPlace(Program program) {
    return Passes.run(
        program,
        List.of(
            p -> strict ? p : FuseAccumulations.inPlace(p), this::chooseMaths, FoldConstants::run));
  }

  /** Turns scalar code into code for vectors, given which of its variables vary. */
  public Program masked(Program scalar, Map<Var, Level> levels) {
    return Passes.run(
        scalar,
        List.of(
            p -> UsePrelude.forExact(p, prelude),
            FoldConstants::run,
            p -> IsolateOperations.run(p, levels),
            Passes::simplify,
            p -> UseVectorForms.run(p, levels),
            p -> InlinePrelude.run(p, levels),
            Passes::simplify,
            p -> UnswitchLoops.run(p, levels),
            p -> SimplifyArithmetic.run(p, levels),
            p -> IsolateOperations.run(p, levels),
            CompareSizesAsIntegers::run,
            p -> ClampBySelecting.run(p, levels),
            p -> ShareOperands.run(p, levels),
            Passes::simplify,
            p -> MaskBranches.run(p, levels),
            Passes::simplify,
            p -> SimplifyMasks.run(p, levels),
            Passes::simplify));
  }

  private Program chooseMaths(Program program) {
    return strict
        ? new Program(program.main(), prelude)
        : UsePrelude.forApproximate(program, prelude);
  }
}
