package dev.kiln.processor.schedule;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.PointLayout;
import dev.kiln.processor.derive.Derivation;
import dev.kiln.processor.derive.DerivePoints;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.passes.Lowering;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A pair kernel's tiles on the CPU, and the points that they read. */
public record PairSchedules(Side first, Side second, Schedule java, Schedule simd) {
  /**
   * One point of the pair.
   *
   * @param derivation what fills the layout, with a lane per point, unless that is plain
   */
  public record Side(PointLayout layout, Optional<Schedule> derivation) {}

  /** Tiles that read the points as they are. */
  public static PairSchedules plain(Program scalar, Lowering lowering) {
    return of(scalar, plainSide(scalar, 0), plainSide(scalar, 1), lowering);
  }

  /** Tiles that leave to a step before them what depends on one point alone, if there is any. */
  public static Optional<PairSchedules> derived(Program scalar, Lowering lowering) {
    Program pairs = scalar;
    Side[] sides = {plainSide(scalar, 0), plainSide(scalar, 1)};
    for (int i = 0; i < sides.length; i++) {
      Map<Var, Level> levels = PointLayout.levels(sides[0].layout(), sides[1].layout());
      Derivation split = DerivePoints.run(pairs, levels, sides[i].layout().point()).orElse(null);
      if (split != null) {
        pairs = split.pairs();
        sides[i] = new Side(split.layout(), Optional.of(schedule(split)));
      }
    }
    return sides[0].derivation().isPresent() || sides[1].derivation().isPresent()
        ? Optional.of(of(pairs, sides[0], sides[1], lowering))
        : Optional.empty();
  }

  /** Both sides, in order. */
  public List<Side> sides() {
    return List.of(first, second);
  }

  private static PairSchedules of(Program scalar, Side first, Side second, Lowering lowering) {
    Map<Var, Level> levels = PointLayout.levels(first.layout(), second.layout());
    return new PairSchedules(
        first,
        second,
        JavaScheduler.run(scalar, levels),
        VectorScheduler.run(lowering.masked(scalar, levels), levels));
  }

  private static Side plainSide(Program scalar, int index) {
    return new Side(PointLayout.plain(scalar.main().params().get(index)), Optional.empty());
  }

  private static Schedule schedule(Derivation split) {
    Map<Var, Level> levels = new HashMap<>();
    levels.put(split.points().main().params().getFirst(), Level.LANE);
    split.layout().parts().forEach(part -> levels.put(part, Level.LANE));
    return JavaScheduler.run(split.points(), levels);
  }
}
