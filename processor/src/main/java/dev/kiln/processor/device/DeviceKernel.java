package dev.kiln.processor.device;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What one work-item does, in flat IR.
 *
 * <p>Its statements are {@code Assign}, {@code If}, {@code While}, {@code Store} and {@link
 * #BARRIER}. Its expressions are {@code Const}, {@code Ref}, {@code Apply}, {@code Load} and {@code
 * Call}. An array is always a slot or a local array. No index is out of bounds or overflows, no
 * integer division is by 0 or overflows, and {@code %} is only of integers. Otherwise the operators
 * mean what they do in Java, which a target must see to. A variable may be read before it is
 * assigned, so each starts as zero.
 *
 * @param slots its parameters: arrays of {@code int}, {@code long}, {@code float} or {@code double}
 * @param locals the arrays that a work-group shares
 * @param helpers the functions that it calls, in flat IR too, by key, each after those it calls
 */
public record DeviceKernel(
    String name,
    List<Var> slots,
    List<Local> locals,
    List<Stmt> body,
    Map<String, Function> helpers) {
  /** The work-item's index in the launch. */
  public static final Var ITEM = new Var("item", Prim.INT);

  /** The work-item's index in its group. */
  public static final Var LANE = new Var("lane", Prim.INT);

  /** The group's index in the launch. */
  public static final Var GROUP = new Var("group", Prim.INT);

  /** A constant given when the kernel is built: the work-items along the side of a tile. */
  public static final Var SIDE = new Var("SIDE", Prim.INT);

  /** A constant given when the kernel is built: the features that local memory holds. */
  public static final Var DEPTH = new Var("DEPTH", Prim.INT);

  /** The variables that a target gives values. */
  public static final List<Var> BUILT_IN = List.of(ITEM, LANE, GROUP, SIDE, DEPTH);

  /** Waits for the whole group, which all reaches it, and orders its use of local arrays. */
  public static final Stmt BARRIER = new Stmt.Stage(Stmt.Stage.Kind.LANES, List.of(), Pos.NONE);

  /** An array in local memory, whose length is in terms of {@link #SIDE} and {@link #DEPTH}. */
  public record Local(Var array, Expr length) {}

  /** The arrays that it stores to. */
  public Set<Var> written() {
    return Set.copyOf(
        Stmts.all(body)
            .filter(Stmt.Store.class::isInstance)
            .map(store -> ((Expr.Ref) store.exprs().getFirst()).variable())
            .toList());
  }

  /** Every node of every expression, those of the helpers included. */
  public Stream<Expr> nodes() {
    return Stream.concat(Stream.of(body), helpers.values().stream().map(Function::body))
        .flatMap(Stmts::nodes);
  }
}
