package dev.kiln.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.processor.analysis.Expense;
import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.PointLayout;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.passes.HoistInvariants;
import dev.kiln.processor.passes.Lowering;
import dev.kiln.processor.passes.PreparePoints;
import dev.kiln.processor.schedule.PairSchedules;
import dev.kiln.processor.schedule.Schedule;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is left in a pair kernel's loops. The runtime's tests check the results. */
class DerivePointsTest {
  private static final Lowering STRICT = new Lowering(Map.of(), true);

  @Test
  void aNormBecomesAValueOfThePoint() {
    PairSchedules tiles =
        derive("s += x[i] * y[i]; a += x[i] * x[i]; b += y[i] * y[i];", "s / Math.sqrt(a) / b")
            .orElseThrow();
    for (PairSchedules.Side side : tiles.sides()) {
      assertThat(side.layout().values()).hasSize(1);
      assertThat(side.layout().planes()).containsExactly(side.layout().point());
    }
    assertThat(operationsOfOnePoint(tiles.simd())).isEmpty();
  }

  @Test
  void aFunctionOfEachFeatureTakesThePlaceOfThePoint() {
    PairSchedules tiles =
        derive("s += Math.abs(Math.sqrt(x[i] + p) - Math.sqrt(y[i] + p));", "s").orElseThrow();
    for (PairSchedules.Side side : tiles.sides()) {
      PointLayout layout = side.layout();
      assertThat(layout.planes()).hasSize(1).doesNotContain(layout.point());
    }
    assertThat(operationsOfOnePoint(tiles.simd())).isEmpty();
  }

  @Test
  void onlyAnExpensiveFunctionEarnsASecondPlane() {
    assertThat(derive("s += (x[i] - y[i]) * (Math.abs(x[i]) + Math.abs(y[i]));", "s")).isEmpty();
    PairSchedules tiles = derive("s += (x[i] - y[i]) * Math.sqrt(y[i]);", "s").orElseThrow();
    assertThat(tiles.first().derivation()).isEmpty();
    assertThat(tiles.second().layout().planes()).hasSize(2);
  }

  @Test
  void aSumThatTheOtherPointCutsShortStaysWithThePair() {
    assertThat(derive("if (y[i] > p) break; a += x[i];", "a")).isEmpty();
  }

  @Test
  void anExpensiveInvariantLeavesItsLoop() {
    Program hoisted = scalar("s += (x[i] - y[i]) * Math.exp(-1 / p);", "s");
    Stream<Stmt> loops = Stmts.all(hoisted.main().body()).filter(Stmt.While.class::isInstance);
    assertThat(Stmts.nodes(loops.toList())).isNotEmpty().noneMatch(Expense::isHigh);
  }

  private static Stream<Expr> operationsOfOnePoint(Schedule tile) {
    return Stmts.nodes(tile.program().main().body())
        .filter(Expr.Apply.class::isInstance)
        .filter(node -> tile.variation().of(node).varies())
        .filter(node -> tile.variation().of(node) != Level.LANE);
  }

  private static Optional<PairSchedules> derive(String step, String result) {
    return PairSchedules.derived(scalar(step, result), STRICT);
  }

  private static Program scalar(String step, String result) {
    String kernel =
        """
        @Kernel(strict = true) static double k(double[] x, double[] y, double p) {
          double s = 0, a = 0, b = 0;
          for (int i = 0; i < x.length; i++) { %s }
          return %s;
        }
        """
            .formatted(step, result);
    return HoistInvariants.run(
        STRICT.scalar(PreparePoints.run(Expanded.ofMembers(kernel).program("k"))));
  }
}
