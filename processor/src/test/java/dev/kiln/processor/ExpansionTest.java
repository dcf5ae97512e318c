package dev.kiln.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Values;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExpansionTest {
  /** The version of {@code k} for another type is compared with the method {@code k_type}. */
  @TestFactory
  List<DynamicTest> expandedKernelsDoWhatPlainJavaDoes() throws Exception {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : Expanded.files("expanded")) {
      Expanded build = Expanded.of(file);
      tests.add(dynamicTest(file.toString(), () -> assertThat(build.messages).isEmpty()));
      build.kernels.forEach(
          (name, versions) -> {
            KernelDef kernel = versions.kernel();
            for (int i = 0; i < kernel.types().size(); i++) {
              Prim type = kernel.types().get(i);
              String method = type == kernel.template() ? name : name + "_" + type;
              Program program = versions.programs().get(i);
              tests.add(dynamicTest(method, () -> check(build.method(method), program, kernel)));
            }
          });
    }
    return tests;
  }

  private static void check(Method method, Program program, KernelDef kernel) {
    List<Stmt> body = program.main().body();
    assertThat(Stmts.nodes(body)).noneMatch(Expr.Call.class::isInstance);
    assertThat(Stmts.all(body)).noneMatch(Stmt.Require.class::isInstance);
    if (kernel.kind() == KernelDef.Kind.LOOP) {
      assertThat(Expanded.parallelLoops(program)).as(method.getName()).isNotEmpty();
    } else {
      assertThat(Stmts.writes(body)).allMatch(v -> v.type() instanceof Prim);
      assertThat(Stmts.nodes(body)).noneMatch(e -> e.type() instanceof Type.Array(Type.Array _));
    }
    if (program.main().params().stream().noneMatch(p -> p.type() instanceof Type.View)) {
      assertThat(program.main().params())
          .<Class<?>>map(param -> Values.javaClass(param.type()))
          .containsExactly(method.getParameterTypes());
      Oracle.assertAgrees(method, program, 80);
      Oracle.assertAgrees(method, Oracle.reordered(program), 80);
    }
  }

  static List<Path> refused() throws Exception {
    return Expanded.files("refused");
  }

  @ParameterizedTest
  @MethodSource("refused")
  void flagsExactlyTheMarkedLinesWithTheirCodes(Path file) throws Exception {
    assertThat(Expanded.of(file).messages)
        .map(message -> message.line() + " " + message.code())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(Fixtures.markedErrors(file));
  }
}
