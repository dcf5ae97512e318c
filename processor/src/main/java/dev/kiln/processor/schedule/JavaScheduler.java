package dev.kiln.processor.schedule;

import dev.kiln.processor.analysis.CountedLoop;
import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Renaming;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Schedules scalar code for C2's auto-vectoriser: uniform loops go outside, and the loop over lanes
 * is innermost. Where lanes part ways, each runs the user's own branches.
 */
public final class JavaScheduler {
  /** Keeps a stage well under the 8,000 bytes of bytecode past which HotSpot never compiles. */
  static final int MAX_STAGE_NODES = 1200;

  /**
   * A squared distance, of 2 operations, ran at 26, 34 and 39 G steps a second when unrolled 2, 4
   * and 8 times. At 16 times C2 stopped vectorising it, and it ran at 4.
   */
  private static final int MAX_UNROLLED_OPERATIONS = 16;

  private static final int MAX_UNROLLING = 8;

  private final Variation variation;

  private JavaScheduler(Program program, Map<Var, Level> params) {
    variation = new Variation(program.main(), params);
  }

  /** Schedules a function whose parameters vary as given. */
  public static Schedule run(Program program, Map<Var, Level> params) {
    Program unrolled =
        program.withBody(new JavaScheduler(program, params).unroll(program.main().body()));
    return new Schedule(
        unrolled.withBody(new JavaScheduler(unrolled, params).stage(unrolled.main().body())),
        params);
  }

  private List<Stmt> stage(List<Stmt> body) {
    StageBuilder builder = new StageBuilder();
    for (Stmt stmt : body) {
      if (variation.isUniform(stmt)) {
        builder.addUniform(stmt);
      } else if (stmt.bodies().isEmpty() || variation.diverges(stmt)) {
        long nodes = Stmts.nodes(List.of(stmt)).count();
        builder.addVarying(Stmt.Stage.Kind.LANES, stmt, nodes, MAX_STAGE_NODES);
      } else {
        builder.addScheduled(List.of(stmt.mapBodies(this::stage)));
      }
    }
    return builder.build();
  }

  /** Unrolls short loops, so that a lane's sums are loaded and stored once for several steps. */
  private List<Stmt> unroll(List<Stmt> body) {
    List<Stmt> out = new ArrayList<>();
    for (Stmt stmt : body) {
      if (variation.diverges(stmt) || variation.isUniform(stmt)) {
        out.add(stmt);
        continue;
      }
      if (stmt instanceof Stmt.While loop) {
        CountedLoop.of(loop).ifPresent(counted -> out.addAll(unrolled(loop, counted)));
      }
      out.add(stmt.mapBodies(this::unroll));
    }
    return out;
  }

  private static boolean isStraight(Stmt stmt) {
    return stmt instanceof Stmt.Assign || stmt instanceof Stmt.Store;
  }

  private List<Stmt> unrolled(Stmt.While loop, CountedLoop counted) {
    long operations = Stmts.nodes(counted.work()).filter(Expr.Apply.class::isInstance).count();
    int times = Integer.highestOneBit((int) (MAX_UNROLLED_OPERATIONS / Math.max(1, operations)));
    times = Math.min(times, MAX_UNROLLING);
    if (times < 2 || !counted.work().stream().allMatch(JavaScheduler::isStraight)) {
      return List.of();
    }
    Set<Var> carried = variation.liveness().before(loop);
    List<Stmt> body = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      Expr index = counted.ahead(i);
      List<Stmt> copy =
          new Renaming(v -> carried.contains(v) ? v : Renaming.fresh(v)).copy(counted.work());
      body.addAll(Stmts.rewrite(copy, node -> Exprs.is(node, counted.counter()) ? index : node));
    }
    body.add(Stmts.assign(counted.counter(), counted.ahead(times)));
    Expr enough =
        Exprs.apply(Op.GE, loop.pos(), counted.remaining(), Exprs.constant(Prim.LONG, times));
    return List.of(new Stmt.While(enough, body, loop.pos()));
  }
}
