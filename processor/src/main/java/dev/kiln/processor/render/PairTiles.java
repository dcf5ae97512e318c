package dev.kiln.processor.render;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.schedule.PairSchedules;
import dev.kiln.processor.schedule.Schedule;
import java.util.List;
import javax.lang.model.element.Modifier;

/** What a pair kernel's tiles share: fields for the points and parameters, and their entry. */
final class PairTiles {
  private PairTiles() {}

  static TileClass start(String name, PairSchedules pair, Schedule schedule, Statics statics) {
    List<Var> parts = pair.sides().stream().flatMap(s -> s.layout().parts().stream()).toList();
    TileClass tile = new TileClass(name, RuntimeTypes.PAIR_TILE, schedule, parts, statics);
    tile.constructor().addParameter(RuntimeTypes.TILE_SHAPE, "shape").addStatement("super(shape)");
    for (PairSchedules.Side side : pair.sides()) {
      Var point = side.layout().point();
      String field = tile.names().of(point);
      tile.type().addField(RuntimeTypes.of(point.type()), field, Modifier.PRIVATE);
      tile.addPoint(new PackedPoint(side.layout(), field));
    }
    tile.takeUniformParameters();
    return tile;
  }

  /**
   * Finishes the class.
   *
   * @param lanesResult what the tile returns, if the result varies
   */
  static TypeSpec.Builder finish(TileClass tile, CodeBlock driver, CodeBlock lanesResult) {
    Function main = tile.schedule().program().main();
    TypeName points = RuntimeTypes.of(tile.x().layout().point().type());
    MethodSpec.Builder compute =
        CodeClass.override("compute")
            .returns(Object.class)
            .addParameter(Object.class, "first")
            .addParameter(int.class, "rows")
            .addParameter(Object.class, "second")
            .addParameter(int.class, "columns")
            .addStatement("$N = ($T) first", tile.x().array(), points)
            .addStatement("$N = ($T) second", tile.y().array(), points)
            .addCode(driver);
    if (Stmts.completes(main.body())) {
      Var result = main.result();
      compute.addStatement(
          "return $L",
          tile.varies(result) ? lanesResult : CodeBlock.of("filled($N)", tile.names().of(result)));
    }
    return tile.finish(compute.build());
  }
}
