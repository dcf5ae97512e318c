package dev.kiln.processor.render;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.kiln.processor.schedule.PairSchedules;
import dev.kiln.processor.schedule.Schedule;

/** A pair kernel's tile on the {@code simd} back end: some rows by one panel. */
final class SimdTile {
  private SimdTile() {}

  static TypeSpec write(String name, PairSchedules pair, Statics statics) {
    Schedule schedule = pair.simd();
    TileClass tile = PairTiles.start(name, pair, schedule, statics);
    VectorStages stages =
        new VectorStages(tile, tile.element(), CodeBlock.of("shape.rows() * PANEL"));
    stages.addConstant("GROUP", VectorStages.rowMultiple(schedule));
    CodeBlock driver = stages.roundUpRows().toBuilder().add(tile.driver(stages::stage)).build();
    CodeBlock result = CodeBlock.of("$N", tile.lanes(schedule.program().main().result()));
    return PairTiles.finish(tile, driver, result).addFields(stages.constants()).build();
  }
}
