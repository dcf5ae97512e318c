package dev.kiln.processor.render;

import dev.kiln.processor.device.DevicePlan;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.loops.Routine;
import dev.kiln.processor.schedule.LaneSchedule;
import dev.kiln.processor.schedule.PairSchedules;
import java.util.List;
import java.util.Optional;

/** A kernel for one element type, ready to be written. */
public sealed interface Version {
  /** The kernel as scalar code. */
  Program scalar();

  /**
   * A pair kernel.
   *
   * @param point the type of the points' elements, before it is widened for the runtime
   * @param result the type of the result, likewise
   * @param derived faster tiles for many points, if some work depends on one point alone
   */
  record OfPair(
      Prim point,
      Prim result,
      Program scalar,
      PairSchedules plain,
      Optional<PairSchedules> derived,
      DevicePlan device)
      implements Version {}

  /**
   * A map kernel, whose scalar code takes the inputs first.
   *
   * @param inputs their types, before they are widened for the runtime
   * @param result the type of the result, likewise
   */
  record OfMap(List<Prim> inputs, Prim result, Program scalar, LaneSchedule simd, DevicePlan device)
      implements Version {}

  /** A loop kernel, with a plan for each of its outermost parallel loops. */
  record OfLoops(Routine routine, List<DevicePlan> devices) implements Version {
    @Override
    public Program scalar() {
      return routine.program();
    }
  }
}
