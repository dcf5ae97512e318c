package dev.kiln.processor.render;

import com.palantir.javapoet.CodeBlock;
import dev.kiln.processor.analysis.Contiguous;
import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.schedule.RegisterTile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The vector code of a stage, repeated over a register tile whose corner is at {@code first} and
 * {@code second} in the packed points, and at {@code at} in the tile's buffers. Until its results
 * are stored it calls no method of Kiln's: C2 might not inline it, and the call would spill every
 * register.
 */
final class VectorStage implements Statements.Dialect {
  /** One vector of the register tile. */
  private record Cell(int row, int vector) {}

  private final TileClass tile;
  private final Stmt.Stage stage;
  private final RegisterTile shape;
  private final Species species;
  private final Variation variation;
  private final Set<Var> assigned;
  private final JoinedMasks joined;
  private final Names names;
  private final ScalarExprs scalars;
  private final ScalarDialect uniform;

  /** Values that no iteration changes, which are made once before the loop. */
  private final CodeBlock.Builder invariants = CodeBlock.builder();

  private final Map<Object, String> invariantNames = new HashMap<>();

  VectorStage(TileClass tile, Stmt.Stage stage, RegisterTile shape, Species species) {
    this.tile = tile;
    this.stage = stage;
    this.shape = shape;
    this.species = species;
    variation = tile.schedule().variation();
    assigned = Stmts.writes(stage.body());
    joined = new JoinedMasks(stage.body(), tile.schedule().inputs(stage));
    names = tile.names().nested();
    scalars = new ScalarExprs(names, tile.statics(), (_, expr) -> scalarLeaf(expr));
    uniform = new ScalarDialect(names, scalars);
  }

  /** The number of lanes in a vector. */
  CodeBlock lanes() {
    return CodeBlock.of("$N.length()", species.of(Prim.BOOLEAN));
  }

  /** Loads the stage's inputs, runs its statements and stores its outputs. */
  CodeBlock body() {
    Set<Var> inputs = tile.schedule().inputs(stage);
    Set<Var> outputs = tile.schedule().outputs(stage);
    CodeBlock.Builder code = CodeBlock.builder();
    for (Var input : inputs) {
      if (tile.hasLanes(input)) {
        for (Cell cell : cells(variation.of(input))) {
          CodeBlock value =
              VectorExprs.load(
                  species, input.prim(), CodeBlock.of("$N", tile.lanes(input)), offset(cell));
          code.add(define(input, cell, joinable(input, value), true));
        }
      }
    }
    code.add(Statements.write(stage.body(), names, this, inputs, outputs));
    for (Var output : Stmts.completes(stage.body()) ? outputs : Set.<Var>of()) {
      if (!tile.varies(output)) {
        code.addStatement("this.$1N = $1N", names.of(output));
        continue;
      }
      for (Cell cell : cells(Level.LANE)) {
        code.addStatement(store(output, cell));
      }
    }
    return code.build();
  }

  /** C2 is not bound to inline a mask's own {@code intoArray}, and else boxes the mask for it. */
  private CodeBlock store(Var output, Cell cell) {
    CodeBlock place = CodeBlock.of("$N, $L", tile.lanes(output), offset(cell));
    return output.type() == Prim.BOOLEAN
        ? CodeBlock.of("storeMask($N.toLong(), $L, $L)", name(output, cell), lanes(), place)
        : CodeBlock.of("$N.intoArray($L)", name(output, cell), place);
  }

  /** What must come before {@link #body}, once that is written. */
  CodeBlock prologue() {
    return tile.uniformInputs(stage, true).toBuilder().add(invariants.build()).build();
  }

  @Override
  public CodeBlock declare(Var variable) {
    if (!tile.varies(variable)) {
      return uniform.declare(variable);
    }
    joined.declare(variable);
    CodeBlock zero = invariant(Exprs.zero(variable.prim()));
    return cells(variation.of(variable)).stream()
        .map(cell -> define(variable, cell, zero, true))
        .collect(CodeBlock.joining(""));
  }

  @Override
  public CodeBlock assign(Stmt.Assign assign, boolean declares) {
    Var target = assign.target();
    if (!tile.varies(target)) {
      return uniform.assign(assign, declares);
    }
    boolean isJoinable =
        JoinedMasks.isLogic(assign.value()) || !variation.of(assign.value()).varies();
    CodeBlock.Builder code = CodeBlock.builder();
    for (Cell cell : cells(variation.of(target))) {
      CodeBlock value = vector(assign.value(), cell);
      code.add(define(target, cell, isJoinable ? value : joinable(target, value), declares));
    }
    return code.build();
  }

  /** The same value, in the form that {@link JoinedMasks} calls for. */
  private CodeBlock joinable(Var variable, CodeBlock value) {
    return joined.contains(variable)
        ? CodeBlock.of("$L.and($L)", value, invariant(Exprs.TRUE))
        : value;
  }

  @Override
  public CodeBlock condition(Expr condition) {
    return variation.of(condition).varies() ? any(condition) : scalars.expr(condition);
  }

