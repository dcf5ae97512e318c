package dev.kiln.processor.render;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.schedule.PairSchedules;
import dev.kiln.processor.schedule.Schedule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The {@code java} back end's tile. C2 vectorises a loop only if it can tell the arrays apart or
 * indexes them all alike. So each row of each variable is an array of its own, and a feature of the
 * second points is copied out of the panels before the loop that reads it.
 */
final class JavaTile {
  private final TileClass tile;
  private final List<String> featureBuffers = new ArrayList<>();

  private JavaTile(TileClass tile) {
    this.tile = tile;
  }

  static TypeSpec write(String name, PairSchedules pair, Statics statics) {
    Schedule schedule = pair.java();
    TileClass tile = PairTiles.start(name, pair, schedule, statics);
    for (Var variable : tile.varyingState()) {
      Prim held = LaneBody.held(variable.prim());
      tile.addBuffer(
          RuntimeTypes.of(new Type.Array(new Type.Array(held))),
          tile.lanes(variable),
          CodeBlock.of("new $L[shape.rows()][width]", held));
    }
    JavaTile writer = new JavaTile(tile);
    schedule.stages().forEach(stage -> writer.reserveBuffers(stage));
    Var result = schedule.program().main().result();
    return PairTiles.finish(
            tile, tile.driver(writer::stage), CodeBlock.of("joined($N, rows)", tile.lanes(result)))
        .build();
  }

  /** Names the buffers before any stage names its locals. */
  private void reserveBuffers(Stmt.Stage stage) {
    long needed = steadyLoads(stage).values().stream().filter(this::isOfY).count();
    while (featureBuffers.size() < needed) {
      String name = tile.names().fresh("feature" + featureBuffers.size());
      featureBuffers.add(name);
      tile.addBuffer(
          RuntimeTypes.of(new Type.Array(tile.element())),
          name,
          CodeBlock.of("new $L[width]", tile.element()));
    }
  }

  /** The loads that every lane makes, at an index that is the same for the whole stage. */
  private Map<Object, Expr> steadyLoads(Stmt.Stage stage) {
    Set<Var> assigned = Stmts.writes(stage.body());
    Map<Object, Expr> loads = new LinkedHashMap<>();
    stage.body().stream()
        .flatMap(stmt -> stmt.exprs().stream())
        .flatMap(Expr::nodes)
        .forEach(
            node -> {
              if (node instanceof Expr.Ref && (tile.loads(node, 0) || isOfY(node))) {
                loads.putIfAbsent(Exprs.key(node), node);
              } else if (node instanceof Expr.Load load
                  && !tile.schedule().variation().of(load.index()).varies()
                  && (load.array() instanceof Expr.Ref || load.array() instanceof Expr.Table)
                  && Collections.disjoint(Exprs.reads(load), assigned)) {
                loads.putIfAbsent(Exprs.key(load), load);
              }
            });
    return loads;
  }

  private boolean isOfY(Expr expr) {
    return tile.loads(expr, 1);
  }

  private CodeBlock stage(Stmt.Stage stage) {
    Names names = tile.names().nested();
    Map<Object, CodeBlock> loaded = new HashMap<>();
    MethodSpec.Builder method =
        tile.stageMethod("lanes", stage)
            .addParameter(int.class, "row")
            .addParameter(int.class, "columns")
            .addCode(tile.uniformInputs(stage, false));
    if (Stmts.nodes(stage.body()).anyMatch(node -> tile.loads(node, 0))) {
      method.addStatement("int first = firstOf(row, group)");
    }
    ScalarExprs exprs = exprs(names, loaded);
    ScalarExprs inDriver =
        new ScalarExprs(tile.names(), tile.statics(), (_, e) -> tile.pointLength(e));
    CodeBlock.Builder call = CodeBlock.builder();
    int buffers = 0;
    for (Map.Entry<Object, Expr> entry : steadyLoads(stage).entrySet()) {
      Expr load = entry.getValue();
      String hint =
          load.nodes().findFirst().orElseThrow() instanceof Expr.Ref ref
              ? ref.variable().name()
              : "table";
      if (isOfY(load)) {
        String buffer = featureBuffers.get(buffers++);
        call.addStatement(
            "spread(second, $L, $N, columns)", tile.y().offset(load, "panel", inDriver), buffer);
        method.addStatement("$1L[] $2N = this.$2N", tile.element(), buffer);
        loaded.put(entry.getKey(), CodeBlock.of("$N[column]", buffer));
      } else {
        String name = names.fresh(hint + "At" + loaded.size());
        method.addStatement("$L $N = $L", load.type(), name, exprs.expr(load));
        loaded.put(entry.getKey(), CodeBlock.of("$N", name));
      }
    }
    Set<Var> kept = new LinkedHashSet<>(tile.schedule().inputs(stage));
    kept.addAll(tile.schedule().outputs(stage));
    for (Var variable : kept) {
      if (tile.hasLanes(variable)) {
        method.addStatement(
            "$1L[] $2N = this.$2N[row]", LaneBody.held(variable.prim()), tile.lanes(variable));
      }
    }
    MethodSpec built =
        method
            .beginControlFlow("for (int column = 0; column < columns; column++)")
            .addCode(
                LaneBody.write(
                    tile, stage, names, exprs, v -> CodeBlock.of("$N[column]", tile.lanes(v))))
            .endControlFlow()
            .build();
    tile.addMethod(built);
    return call.beginControlFlow("for (int row = 0; row < rows; row++)")
        .addStatement("$N(row, columns)", built)
        .endControlFlow()
        .build();
  }

  private ScalarExprs exprs(Names names, Map<Object, CodeBlock> loaded) {
    return new ScalarExprs(
        names,
        tile.statics(),
        (exprs, expr) -> {
          if (!(expr instanceof Expr.Load || expr instanceof Expr.Ref)) {
            return tile.pointLength(expr);
          } else if (loaded.containsKey(Exprs.key(expr))) {
            return Optional.ofNullable(loaded.get(Exprs.key(expr)));
          } else if (tile.loads(expr, 0)) {
            return Optional.of(tile.x().element(expr, CodeBlock.of("first"), "group", exprs));
          } else if (isOfY(expr)) {
            CodeBlock start = CodeBlock.of("secondOf(column)");
            return Optional.of(tile.y().element(expr, start, "panel", exprs));
          }
          return Optional.empty();
        });
  }
}
