package dev.kiln.processor.schedule;

import dev.kiln.processor.analysis.CountedLoop;
import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.analysis.VectorSupport;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmt.Stage;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Schedules masked code for the Vector API. Vectors stay in registers only where C2 inlines every
 * operation, so each stage has one loop and a bounded number of operations. An innermost loop that
 * fits runs in registers; any other runs in the driver, with stages as its body.
 */
public final class VectorScheduler {
  private final Variation variation;

  private VectorScheduler(Variation variation) {
    this.variation = variation;
  }

  /** Schedules a masked function whose parameters vary as given. */
  public static Schedule run(Program program, Map<Var, Level> params) {
    VectorScheduler scheduler = new VectorScheduler(new Variation(program.main(), params));
    return new Schedule(program.withBody(scheduler.stage(program.main().body())), params);
  }

  private List<Stmt> stage(List<Stmt> body) {
    StageBuilder builder = new StageBuilder();
    for (Stmt stmt : body) {
      if (variation.isUniform(stmt)) {
        builder.addUniform(stmt);
      } else if (isLaneByLane(stmt)) {
        long nodes = Stmts.nodes(List.of(stmt)).count();
        builder.addVarying(Stage.Kind.LANES, stmt, nodes, JavaScheduler.MAX_STAGE_NODES);
      } else if (stmt.bodies().isEmpty()) {
        int cost = VectorCost.operations(List.of(stmt), variation, RegisterTile.SINGLE);
        builder.addVarying(Stage.Kind.VECTORS, stmt, cost, VectorCost.MAX_STRAIGHT_LINE);
      } else if (fitsInRegisters(stmt)) {
        builder.addScheduled(List.of(inRegisters(stmt)));
      } else {
        builder.addScheduled(List.of(stmt.mapBodies(this::stage)));
      }
    }
    return builder.build();
  }

  private boolean isLaneByLane(Stmt stmt) {
    return variation.diverges(stmt)
        || (stmt instanceof Stmt.Assign assign
            && assign.value().contains(e -> VectorSupport.obstacle(e, variation).isPresent()));
  }

  private boolean fitsInRegisters(Stmt stmt) {
    List<Stmt> whole = List.of(stmt);
    Optional<Stmt.While> loop = onlyLoop(stmt);
    if (loop.isEmpty()
        || Stmts.all(loop.get().body()).anyMatch(s -> s instanceof Stmt.While || isLaneByLane(s))
        || !Stmts.escapes(whole).isEmpty()
        || VectorCost.operations(whole, variation, RegisterTile.SINGLE)
            > VectorCost.MAX_STRAIGHT_LINE) {
      return false;
    }
    // Register tiles that stop early would disagree about a uniform result.
    return !stopsEarly(whole)
        || Stmts.writes(whole).stream()
            .allMatch(
                v -> variation.of(v).varies() || !variation.liveness().after(stmt).contains(v));
  }

  /** The loop that a statement is, apart from blocks around it. */
  private static Optional<Stmt.While> onlyLoop(Stmt stmt) {
    return switch (stmt) {
      case Stmt.While loop -> Optional.of(loop);
      case Stmt.Block block when block.body().size() == 1 -> onlyLoop(block.body().getFirst());
      default -> Optional.empty();
    };
  }

  private static boolean stopsEarly(List<Stmt> body) {
    return Stmts.nodes(body).anyMatch(node -> Exprs.is(node, Op.ANY));
  }

  /**
   * A counted loop runs in chunks, so that the part of the panel it reads stays in the cache while
   * every register tile passes over it.
   */
  private Stmt inRegisters(Stmt stmt) {
    Pos pos = stmt.pos();
    CountedLoop counted =
        stmt instanceof Stmt.While loop ? CountedLoop.of(loop).orElse(null) : null;
    if (counted == null || stopsEarly(counted.work())) {
      return new Stage(Stage.Kind.REGISTERS, List.of(stmt), pos);
    }
    Stmt.While loop = (Stmt.While) stmt;
    Expr counter = Exprs.ref(counted.counter());
    Expr chunk = Exprs.ref(Schedule.CHUNK);
    Expr isLast = Exprs.apply(Op.LE, pos, counted.remaining(), Exprs.cast(Prim.LONG, chunk));
    Var end = new Var("end", Prim.INT);
    Expr next = Exprs.apply(Op.ADD, pos, counter, chunk);
    Stmt inner = new Stmt.While(Exprs.apply(Op.LT, pos, counter, Exprs.ref(end)), loop.body(), pos);
    return new Stmt.While(
        loop.condition(),
        List.of(
            Stmts.assign(end, Exprs.apply(Op.SELECT, pos, isLast, counted.bound(), next)),
            new Stage(Stage.Kind.REGISTERS, List.of(inner), pos)),
        pos);
  }
}
