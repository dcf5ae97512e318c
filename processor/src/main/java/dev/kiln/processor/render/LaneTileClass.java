package dev.kiln.processor.render;

import static dev.kiln.processor.render.CodeClass.override;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.schedule.LaneSchedule;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The vector tile of a map kernel or a parallel loop. Its lanes are cut into rows of a panel. */
final class LaneTileClass {
  static final String NAME = "SimdTile";

  private LaneTileClass() {}

  static TypeSpec write(ClassName name, LaneSchedule lanes, Statics statics) {
    TileClass tile =
        new TileClass(
            name.simpleName(), RuntimeTypes.LANE_TILE, lanes.schedule(), List.of(), statics);
    tile.constructor().addParameter(int.class, "chunk").addStatement("super(chunk)");
    VectorStages stages = new VectorStages(tile, Prim.FLOAT, CodeBlock.of("LANES"));
    lanes.inputs().forEach(stages::addLanes);
    tile.addMethod(bind(name, tile, lanes.uniforms()));
    addArrays(tile, "inputs", lanes.inputs());
    addArrays(tile, "outputs", lanes.outputs());
    MethodSpec.Builder driver =
        override("compute")
            .addParameter(int.class, "columns")
            .addStatement("int rows = $T.ceilDiv(columns, PANEL)", Math.class)
            .addCode(stages.roundUpRows());
    Set<Var> read = Stmts.reads(lanes.schedule().program().main().body());
    for (Var input : lanes.inputs()) {
      if (read.contains(input)) {
        driver.addStatement(
            "$N($N, columns, rows * PANEL)",
            lanes.loadsInPlace() ? "padVectors" : "pad",
            tile.lanes(input));
      }
    }
    driver.addCode(tile.driver(stages::stage));
    return tile.finish(driver.build()).addFields(stages.constants()).build();
  }

  private static MethodSpec bind(ClassName name, TileClass tile, List<Var> uniforms) {
    MethodSpec.Builder bind = MethodSpec.methodBuilder("bind").returns(name);
    for (Var uniform : uniforms) {
      String field = tile.names().of(uniform);
      tile.type().addField(RuntimeTypes.of(uniform.type()), field, Modifier.PRIVATE);
      bind.addParameter(RuntimeTypes.of(uniform.type()), field)
          .addStatement("this.$1N = $1N", field);
    }
    return bind.addStatement("return this").build();
  }

  private static void addArrays(TileClass tile, String name, List<Var> variables) {
    CodeBlock arrays =
        variables.stream()
            .map(variable -> CodeBlock.of("$N", tile.lanes(variable)))
            .collect(CodeBlock.joining(", "));
    tile.addBuffer(
        ArrayTypeName.of(Object.class), name, CodeBlock.of("new $T[] {$L}", Object.class, arrays));
    tile.addMethod(override(name).returns(Object[].class).addStatement("return $N", name).build());
  }
}
