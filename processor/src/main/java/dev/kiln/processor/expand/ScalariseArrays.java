package dev.kiln.processor.expand;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.parallel.ParallelLoop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Gives each element of a small local array a variable. An index that is not constant is checked as
 * Java checks it, and then chooses among the variables.
 */
public final class ScalariseArrays {
  /** The most elements that an array may have: an index that varies costs a choice for each. */
  static final int MAX_LENGTH = 64;

  /** An array, or one of its rows: the elements from {@code offset} on. */
  private record Part(List<Var> elements, List<Integer> shape, Expr offset) {}

  private final Map<Var, Part> arrays = new HashMap<>();

  private ScalariseArrays() {}

  /** Runs the pass, on a simplified program whose aliases are resolved. */
  public static Program run(Program program) {
    List<Stmt> body = program.main().body();
    Map<Var, List<Integer>> shapes = LocalArrays.small(body, program.main().params());
    Stmts.all(body).forEach(stmt -> excludeWholeUses(stmt, shapes.keySet()));
    ScalariseArrays pass = new ScalariseArrays();
    shapes.forEach(
        (array, shape) -> {
          Type type = shape.size() == 1 ? array.type() : array.type().element();
          List<Var> elements =
              IntStream.range(0, LocalArrays.size(shape))
                  .mapToObj(i -> new Var(array.name() + i, type.element()))
                  .toList();
          pass.arrays.put(array, new Part(elements, shape, Exprs.zero(Prim.INT)));
        });
    return program.withBody(Stmts.expand(body, pass::statement));
  }

  /** Drops the arrays that this statement needs to be arrays. */
  private static void excludeWholeUses(Stmt stmt, Set<Var> arrays) {
    if (stmt instanceof Stmt.Assign assign && Aliases.isArray(assign.value())) {
      Aliases.base(assign.value()).ifPresent(arrays::remove);
    } else if (stmt instanceof Stmt.Store store && Aliases.isArray(store.value())) {
      Aliases.base(store.array()).ifPresent(arrays::remove);
      Aliases.base(store.value()).ifPresent(arrays::remove);
    } else if (stmt instanceof Stmt.Marked marked && ParallelLoop.of(marked).isPresent()) {
      ParallelLoop loop = ParallelLoop.of(marked).orElseThrow();
      arrays.removeAll(Exprs.reads(loop.bound()));
      arrays.removeAll(Exprs.reads(loop.step()));
      Set<Var> own = Stmts.writes(loop.work());
      Stmts.all(loop.work())
          .filter(Stmt.Store.class::isInstance)
          .flatMap(store -> Aliases.base(store.exprs().getFirst()).stream())
          .filter(array -> !own.contains(array))
          .forEach(arrays::remove);
    }
  }

  private List<Stmt> statement(Stmt stmt) {
    Part array = stmt instanceof Stmt.Assign assign ? arrays.get(assign.target()) : null;
    if (array != null) {
      return array.elements().stream()
          .<Stmt>map(v -> new Stmt.Assign(v, Exprs.zero(v.prim()), stmt.pos()))
          .toList();
    }
    Hoisting out = new Hoisting();
    boolean inOrder = stmt.exprs().stream().anyMatch(e -> e.contains(this::mayMiss));
    if (stmt instanceof Stmt.Store store && isLocal(store.array())) {
      store(store, inOrder, out);
      return out.statements();
    }
    return out.then(stmt.mapExprs(expr -> value(expr, inOrder, out)));
  }

  private boolean isLocal(Expr array) {
    return Aliases.base(array).filter(arrays::containsKey).isPresent();
  }

  private List<Integer> shape(Expr array) {
    if (array instanceof Expr.Load row) {
      List<Integer> shape = shape(row.array());
      return shape.subList(1, shape.size());
    }
    return whole(array).shape();
  }

  private Part whole(Expr array) {
    return Aliases.base(array).map(arrays::get).orElseThrow();
  }

