package dev.kiln.processor.render;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Type;

/** The names of the types that generated code uses. */
final class RuntimeTypes {
  static final ClassName PAIR_KERNEL = ClassName.get("dev.kiln", "PairKernel");
  static final ClassName MAP_KERNEL = ClassName.get("dev.kiln", "MapKernel");
  static final ClassName LOOP_KERNEL = ClassName.get("dev.kiln", "LoopKernel");
  static final ClassName MAP_CODE = spi("MapCode");
  static final ClassName LOOP_CODE = spi("LoopCode");
  static final ClassName LOOP_RUNNER = spi("LoopRunner");
  static final ClassName LOOPS = spi("Loops");
  static final ClassName LANE_TILE = spi("LaneTile");
  static final ClassName VIEW = spi("View");
  static final ClassName PAIR_CODE = spi("PairCode");
  static final ClassName PAIR_TILE = spi("PairTile");
  static final ClassName TILING = spi("Tiling");
  static final ClassName DERIVER = spi("Deriver");
  static final ClassName TILE_SHAPE = spi("TileShape");
  static final ClassName CONSTANTS = spi("Constants");
  static final ClassName DEVICE_CODE = spi("DeviceCode");
  static final ClassName CPU = spi("Cpu");
  static final ClassName ORIGIN = spi("Origin");
  static final ClassName PARAMETERS = spi("Parameters");

  private RuntimeTypes() {}

  static ClassName vectorApi(String name) {
    return ClassName.get("jdk.incubator.vector", name);
  }

  static TypeName of(Type type) {
    return switch (type) {
      case Type.Array array -> ArrayTypeName.of(of(array.element()));
      case Type.View view -> ClassName.get("dev.kiln", view.toString());
      case Prim prim -> TypeName.get(prim.javaClass());
    };
  }

  private static ClassName spi(String name) {
    return ClassName.get("dev.kiln.spi", name);
  }
}
