package dev.kiln.processor.schedule;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmt.Stage;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.List;

/**
 * Has a long stage leave its masks as numbers, which a short stage after it turns back into masks.
 * The JDK does not force {@code VectorMask.intoArray} inline as it does the other calls, so at the
 * end of a long method C2 leaves it a call, and boxes the mask for it.
 */
final class MaskStores {
  /** A stage of about 90 calls boxed its mask. Short ones are spared the extra step. */
  private static final int MAX_CALLS_BEFORE_STORE = 32;

  private final Schedule schedule;

  private MaskStores(Schedule schedule) {
    this.schedule = schedule;
  }

  static Program separate(Schedule schedule) {
    Program program = schedule.program();
    return program.withBody(new MaskStores(schedule).body(program.main().body()));
  }

  private List<Stmt> body(List<Stmt> body) {
    List<Stmt> out = new ArrayList<>();
    for (Stmt stmt : body) {
      if (stmt instanceof Stage stage && isLong(stage)) {
        split(stage, out);
      } else {
        out.add(stmt.mapBodies(this::body));
      }
    }
    return out;
  }

  private boolean isLong(Stage stage) {
    return switch (stage.kind()) {
      case LANES -> false;
      case REGISTERS -> true;
      case VECTORS ->
          VectorCost.operations(stage.body(), schedule.variation(), RegisterTile.SINGLE)
              > MAX_CALLS_BEFORE_STORE;
    };
  }

  private void split(Stage stage, List<Stmt> out) {
    List<Stmt> work = new ArrayList<>(stage.body());
    List<Stage> stores = new ArrayList<>();
    Expr zero = Exprs.zero(Prim.INT);
    Expr one = Exprs.constant(Prim.INT, 1);
    for (Var mask : schedule.outputs(stage)) {
      if (mask.type() == Prim.BOOLEAN && schedule.variation().of(mask).varies()) {
        Var number = new Var(mask.name() + "Number", Prim.INT);
        Expr encoded = Exprs.apply(Op.SELECT, stage.pos(), Exprs.ref(mask), one, zero);
        Expr decoded = Exprs.apply(Op.NE, stage.pos(), Exprs.ref(number), zero);
        work.add(Stmts.assign(number, encoded));
        stores.add(
            new Stage(Stage.Kind.VECTORS, List.of(Stmts.assign(mask, decoded)), stage.pos()));
      }
    }
    out.add(new Stage(stage.kind(), List.copyOf(work), stage.pos()));
    out.addAll(stores);
  }
}
