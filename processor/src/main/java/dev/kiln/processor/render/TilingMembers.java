package dev.kiln.processor.render;

import static dev.kiln.processor.render.CodeClass.override;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.kiln.processor.schedule.PairSchedules;

/**
 * Writes the members that make a class a {@code Tiling}, and the nested classes that they return.
 *
 * @param owner the class that is to hold those nested classes
 * @param arguments the kernel's parameters, each after a comma
 */
record TilingMembers(
    ClassName owner, TypeSpec.Builder nest, CodeBlock arguments, boolean simd, Statics statics) {

  /** Adds the methods to {@code type}. The nested classes' names start with {@code prefix}. */
  void addTo(TypeSpec.Builder type, String prefix, PairSchedules pair) {
    type.addMethod(tile("javaTile", JavaTile.write(prefix + "JavaTile", pair, statics)));
    if (simd) {
      type.addMethod(tile("simdTile", SimdTile.write(prefix + "SimdTile", pair, statics)))
          .addMethod(
              override("simdGroup")
                  .returns(int.class)
                  .addStatement("return $L", VectorStages.rowMultiple(pair.simd()))
                  .build());
    }
    addDeriver(type, "first", "FirstDeriver", pair.first());
    addDeriver(type, "second", "SecondDeriver", pair.second());
  }

  private MethodSpec tile(String method, TypeSpec tile) {
    nest.addType(tile);
    return override(method)
        .returns(RuntimeTypes.PAIR_TILE)
        .addParameter(RuntimeTypes.TILE_SHAPE, "shape")
        .addStatement("return new $T(shape$L)", owner.nestedClass(tile.name()), arguments)
        .build();
  }

  private void addDeriver(
      TypeSpec.Builder type, String which, String name, PairSchedules.Side side) {
    if (side.derivation().isPresent()) {
      nest.addType(DeriverClass.write(name, side.layout(), side.derivation().get(), statics));
      type.addMethod(
          override(which + "Deriver")
              .returns(RuntimeTypes.DERIVER)
              .addParameter(int.class, "features")
              .addStatement("return new $T(features$L)", owner.nestedClass(name), arguments)
              .build());
    }
  }
}
