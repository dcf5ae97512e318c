package dev.kiln.processor.render;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.kiln.processor.analysis.PointLayout;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * Plain Java that derives what tiles read of a point. It has a lane per point, so that the sums of
 * many points overlap instead of each waiting for its last term.
 */
final class DeriverClass {
  private final TileClass tile;
  private final Var source;
  private final PackedPoint target;

  private DeriverClass(TileClass tile, Var source, PackedPoint target) {
    this.tile = tile;
    this.source = source;
    this.target = target;
  }

  static TypeSpec write(String name, PointLayout layout, Schedule schedule, Statics statics) {
    Var source = schedule.program().main().params().getFirst();
    List<Var> arrays = new ArrayList<>(layout.planes());
    arrays.add(source);
    TileClass tile = new TileClass(name, RuntimeTypes.DERIVER, schedule, arrays, statics);
    tile.constructor()
        .addParameter(int.class, "features")
        .addStatement("super(features, $L, $L)", layout.values().size(), layout.planes().size());
    tile.takeUniformParameters();
    for (Var variable : tile.varyingState()) {
      Prim held = LaneBody.held(variable.prim());
      tile.addBuffer(
          RuntimeTypes.of(new Type.Array(held)),
          tile.lanes(variable),
          CodeBlock.of("new $L[LANES]", held));
    }
    TypeName point = RuntimeTypes.of(source.type());
    tile.type()
        .addField(ArrayTypeName.of(point), tile.names().of(source), Modifier.PRIVATE)
        .addField(point, "out", Modifier.PRIVATE);
    DeriverClass writer = new DeriverClass(tile, source, new PackedPoint(layout, "out"));
    MethodSpec.Builder derive =
        CodeClass.override("derive")
            .addParameter(Object[].class, "points")
            .addParameter(int.class, "rows")
            .addParameter(Object.class, "out")
            .addParameter(int[].class, "starts")
            .addParameter(int.class, "stride")
            .addStatement("$N = ($T[]) points", tile.names().of(source), point)
            .addStatement("this.out = ($T) out", point)
            .addCode(tile.driver(writer::stage));
    if (Stmts.completes(schedule.program().main().body())) {
      layout.values().forEach(value -> derive.addCode(writer.store(value)));
    }
    return tile.finish(derive.build()).build();
  }

  private CodeBlock store(Var value) {
    ScalarExprs exprs = new ScalarExprs(tile.names(), tile.statics());
    CodeBlock place =
        target.element(Exprs.ref(value), CodeBlock.of("starts[row]"), "stride", exprs);
    return CodeBlock.builder()
        .beginControlFlow("for (int row = 0; row < rows; row++)")
        .addStatement("this.$L = $N[row]", place, tile.lanes(value))
        .endControlFlow()
        .build();
  }

  private CodeBlock stage(Stmt.Stage stage) {
    Names names = tile.names().nested();
    String point = names.fresh("point");
    ScalarExprs exprs = new ScalarExprs(names, tile.statics(), (e, node) -> leaf(e, node, point));
    MethodSpec method =
        tile.stageMethod("lanes", stage)
            .addParameter(int.class, "rows")
            .addParameter(int[].class, "starts")
            .addParameter(int.class, "stride")
            .addCode(tile.uniformInputs(stage, false))
            .beginControlFlow("for (int row = 0; row < rows; row++)")
            .addStatement(
                "$T $N = $N[row]", RuntimeTypes.of(source.type()), point, names.of(source))
            .addCode(
                LaneBody.write(
                    tile, stage, names, exprs, v -> CodeBlock.of("$N[row]", tile.lanes(v))))
            .endControlFlow()
            .build();
    tile.addMethod(method);
    return CodeBlock.of("$N(rows, starts, stride);\n", method);
  }

  private Optional<CodeBlock> leaf(ScalarExprs exprs, Expr expr, String point) {
    if (!(expr instanceof Expr.Load load)) {
      return tile.pointLength(expr);
    } else if (Exprs.is(load.array(), source)) {
      return Optional.of(exprs.load(CodeBlock.of("$N", point), load));
    }
    return target.holds(load)
        ? Optional.of(target.element(load, CodeBlock.of("starts[row]"), "stride", exprs))
        : Optional.empty();
  }
}
