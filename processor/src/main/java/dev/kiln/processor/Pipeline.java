package dev.kiln.processor;

import dev.kiln.processor.device.DeviceLowering;
import dev.kiln.processor.diagnostics.Reporter;
import dev.kiln.processor.gradients.Differentiate;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.loops.Outliner;
import dev.kiln.processor.loops.Routine;
import dev.kiln.processor.parallel.Races;
import dev.kiln.processor.passes.FreezeParameters;
import dev.kiln.processor.passes.HoistInvariants;
import dev.kiln.processor.passes.Lowering;
import dev.kiln.processor.passes.Passes;
import dev.kiln.processor.passes.PrepareLanes;
import dev.kiln.processor.passes.PreparePoints;
import dev.kiln.processor.render.CompiledKernel;
import dev.kiln.processor.render.Version;
import dev.kiln.processor.schedule.LaneSchedule;
import dev.kiln.processor.schedule.PairSchedules;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Takes a kernel through {@link Expansion} and {@link Lowering} to its schedules. */
final class Pipeline {
  private final KernelDef kernel;
  private final Lowering lowering;
  private final Reporter reporter;
  private final boolean simd;
  private final List<Program> expanded;

  /**
   * Expands a kernel, once for itself and all its gradients.
   *
   * @param simd whether the compilation can see the vector module
   * @throws dev.kiln.processor.diagnostics.Rejection as {@link Expansion#run} does
   */
  Pipeline(KernelDef kernel, Map<String, Function> prelude, Reporter reporter, boolean simd) {
    this.kernel = kernel;
    this.reporter = reporter;
    this.simd = simd;
    lowering = new Lowering(prelude, kernel.strict());
    expanded = Expansion.run(kernel, reporter);
  }

  CompiledKernel compile() {
    return new CompiledKernel(kernel, expanded.stream().map(this::version).toList(), simd);
  }

  /** The derivative with respect to the parameter with that index, as a kernel of its own. */
  CompiledKernel gradient(int parameter) {
    List<Version> versions =
        expanded.stream().map(typed -> version(Differentiate.run(typed, parameter))).toList();
    return new CompiledKernel(kernel, versions, simd);
  }

  private Version version(Program typed) {
    return switch (kernel.kind()) {
      case PAIR -> pair(typed);
      case MAP -> map(typed);
      case LOOP -> loops(typed);
    };
  }

  private Version pair(Program typed) {
    Program scalar =
        Passes.run(typed, List.of(FreezeParameters::run, PreparePoints::run, lowering::scalar));
    Program tiled = Passes.run(scalar, List.of(HoistInvariants::run, Passes::simplify));
    return new Version.OfPair(
        (Prim) typed.main().params().getFirst().type().element(),
        typed.main().result().prim(),
        scalar,
        PairSchedules.plain(tiled, lowering),
        PairSchedules.derived(tiled, lowering),
        DeviceLowering.pair(scalar, lowering));
  }

  private Version map(Program typed) {
    List<Var> inputs =
        IntStream.range(0, kernel.params().size())
            .filter(i -> !kernel.params().get(i).uniform())
            .mapToObj(typed.main().params()::get)
            .toList();
    Program scalar = Passes.run(typed, List.of(p -> PrepareLanes.run(p, inputs), lowering::scalar));
    return new Version.OfMap(
        inputs.stream().map(Var::prim).toList(),
        typed.main().result().prim(),
        scalar,
        LaneSchedule.of(scalar, inputs.size(), lowering),
        DeviceLowering.map(scalar, inputs.size(), lowering));
  }

  /** No pass may come before the outliner, which relies on the proof of {@link Races#check}. */
  private Version loops(Program typed) {
    Routine routine =
        Outliner.run(typed, Races.reducible(typed.main(), kernel.params()), lowering, reporter);
    return new Version.OfLoops(
        routine,
        routine.loops().stream().map(loop -> DeviceLowering.loop(loop, lowering)).toList());
  }
}