  /** Whether a node indexes a local array where its index has to be checked. */
  private boolean mayMiss(Expr node) {
    return node instanceof Expr.Load load
        && isLocal(load.array())
        && !(FlattenTables.checked(load.index(), shape(load.array()).getFirst(), load.pos())
            instanceof Expr.Const);
  }

  /** If a check is hoisted, so is all else that may throw, to keep exceptions {@code inOrder}. */
  private Expr value(Expr expr, boolean inOrder, Hoisting out) {
    if (expr instanceof Expr.Length length && isLocal(length.array())) {
      return new Expr.Const(Prim.INT, part(length.array(), out).shape().getFirst(), expr.pos());
    }
    if (expr instanceof Expr.Load && isLocal(expr)) {
      Part element = part(expr, out);
      return element.elements().isEmpty()
          ? Exprs.zero(expr.prim())
          : choose(element, 0, element.elements().size(), expr.pos());
    }
    Expr node = expr.mapOperands(operand -> value(operand, inOrder, out));
    return inOrder && Exprs.throwsItself(node) && !(node instanceof Expr.NewArray)
        ? out.save("operand", node)
        : node;
  }

  private Part part(Expr expr, Hoisting out) {
    if (expr instanceof Expr.Load load) {
      Part array = part(load.array(), out);
      return index(array, value(load.index(), true, out), load.pos(), out);
    }
    return whole(expr);
  }

  private static Part index(Part array, Expr index, Pos pos, Hoisting out) {
    List<Integer> rest = array.shape().subList(1, array.shape().size());
    Expr checked = FlattenTables.checked(index, array.shape().getFirst(), pos);
    int stride = LocalArrays.size(rest);
    if (checked instanceof Expr.Const(_, Integer at, _)
        && array.offset() instanceof Expr.Const(_, Integer start, _)) {
      return new Part(array.elements(), rest, Exprs.constant(Prim.INT, start + (long) at * stride));
    }
    Expr scaled =
        stride == 1 ? checked : Exprs.apply(Op.MUL, pos, checked, Exprs.constant(Prim.INT, stride));
    Expr offset = out.save("index", Exprs.apply(Op.ADD, pos, scaled, array.offset()));
    return new Part(array.elements(), rest, offset);
  }

  /** A balanced tree, which is no deeper than the renderers like. */
  private static Expr choose(Part element, int from, int to, Pos pos) {
    if (element.offset() instanceof Expr.Const(_, Integer at, _)) {
      return new Expr.Ref(element.elements().get(at), pos);
    } else if (to - from == 1) {
      return new Expr.Ref(element.elements().get(from), pos);
    }
    int middle = (from + to) / 2;
    return Exprs.apply(
        Op.SELECT,
        pos,
        Exprs.apply(Op.LT, pos, element.offset(), Exprs.constant(Prim.INT, middle)),
        choose(element, from, middle, pos),
        choose(element, middle, to, pos));
  }

  /** Java checks the last index only after it has evaluated the value. */
  private void store(Stmt.Store store, boolean inOrder, Hoisting out) {
    Pos pos = store.pos();
    Part array = part(store.array(), out);
    Expr index = out.save("index", value(store.index(), inOrder, out));
    Expr value = value(store.value(), inOrder, out);
    boolean constant =
        array.offset() instanceof Expr.Const
            && FlattenTables.checked(index, array.shape().getFirst(), pos) instanceof Expr.Const;
    Expr stored = constant ? value : out.save("stored", value);
    Expr offset = index(array, index, pos, out).offset();
    if (offset instanceof Expr.Const(_, Integer at, _)) {
      out.emit(new Stmt.Assign(array.elements().get(at), stored, pos));
      return;
    }
    for (int i = 0; i < array.elements().size(); i++) {
      Var element = array.elements().get(i);
      Expr hit = Exprs.apply(Op.EQ, pos, offset, Exprs.constant(Prim.INT, i));
      out.emit(
          new Stmt.Assign(
              element, Exprs.apply(Op.SELECT, pos, hit, stored, Exprs.ref(element)), pos));
    }
  }
}
