package dev.kiln.processor.analysis;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Label;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which values are uniform and which vary between lanes, and where lanes part ways.
 *
 * <p>Lanes that a varying branch, loop or exit switches off wait for the others. An assignment
 * under such control makes its variable vary only if a waiting lane still needs the old value. So
 * the counter of a loop that lanes leave at different times stays uniform unless it is read after
 * the loop, and loads indexed by it stay contiguous.
 */
public final class Variation {
  /** A construct around the present statement, with what the lanes waiting at it will read. */
  private record Region(@Nullable Label label, Level level, Set<Var> awaited) {}

  private final Liveness liveness;
  private final Map<Var, Level> variables;
  private final Map<Label, Level> blocks = new HashMap<>();
  private final Set<Stmt> masked = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Region> regions = new ArrayDeque<>();
  private boolean changed = true;

  /** Analyses a function whose parameters vary as given; an array's level is its elements'. */
  public Variation(Function function, Map<Var, Level> params) {
    liveness = new Liveness(function);
    variables = new HashMap<>(params);
    while (changed) {
      changed = false;
      visit(function.body());
    }
  }

  /** The liveness of the same function. */
  public Liveness liveness() {
    return liveness;
  }

  /** The level of a variable, over its whole life. */
  public Level of(Var variable) {
    return variables.getOrDefault(variable, Level.UNIFORM);
  }

  /** The level of a value. */
  public Level of(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return of(ref.variable());
    }
    Level level = Level.UNIFORM;
    if (!(expr instanceof Expr.Length) && !Exprs.is(expr, Op.ANY)) {
      for (Expr operand : expr.operands()) {
        level = level.join(of(operand));
      }
    }
    return level;
  }

  /** The level of what decides which lanes leave that block early. */
  public Level of(Label block) {
    return blocks.getOrDefault(block, Level.UNIFORM);
  }

  /** Whether lanes may take different paths through a branch, a loop or a block. */
  public boolean diverges(Stmt stmt) {
    return switch (stmt) {
      case Stmt.If branch -> of(branch.condition()).varies();
      case Stmt.While loop -> of(loop.condition()).varies();
      case Stmt.Block block -> diverges(block.label());
      default -> false;
    };
  }

  /** Whether some lanes may leave that block before others. */
  public boolean diverges(Label label) {
    return of(label).varies();
  }

  /** Whether an assignment must spare the lanes that are switched off. */
  public boolean needsMask(Stmt.Assign assign) {
    return masked.contains(assign);
  }

  /** Whether a statement can run once for all lanes, without looking at any. */
  public boolean isUniform(Stmt stmt) {
    List<Stmt> body = List.of(stmt);
    return Stmts.writes(body).stream().noneMatch(v -> of(v).varies())
        && Stmts.all(body)
            .flatMap(nested -> nested.exprs().stream())
            .noneMatch(expr -> of(expr).varies() || expr.contains(e -> Exprs.is(e, Op.ANY)));
  }

  private void visit(List<Stmt> body) {
    for (Stmt stmt : body) {
      switch (stmt) {
        case Stmt.Assign assign -> visit(assign);
        case Stmt.If branch -> {
          Level level = of(branch.condition());
          Set<Var> after = liveness.after(branch);
          List<Stmt> otherwise = branch.otherwise();
          Set<Var> awaited = otherwise.isEmpty() ? after : liveness.before(otherwise.getFirst());
          within(new Region(null, level, awaited), branch.then());
          within(new Region(null, level, after), otherwise);
        }
        case Stmt.While loop -> {
          within(new Region(null, of(loop.condition()), liveness.after(loop)), loop.body());
          widenResultsOfEarlyStop(loop);
        }
        case Stmt.Block block -> {
          Level level = blocks.getOrDefault(block.label(), Level.UNIFORM);
          within(new Region(block.label(), level, liveness.after(block)), block.body());
        }
        case Stmt.Exit exit -> {
          for (Region region : regions) {
            if (exit.label().equals(region.label())) {
              break;
            }
            raise(blocks, exit.label(), region.level());
          }
        }
        default -> stmt.bodies().forEach(this::visit);
      }
    }
  }

  private void visit(Stmt.Assign assign) {
    Var target = assign.target();
    raise(variables, target, of(assign.value()));
    if (regions.stream().anyMatch(r -> r.level().varies() && r.awaited().contains(target))) {
      masked.add(assign);
      regions.forEach(region -> raise(variables, target, region.level()));
    }
  }

  /**
   * A loop that stops when its lanes are done stops at different times in different parts of a
   * tile. What it leaves behind is then no longer the same along a row or a column.
   */
  private void widenResultsOfEarlyStop(Stmt.While loop) {
    if (Stmts.nodes(loop.body()).anyMatch(node -> Exprs.is(node, Op.ANY))) {
      for (Var written : Stmts.writes(loop.body())) {
        if (of(written).varies() && liveness.after(loop).contains(written)) {
          raise(variables, written, Level.LANE);
        }
      }
    }
  }

  private void within(Region region, List<Stmt> body) {
    regions.push(region);
    visit(body);
    regions.pop();
  }

  private <K> void raise(Map<K, Level> levels, K key, Level level) {
    Level old = levels.getOrDefault(key, Level.UNIFORM);
    if (old.join(level) != old) {
      levels.put(key, old.join(level));
      changed = true;
    }
  }
}