  private CodeBlock any(Expr mask) {
    return cells(variation.of(mask)).stream()
        .map(cell -> vector(mask, cell))
        .reduce((a, b) -> CodeBlock.of("$L.or($L)", a, b))
        .map(all -> CodeBlock.of("$L.anyTrue()", all))
        .orElseThrow();
  }

  private Optional<CodeBlock> scalarLeaf(Expr expr) {
    return Exprs.is(expr, Op.ANY) && variation.of(expr.operands().getFirst()).varies()
        ? Optional.of(any(expr.operands().getFirst()))
        : tile.pointLength(expr);
  }

  private CodeBlock vector(Expr value, Cell cell) {
    return new VectorExprs(
            species,
            expr -> leaf(expr, cell),
            expr ->
                variation.of(expr).varies() ? Optional.empty() : Optional.of(scalars.expr(expr)))
        .expr(value);
  }

  private Optional<CodeBlock> leaf(Expr expr, Cell cell) {
    if (!variation.of(expr).varies()) {
      boolean steady = Collections.disjoint(Exprs.reads(expr), assigned) && !Exprs.mayThrow(expr);
      return Optional.of(steady ? invariant(expr) : broadcast(expr));
    }
    if (tile.loads(expr, 0)) {
      return Optional.of(ofX(expr, cell));
    } else if (tile.loads(expr, 1)) {
      return Optional.of(ofY(expr, cell));
    }
    return switch (expr) {
      case Expr.Ref ref -> Optional.of(CodeBlock.of("$N", name(ref.variable(), cell)));
      case Expr.Load load -> Optional.of(inPlace(load, cell));
      default -> Optional.empty();
    };
  }

  private CodeBlock ofX(Expr part, Cell cell) {
    CodeBlock row = CodeBlock.of("first$L", plus(cell.row()));
    return VectorExprs.broadcast(
        species, part.prim(), tile.x().element(part, row, "GROUP", scalars));
  }

  private CodeBlock ofY(Expr part, Cell cell) {
    return VectorExprs.load(
        species,
        part.prim(),
        CodeBlock.of("$N", tile.y().array()),
        CodeBlock.of("$L + second$L", tile.y().offset(part, "PANEL", scalars), along(cell)));
  }

  private CodeBlock inPlace(Expr.Load load, Cell cell) {
    CodeBlock counter = CodeBlock.of("$N[$L]", tile.lanes(Contiguous.COUNTER), offset(cell));
    if (stage.kind() == Stmt.Stage.Kind.REGISTERS) {
      counter = CodeBlock.of("$N", hoist(cell, "counterAt", CodeBlock.of("int"), counter));
    }
    CodeBlock offset = scalars.operand(Contiguous.offset(load, variation).orElseThrow());
    return VectorExprs.load(
        species, load.prim(), scalars.expr(load.array()), CodeBlock.of("$L + $L", counter, offset));
  }

  private CodeBlock broadcast(Expr expr) {
    return VectorExprs.broadcast(species, expr.prim(), scalars.expr(expr));
  }

  private CodeBlock invariant(Expr expr) {
    String hint = expr instanceof Expr.Ref ref ? ref.variable().name() + "All" : "constant";
    CodeBlock type = CodeBlock.of("$T", species.type(expr.prim()));
    return CodeBlock.of("$N", hoist(Exprs.key(expr), hint, type, broadcast(expr)));
  }

  private String hoist(Object key, String hint, CodeBlock type, CodeBlock value) {
    return invariantNames.computeIfAbsent(
        key,
        _ -> {
          String name = names.fresh(hint);
          invariants.addStatement("$L $N = $L", type, name, value);
          return name;
        });
  }

  private CodeBlock define(Var variable, Cell cell, CodeBlock value, boolean declares) {
    CodeBlock type =
        declares ? CodeBlock.of("$T ", species.type(variable.prim())) : CodeBlock.of("");
    return CodeBlock.of("$L$N = $L;\n", type, name(variable, cell), value);
  }

  private String name(Var variable, Cell cell) {
    if (shape.equals(RegisterTile.SINGLE)) {
      return names.of(variable);
    }
    Level level = variation.of(variable);
    String suffix =
        (level.byRow() ? "_r" + cell.row() : "") + (level.byColumn() ? "_v" + cell.vector() : "");
    return names.of(List.of(variable, suffix), variable.name() + suffix);
  }

  private List<Cell> cells(Level level) {
    List<Cell> cells = new ArrayList<>();
    for (int row = 0; row < (level.byRow() ? shape.rows() : 1); row++) {
      for (int vector = 0; vector < (level.byColumn() ? shape.vectors() : 1); vector++) {
        cells.add(new Cell(row, vector));
      }
    }
    return cells;
  }

  private CodeBlock offset(Cell cell) {
    return CodeBlock.of(
        "at$L$L", cell.row() == 0 ? "" : " + " + cell.row() + " * PANEL", along(cell));
  }

  private CodeBlock along(Cell cell) {
    return cell.vector() == 0
        ? CodeBlock.of("")
        : CodeBlock.of(" + $L * $L", cell.vector(), lanes());
  }

  private static String plus(int n) {
    return n == 0 ? "" : " + " + n;
  }
}
