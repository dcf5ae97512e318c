package dev.kiln.processor.schedule;

import static java.util.stream.Collectors.toMap;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.MaskedUpdate;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The part of a tile that a loop keeps in registers: so many rows by so many vectors. Each loaded
 * value then serves a whole row or column of it.
 */
public record RegisterTile(int rows, int vectors) {
  /** One vector. */
  public static final RegisterTile SINGLE = new RegisterTile(1, 1);

  /** Each divides the rows of a tile. */
  private static final int[] ROWS = {1, 2, 3, 4, 6};

  /** Lanes that leave a loop early wait for the slowest in their register tile. */
  private static final int MAX_VECTORS_IF_STOPPING_EARLY = 4;

  /**
   * AVX-512 has seven mask registers, and C2 makes a loop's masks well before it uses them. Twelve
   * were no slower than six.
   */
  private static final int MAX_MASKS = 12;

  /** C2 loads up to this many rows' values before it uses the first. */
  private static final int EARLY_BROADCASTS = 4;

  /** The tile with the fewest loads per operation that fits a CPU with that many registers. */
  public static RegisterTile choose(Schedule schedule, Stmt.Stage stage, int registers) {
    boolean stopsEarly = Stmts.nodes(stage.body()).anyMatch(node -> Exprs.is(node, Op.ANY));
    // Where rows share nothing, a tile needs only enough vectors to hide the latency of each.
    boolean hasRows =
        schedule.program().main().params().stream()
            .anyMatch(param -> schedule.variation().of(param) == Level.ROW);
    RegisterTile best = SINGLE;
    // A panel is an eighth as many vectors wide as there are registers.
    for (int vectors = 1; vectors <= registers / 8; vectors *= 2) {
      for (int rows : ROWS) {
        RegisterTile tile = new RegisterTile(rows, vectors);
        if (tile.reuse() >= best.reuse()
            && (!stopsEarly || rows * vectors <= MAX_VECTORS_IF_STOPPING_EARLY)
            && (hasRows || rows * registers <= 32)
            && tile.masks(schedule, stage) <= MAX_MASKS
            && tile.registers(schedule, stage, registers > 16) <= registers
            && VectorCost.operations(stage.body(), schedule.variation(), tile)
                <= VectorCost.MAX_IN_LOOP) {
          best = tile;
        }
      }
    }
    return best;
  }

  /** How many vectors hold a value of that level. */
  public int copies(Level level) {
    return (level.byRow() ? rows : 1) * (level.byColumn() ? vectors : 1);
  }

  private double reuse() {
    return (double) rows * vectors / (rows + vectors);
  }

  /**
   * Carried values, a row of loaded vectors, and broadcasts or temporaries. With 32 registers a dot
   * product was fastest at 6 by 4, but a squared distance spilled there, and was fastest at 4 by 4.
   * With 16, the dot product spilled at 6 by 2.
   */
  private int registers(Schedule schedule, Stmt.Stage stage, boolean blendsCrowd) {
    Variation variation = schedule.variation();
    Set<Var> carried = schedule.inputs(stage);
    int needed = 0;
    for (Var variable : carried) {
      if (variable.type() instanceof Prim && variation.of(variable).varies()) {
        needed += copies(variation.of(variable));
      }
    }
    List<Expr> nodes = Stmts.nodes(stage.body()).toList();
    long loads =
        nodes.stream().filter(e -> e instanceof Expr.Load && variation.of(e).byColumn()).count();
    long operations =
        nodes.stream()
            .filter(e -> e instanceof Expr.Apply && variation.of(e) == Level.LANE)
            .count();
    long updates = carried.stream().filter(v -> variation.of(v) == Level.LANE).count();
    if (blendsCrowd) {
      needed += blended(stage, carried).map(variation::of).mapToInt(this::copies).sum();
    }
    int temporaries = 1 + (operations > updates ? 2 * vectors : 0);
    return needed + (int) loads * vectors + Math.max(Math.min(rows, EARLY_BROADCASTS), temporaries);
  }

  /**
   * A blend keeps the old value until the new one is made. With 16 registers, leaving room for that
   * lost more than it gained.
   */
  private static Stream<Var> blended(Stmt.Stage stage, Set<Var> carried) {
    return Stmts.all(stage.body())
        .flatMap(
            stmt ->
                stmt instanceof Stmt.Assign(Var target, Expr value, _)
                        && carried.contains(target)
                        && Exprs.is(value, Op.SELECT)
                        && MaskedUpdate.of(value).isEmpty()
                    ? Stream.of(target)
                    : Stream.empty());
  }

  /** The masks that an iteration selects by. */
  private int masks(Schedule schedule, Stmt.Stage stage) {
    return Stmts.nodes(stage.body())
        .filter(node -> Exprs.is(node, Op.SELECT))
        .map(select -> select.operands().getFirst())
        .filter(mask -> schedule.variation().of(mask).varies())
        .collect(toMap(Exprs::key, mask -> copies(schedule.variation().of(mask)), (a, _) -> a))
        .values()
        .stream()
        .reduce(0, Integer::sum);
  }

  @Override
  public String toString() {
    return rows + "x" + vectors;
  }
}
