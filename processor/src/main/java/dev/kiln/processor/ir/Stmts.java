package dev.kiln.processor.ir;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Walks and rewrites lists of statements. */
public final class Stmts {
  private Stmts() {}

  /** {@code target = value}, at the value's position. */
  public static Stmt assign(Var target, Expr value) {
    return new Stmt.Assign(target, value, value.pos());
  }

  /** Adds the assignment of a value to a new variable, and returns a read of that. */
  public static Expr name(String name, Expr value, List<Stmt> out) {
    Var variable = new Var(name, value.type());
    out.add(assign(variable, value));
    return Exprs.ref(variable);
  }

  /** {@code if (condition) then}. */
  public static Stmt when(Expr condition, Stmt... then) {
    return new Stmt.If(condition, List.of(then), List.of(), condition.pos());
  }

  /** Every statement, nested ones included, in source order. */
  public static Stream<Stmt> all(List<Stmt> body) {
    Stream.Builder<Stmt> all = Stream.builder();
    collect(body, all);
    return all.build();
  }

  private static void collect(List<Stmt> body, Stream.Builder<Stmt> all) {
    for (Stmt stmt : body) {
      all.add(stmt);
      stmt.bodies().forEach(nested -> collect(nested, all));
    }
  }

  /** Every node of every expression. */
  public static Stream<Expr> nodes(List<Stmt> body) {
    return all(body).flatMap(stmt -> stmt.exprs().stream()).flatMap(Expr::nodes);
  }

  /** Applies {@code f} to every node of every expression, operands first. */
  public static List<Stmt> rewrite(List<Stmt> body, UnaryOperator<Expr> f) {
    return expand(body, stmt -> List.of(stmt.mapExprs(expr -> expr.rewrite(f))));
  }

  /** Replaces each statement by any number of others, nested statements first. */
  public static List<Stmt> expand(
      List<Stmt> body, java.util.function.Function<Stmt, List<Stmt>> f) {
    return body.stream()
        .flatMap(stmt -> f.apply(stmt.mapBodies(nested -> expand(nested, f))).stream())
        .toList();
  }

  /** The variables that are read anywhere. */
  public static Set<Var> reads(List<Stmt> body) {
    Set<Var> reads = new LinkedHashSet<>();
    all(body).forEach(stmt -> stmt.exprs().forEach(expr -> reads.addAll(Exprs.reads(expr))));
    return reads;
  }

  /** The variables that are assigned anywhere. */
  public static Set<Var> writes(List<Stmt> body) {
    Set<Var> writes = new LinkedHashSet<>();
    all(body)
        .forEach(
            stmt -> {
              if (stmt instanceof Stmt.Assign assign) {
                writes.add(assign.target());
              }
            });
    return writes;
  }

  /** Whether an element of any array is written. */
  public static boolean stores(List<Stmt> body) {
    return all(body).anyMatch(Stmt.Store.class::isInstance);
  }

  /** The labels of the blocks outside {@code body} that it may exit from. */
  public static Set<Label> escapes(List<Stmt> body) {
    Set<Label> labels = new LinkedHashSet<>();
    for (Stmt stmt : body) {
      stmt.bodies().forEach(nested -> labels.addAll(escapes(nested)));
      if (stmt instanceof Stmt.Exit exit) {
        labels.add(exit.label());
      } else if (stmt instanceof Stmt.Block block) {
        labels.remove(block.label());
      }
    }
    return labels;
  }

  /** Whether control can reach the end of {@code body}, by Java's rules of reachability. */
  public static boolean completes(List<Stmt> body) {
    return body.stream().allMatch(Stmts::completes);
  }

  /** Whether control can go on to the next statement. */
  public static boolean completes(Stmt stmt) {
    return switch (stmt) {
      case Stmt.Exit _ -> false;
      case Stmt.If branch -> completes(branch.then()) || completes(branch.otherwise());
      case Stmt.While loop -> !Exprs.isTrue(loop.condition());
      case Stmt.Block block ->
          completes(block.body()) || escapes(block.body()).contains(block.label());
      case Stmt.Marked marked -> completes(marked.body());
      default -> true;
    };
  }
}
