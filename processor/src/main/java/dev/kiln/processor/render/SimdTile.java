package dev.kiln.processor.render;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.schedule.PairSchedules;
import dev.kiln.processor.schedule.Schedule;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** A pair kernel's tile on the {@code simd} back end: some rows by one panel. */
final class SimdTile {
  private SimdTile() {}

  static TypeSpec write(String name, PairSchedules pair, Statics statics) {
    Schedule schedule = pair.simd();
    TileClass tile = PairTiles.start(name, pair, schedule, statics);
    VectorStages stages =
        new VectorStages(tile, tile.element(), CodeBlock.of("shape.rows() * PANEL"));
    stages.addConstant("GROUP", VectorStages.rowMultiple(schedule));
    CodeBlock driver = driver(tile, stages);
    CodeBlock result = CodeBlock.of("$N", tile.lanes(schedule.program().main().result()));
    return PairTiles.finish(tile, driver, result).addFields(stages.constants()).build();
  }

  /** Only register tiles need spare rows, so the stages after the last of them skip those. */
  private static CodeBlock driver(TileClass tile, VectorStages stages) {
    CodeBlock rounding = stages.roundUpRows();
    Set<Stmt> finishing = Collections.newSetFromMap(new IdentityHashMap<>());
    tile.schedule().program().main().body().reversed().stream()
        .takeWhile(stmt -> Stmts.all(List.of(stmt)).noneMatch(SimdTile::isRegisterTile))
        .filter(Stmt.Stage.class::isInstance)
        .reduce((_, earlier) -> earlier)
        .ifPresent(finishing::add);
    if (rounding.isEmpty() || finishing.isEmpty()) {
      return CodeBlock.of("$L$L", rounding, tile.driver(stages::stage));
    }
    String real = tile.names().fresh("realRows");
    CodeBlock body =
        tile.driver(
            stage ->
                finishing.contains(stage)
                    ? CodeBlock.of("rows = $N;\n$L", real, stages.stage(stage))
                    : stages.stage(stage));
    return CodeBlock.of("int $N = rows;\n$L$L", real, rounding, body);
  }

  private static boolean isRegisterTile(Stmt stmt) {
    return stmt instanceof Stmt.Stage stage && stage.kind() == Stmt.Stage.Kind.REGISTERS;
  }
}
