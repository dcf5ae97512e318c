package dev.kiln.processor.passes;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.Liveness;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Renaming;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Takes a uniform branch that no iteration changes out of an innermost loop, and gives each side a
 * loop of its own. A short side then stays in registers, however long the other is.
 */
public final class UnswitchLoops {
  /** Each branch may double the code. Three take {@code pow} apart. */
  private static final int MAX_DEPTH = 3;

  /** The nodes that copies may add to a function, a fifth of what it may start with. */
  private static final int MAX_GROWTH = 2_000;

  private final Variation variation;
  private final Liveness liveness;
  private long growth;

  private UnswitchLoops(Variation variation, long growth) {
    this.variation = variation;
    this.liveness = variation.liveness();
    this.growth = growth;
  }

  /** Runs the pass. */
  public static Program run(Program program, Map<Var, Level> params) {
    Program current = program;
    long start = size(program.main().body());
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      long growth = size(current.main().body()) - start;
      UnswitchLoops pass = new UnswitchLoops(new Variation(current.main(), params), growth);
      List<Stmt> body = pass.body(current.main().body());
      if (pass.growth == growth) {
        break;
      }
      current = Passes.simplify(current.withBody(body));
    }
    return current;
  }

  private List<Stmt> body(List<Stmt> body) {
    List<Stmt> out = new ArrayList<>();
    for (Stmt stmt : body) {
      if (isInnermostLoop(stmt)) {
        out.addAll(unswitch(stmt));
      } else {
        out.add(stmt.mapBodies(this::body));
      }
    }
    return out;
  }

  /** A loop stays alone in the block that {@code break} leaves, as the scheduler expects. */
  private static boolean isInnermostLoop(Stmt stmt) {
    return switch (stmt) {
      case Stmt.While loop -> Stmts.all(loop.body()).noneMatch(Stmt.While.class::isInstance);
      case Stmt.Block block -> block.body().size() == 1 && isInnermostLoop(block.body().getFirst());
      default -> false;
    };
  }

  private List<Stmt> unswitch(Stmt loop) {
    List<Stmt> whole = List.of(loop);
    // Liveness after the loop says nothing of what is read where such an exit leads.
    if (!Stmts.escapes(whole).isEmpty()) {
      return whole;
    }
    Set<Var> changing = Stmts.writes(whole);
    List<Stmt> out = new ArrayList<>();
    for (Stmt stmt : Stmts.all(whole).toList()) {
      if (stmt instanceof Stmt.Assign(Var target, Expr value, _)
          && isSteady(value, changing)
          && isOnlyValue(target, loop)) {
        changing.remove(target);
        out.add(stmt);
      }
    }
    Optional<Expr> condition =
        Stmts.all(whole)
            .filter(stmt -> stmt instanceof Stmt.If && !variation.isUniform(stmt))
            .map(branch -> branch.exprs().getFirst())
            .filter(test -> isSteady(test, changing))
            .findFirst();
    if (condition.isEmpty() || growth + size(whole) > MAX_GROWTH) {
      return whole;
    }
    growth += size(whole);
    Expr test = condition.get();
    out.add(
        new Stmt.If(
            test,
            copy(loop, changing, test, Exprs.TRUE),
            copy(loop, changing, test, Exprs.FALSE),
            test.pos()));
    return out;
  }

  private boolean isSteady(Expr value, Set<Var> changing) {
    return !variation.of(value).varies()
        && value.nodes().allMatch(UnswitchLoops::canMove)
        && Collections.disjoint(Exprs.reads(value), changing);
  }

  /** An array in a variable may be missing, where a guard in the loop would have kept it unread. */
  private static boolean canMove(Expr node) {
    return node.type() instanceof Prim && !Exprs.throwsItself(node);
  }

  /** Whether every read of a uniform variable sees its one assignment in the loop. */
  private boolean isOnlyValue(Var variable, Stmt loop) {
    return !variation.of(variable).varies()
        && !liveness.before(loop).contains(variable)
        && !liveness.after(loop).contains(variable)
        && Stmts.all(List.of(loop))
                .filter(
                    stmt ->
                        stmt instanceof Stmt.Assign(Var target, _, _) && target.equals(variable))
                .count()
            == 1;
  }

  /**
   * The loop with the test decided, and without the steady assignments. It has variables of its own
   * where it can, because analyses know a counter or a temporary by its being assigned in one
   * place.
   */
  private List<Stmt> copy(Stmt loop, Set<Var> changing, Expr test, Expr outcome) {
    Object key = Exprs.key(test);
    List<Stmt> decided =
        Stmts.expand(
            List.of(loop),
            stmt ->
                switch (stmt) {
                  case Stmt.Assign assign when !changing.contains(assign.target()) -> List.of();
                  case Stmt.If branch when Exprs.key(branch.condition()).equals(key) ->
                      List.of(branch.mapExprs(_ -> outcome));
                  default -> List.of(stmt);
                });
    Renaming renaming =
        new Renaming(
            v -> changing.contains(v) && !liveness.after(loop).contains(v) ? Renaming.fresh(v) : v);
    List<Stmt> out = new ArrayList<>();
    for (Var variable : changing) {
      if (liveness.before(loop).contains(variable) && !renaming.of(variable).equals(variable)) {
        out.add(Stmts.assign(renaming.of(variable), Exprs.ref(variable)));
      }
    }
    out.addAll(renaming.copy(decided));
    return out;
  }

  private static long size(List<Stmt> body) {
    return Stmts.nodes(body).count();
  }
}
