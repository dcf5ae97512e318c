package dev.kiln.processor.render;

import static dev.kiln.processor.render.CodeClass.override;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Var;
import java.util.List;

/** The class of a pair kernel's version, with its tiles. */
final class PairClass {
  private PairClass() {}

  static TypeSpec write(
      ClassName name, CompiledKernel kernel, Version.OfPair version, Statics statics) {
    Function scalar = version.scalar().main();
    List<Var> params = scalar.params().subList(2, scalar.params().size());
    Names names = new Names();
    TypeSpec.Builder type =
        CodeClass.start(
            name,
            RuntimeTypes.PAIR_CODE,
            CodeBlock.of(
                "$L.class, $L.class, $L", version.point(), version.result(), kernel.simd()),
            Factories.parameters(kernel.definition()),
            params,
            names);
    CodeBlock rest =
        params.stream().map(p -> CodeBlock.of(", $N", names.of(p))).collect(CodeBlock.joining(""));
    TypeName point = RuntimeTypes.of(scalar.params().getFirst().type());
    type.addMethod(
            override("pair")
                .addParameter(Object.class, "first")
                .addParameter(Object.class, "second")
                .addParameter(Object.class, "out")
                .addParameter(int.class, "at")
                .addStatement(
                    "(($L[]) out)[at] = scalar(($T) first, ($T) second$L)",
                    scalar.result().type(),
                    point,
                    point,
                    rest)
                .build())
        .addMethod(ScalarDialect.method("scalar", scalar, statics))
        .addMethod(DeviceMethod.write(name, version.device(), names, statics, List.of()));
    TilingMembers members = new TilingMembers(name, type, rest, kernel.simd(), statics);
    members.addTo(type, "", version.plain());
    if (version.derived().isPresent()) {
      TypeSpec.Builder derived =
          TypeSpec.anonymousClassBuilder("").addSuperinterface(RuntimeTypes.TILING);
      members.addTo(derived, "Derived", version.derived().get());
      type.addMethod(
          override("derived")
              .returns(RuntimeTypes.TILING)
              .addCode("return $L;\n", derived.build())
              .build());
    }
    return type.build();
  }
}
