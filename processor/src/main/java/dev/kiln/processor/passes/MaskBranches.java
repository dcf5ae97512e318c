package dev.kiln.processor.passes;

import static dev.kiln.processor.ir.Exprs.and;
import static dev.kiln.processor.ir.Exprs.not;
import static dev.kiln.processor.ir.Exprs.ref;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.SafeLoads;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.analysis.VectorSupport;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Label;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns varying control flow into masks, so that all lanes take one path. Afterwards the only
 * varying branches are those around a single lane-by-lane operation. A lane that is switched off
 * never throws, and a loop never runs for no lane.
 */
public final class MaskBranches {
  /** A construct around the present statement: its label if a block, its mask if it diverges. */
  private record Region(@Nullable Label label, @Nullable Var mask) {}

  private final List<Var> params;
  private final Variation variation;
  private final SafeLoads safeLoads;
  private final List<Region> regions = new ArrayList<>();

  private MaskBranches(Function main, Map<Var, Level> levels) {
    params = main.params();
    variation = new Variation(main, levels);
    safeLoads = new SafeLoads(main, levels.keySet());
  }

  /** Runs the pass, on a program whose operations are isolated. */
  public static Program run(Program program, Map<Var, Level> params) {
    MaskBranches pass = new MaskBranches(program.main(), params);
    return program.withBody(pass.body(program.main().body()));
  }

  private List<Stmt> body(List<Stmt> body) {
    List<Stmt> out = new ArrayList<>();
    for (Stmt stmt : body) {
      switch (stmt) {
        case Stmt.Assign assign -> assign(assign, out);
        case Stmt.If branch when variation.diverges(branch) -> branch(branch, out);
        case Stmt.While loop -> loop(loop, out);
        case Stmt.Block block -> block(block, out);
        case Stmt.Exit exit -> exit(exit, out);
        case Stmt.Trap trap -> out.add(trap.mapExprs(failed -> and(active(), failed)));
        default -> out.add(stmt.mapBodies(this::body));
      }
    }
    return out;
  }

  private void assign(Stmt.Assign assign, List<Stmt> out) {
    Expr active = active();
    Expr value = assign.value();
    if (Exprs.isTrue(active)) {
      out.add(assign);
    } else if (VectorSupport.obstacle(value, variation).isPresent()) {
      out.add(Stmts.when(any(active), Stmts.when(active, assign)));
    } else if (value instanceof Expr.Load load && canBeSpeculative(load)) {
      if (safeLoads.contains(load)) {
        out.addAll(blendRisky(assign));
      } else {
        out.add(blend(assign, guard(load, out)));
      }
    } else if (Exprs.mayThrow(value)) {
      out.add(new Stmt.If(any(active), blendRisky(assign), List.of(), assign.pos()));
    } else {
      out.add(blend(assign, value));
    }
  }

  /** An arm of a selection must not throw, so the value is computed first. */
  private List<Stmt> blendRisky(Stmt.Assign assign) {
    if (!variation.needsMask(assign)) {
      return List.of(assign);
    }
    Var value = new Var("t", assign.target().type());
    return List.of(Stmts.assign(value, assign.value()), blend(assign, ref(value)));
  }

  private Stmt blend(Stmt.Assign assign, Expr value) {
    Var target = assign.target();
    return new Stmt.Assign(
        target,
        variation.needsMask(assign)
            ? Exprs.apply(Op.SELECT, assign.pos(), active(), value, ref(target))
            : value,
        assign.pos());
  }

  /** An array in a variable may be missing, where no lane was on to load it. */
  private boolean canBeSpeculative(Expr.Load load) {
    Expr array = load.array();
    return array.type() instanceof Type.Array(Prim _)
        && (array instanceof Expr.Table || params.stream().anyMatch(p -> Exprs.is(array, p)))
        && !variation.of(load.index()).varies();
  }

  /** A uniform index is checked once, and matters only if some lane is on. */
  private Expr guard(Expr.Load load, List<Stmt> out) {
    Pos pos = load.pos();
    Expr below = Exprs.apply(Op.LT, pos, load.index(), Exprs.zero(Prim.INT));
    Expr above = Exprs.apply(Op.GE, pos, load.index(), new Expr.Length(load.array(), pos));
    out.add(Stmts.when(Exprs.apply(Op.OR, pos, below, above), new Stmt.Trap(active(), pos)));
    return new Expr.Load(load.array(), load.index(), true, pos);
  }

  private void branch(Stmt.If branch, List<Stmt> out) {
    Var then = mask("taken", and(active(), branch.condition()), out);
    Var otherwise = mask("skipped", and(active(), not(ref(then))), out);
    out.addAll(within(new Region(null, then), branch.then()));
    out.addAll(within(new Region(null, otherwise), branch.otherwise()));
  }

  private void loop(Stmt.While loop, List<Stmt> out) {
    Expr active = active();
    if (variation.diverges(loop)) {
      Var looping = mask("looping", active, out);
      List<Stmt> test = List.of(Stmts.assign(looping, and(ref(looping), loop.condition())));
      List<Stmt> body = within(new Region(null, looping), loop.body());
      out.add(untilAllOff(ref(looping), Exprs.TRUE, test, body, loop.pos()));
    } else if (Stmts.escapes(loop.body()).stream().anyMatch(variation::diverges)) {
      out.add(untilAllOff(active, loop.condition(), List.of(), body(loop.body()), loop.pos()));
    } else {
      Stmt plain = loop.mapBodies(this::body);
      out.add(Exprs.isTrue(active) ? plain : Stmts.when(any(active), plain));
    }
  }

  private static Stmt untilAllOff(
      Expr mask, Expr condition, List<Stmt> test, List<Stmt> rest, Pos pos) {
    Label done = new Label("lanes");
    List<Stmt> body = new ArrayList<>(test);
    body.add(Stmts.when(not(any(mask)), new Stmt.Exit(done, pos)));
    body.addAll(rest);
    return new Stmt.Block(done, List.of(new Stmt.While(condition, body, pos)), pos);
  }

  private void block(Stmt.Block block, List<Stmt> out) {
    Var inside = variation.diverges(block) ? mask("active", active(), out) : null;
    out.add(block.mapBodies(body -> within(new Region(block.label(), inside), body)));
  }

  /** An exit that all the block's remaining lanes take stays a jump. */
  private void exit(Stmt.Exit exit, List<Stmt> out) {
    int target = regions.size() - 1;
    while (!exit.label().equals(regions.get(target).label())) {
      target--;
    }
    if (regions.subList(target + 1, regions.size()).stream().allMatch(r -> r.mask() == null)) {
      out.add(exit);
      return;
    }
    Expr leaving = active();
    for (Region region : regions.subList(target, regions.size())) {
      Var mask = region.mask();
      if (mask != null) {
        out.add(
            Stmts.assign(
                mask, Exprs.is(leaving, mask) ? Exprs.FALSE : and(ref(mask), not(leaving))));
      }
    }
  }

  private List<Stmt> within(Region region, List<Stmt> body) {
    regions.add(region);
    List<Stmt> masked = body(body);
    regions.removeLast();
    return masked;
  }

  private Expr active() {
    for (Region region : regions.reversed()) {
      if (region.mask() != null) {
        return ref(region.mask());
      }
    }
    return Exprs.TRUE;
  }

  private static Var mask(String name, Expr value, List<Stmt> out) {
    Var mask = new Var(name, Prim.BOOLEAN);
    out.add(Stmts.assign(mask, value));
    return mask;
  }

  private static Expr any(Expr mask) {
    return Exprs.apply(Op.ANY, mask.pos(), mask);
  }
}
