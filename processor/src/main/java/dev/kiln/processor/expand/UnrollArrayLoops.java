package dev.kiln.processor.expand;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.JdkMethods;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Values;
import dev.kiln.processor.ir.Var;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Unrolls the short constant loops that index small local arrays, so that their elements can become
 * variables, and reads from a table where a local array holds only constants.
 */
public final class UnrollArrayLoops {
  private UnrollArrayLoops() {}

  /** Runs the pass, on a program in its final types. */
  public static Program run(Program program) {
    return Stmts.nodes(program.main().body()).anyMatch(Expr.NewArray.class::isInstance)
        ? program.withBody(new Walk(program).run())
        : program;
  }

  private static final class Walk extends Unroller {
    /** A pass for each element, and a quarter of the nodes that a kernel may have. */
    private static final Budget BUDGET = new Budget(ScalariseArrays.MAX_LENGTH, 2_500);

    Walk(Program program) {
      super(
          program.main(),
          (call, values) ->
              JdkMethods.isApproximate(call) ? null : JdkMethods.invoke(call, values));
    }

    /** A loop with constant indices alone would gain nothing. */
    @Override
    Optional<Budget> budget(Stmt.While loop, boolean marked, Known before) {
      Known inside = before.copy();
      inside.forget(loop.body());
      Stream<Expr> stored =
          Stmts.all(loop.body())
              .filter(Stmt.Store.class::isInstance)
              .map(store -> new Expr.Load(store.exprs().get(0), store.exprs().get(1), store.pos()));
      Aliases aliases = new Aliases(loop.body());
      List<Var> arrays =
          Stmts.reads(List.of(loop)).stream()
              .filter(v -> before.isLocalArray(v, ScalariseArrays.MAX_LENGTH))
              .toList();
      return Stream.concat(stored, Stmts.nodes(List.of(loop)))
              .anyMatch(
                  node ->
                      node instanceof Expr.Load load
                          && inside.constant(load.index()) == null
                          && arrays.stream().anyMatch(v -> aliases.mayShare(load.array(), v)))
          ? Optional.of(BUDGET)
          : Optional.empty();
    }

    @Override
    Optional<Stmt> rewrite(Stmt stmt, Known before) {
      return Optional.of(stmt.mapExprs(expr -> expr.rewrite(node -> fold(node, before))));
    }

    private static Expr fold(Expr node, Known before) {
      if (node instanceof Expr.Length && before.constant(node) instanceof Integer length) {
        return new Expr.Const(Prim.INT, length, node.pos());
      }
      return node instanceof Expr.Load load && load.type() instanceof Prim
          ? fromTable(load, before)
          : node;
    }

    private static Expr fromTable(Expr.Load load, Known before) {
      Expr array = load.array();
      if (array.type() instanceof Type.Array && before.constant(array) instanceof List<?> values) {
        array = Values.constant(array.type(), values, array.pos());
      } else if (array instanceof Expr.Load row) {
        array = fromTable(row, before);
      }
      return load.with(List.of(array, load.index()));
    }
  }
}
