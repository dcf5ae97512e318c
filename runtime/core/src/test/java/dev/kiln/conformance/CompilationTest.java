package dev.kiln.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.kiln.Backend;
import dev.kiln.PairKernel;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user sees of a build: the generated classes, and the messages of the later passes. */
class CompilationTest {
  private static final String IMPORT = "import dev.kiln.annotations.*; ";
  private static final String DIFFERENCE =
      "double k(double[] x, double[] y) { return x[0] - y[0]; }";
  private static final double[][] POINTS = {{1}, {4}};

  @TempDir Path folder;

  @Test
  void generatedSourceIsTheSameOnEveryBuildAndPassesAllLint() throws IOException {
    Map<String, String> first = KernelFolder.build().generated();
    List<String> sourceOnly = List.of("--release", "25", "-proc:only");
    Map<String, String> second = Build.of(folder, KernelFolder.sources(), sourceOnly).generated();
    assertThat(second.keySet()).isNotEmpty().isEqualTo(first.keySet());
    first.forEach((file, text) -> assertThat(second.get(file)).as(file).isEqualTo(text));
  }

  @Test
  void nestedClassesPrivateKernelsAndCompactFilesWork() {
    String outer =
        """
        package app;
        %s
        public class Outer {
          public static class Open { @Kernel public static %s }
          private static class Hidden { interface Deep { @Kernel private static %<s } }
        }
        """
            .formatted(IMPORT, DIFFERENCE);
    String script = IMPORT + "@Kernel static " + DIFFERENCE + " void main() { ScriptKernels.k(); }";
    Build.of(folder, Map.of("app.Outer", outer, "Script", script)).orFail();
    for (String name : List.of("app.Outer_Open", "app.Outer_Hidden_Deep", "Script")) {
      Outcome outcome = Backends.agreed(name, () -> kernel(name).matrix(POINTS));
      assertThat(outcome.values()).containsExactly(0.0, -3.0, 3.0, 0.0);
      assertThat(Modifier.isPublic(generated(name).getModifiers()))
          .isEqualTo(name.endsWith("Open"));
    }
  }

  @Test
  void withoutTheVectorModuleOneNoteNamesTheCureAndOnlyJavaRuns() {
    String source = IMPORT + "class A { @Kernel static %s static class B { @Kernel static %<s } }";
    Build build =
        Build.of(folder, Map.of("A", source.formatted(DIFFERENCE)), List.of("-source", "25"))
            .orFail();
    assertThat(build.withCode("NO_VECTOR_MODULE"))
        .singleElement()
        .satisfies(note -> assertThat(note.getMessage(Locale.ROOT)).contains("--release 25"));
    assertThat(kernel("A").on(Backend.named("java")).matrix(POINTS).getDouble(1, 0)).isEqualTo(3);
    assertThatIllegalStateException()
        .isThrownBy(() -> kernel("A").on(Backend.named("simd")).matrix(POINTS))
        .withMessageContaining("--release 25");
  }

  @Test
  void aConstantThatFloatLosesIsWarnedOfUnlessItHasACounterpart() {
    Build build =
        compile(
            """
            @Kernel static double tiny(double[] x, double[] y) {
              return x[0] + 1e-300; // here
            }
            @Kernel static double huge(double[] x, double[] y) {
              return x[0] * 1e300; // here
            }
            @Kernel static double most(double[] x, double[] y) { return x[0] - Double.MAX_VALUE; }
            @Kernel(types = double.class) static double kept(double[] x, double[] y) {
              return x[0] + 1e-300;
            }
            """,
            "FLOAT_RANGE",
            Kind.WARNING);
    assertThat(build.succeeded()).isTrue();
  }

  @Test
  void anOperationWithNoVectorFormIsNotedOnceOnItsLine() {
    Build build =
        compile(
            """
            @Kernel static double k(double[] x, double[] y, double p) {
              double uniform = StrictMath.cbrt(p);
              double slow = StrictMath.cbrt(x[0] - y[0]); // here
              return Math.sin(slow * uniform);
            }
            """,
            "LANE_BY_LANE",
            Kind.NOTE);
    assertThat(build.succeeded()).isTrue();
  }

  @Test
  void aChoiceBetweenArraysIsRejected() {
    compile(
        """
        @Kernel static double k(double[] x, double[] y) {
          double[] a = x;
          if (x[0] > 0) a = y; // here
          return a[0];
        }
        """,
        "ARRAY_CHOICE",
        Kind.ERROR);
  }

  @Test
  void inliningThatExplodesIsRejected() {
    StringBuilder source = new StringBuilder("static double f0(double v) { return v * v + 1; }\n");
    for (int i = 1; i <= 40; i++) {
      source.append("static double f%d(double v) { return f%d(f%<d(v)); }\n".formatted(i, i - 1));
    }
    source.append(
        "@Kernel static double k(double[] x, double[] y) { return f40(x[0]); } // here\n");
    compile(source.toString(), "TOO_LARGE", Kind.ERROR);
  }

  @Test
  void overloadsThatDifferOnlyInTheirPointsAreRejected() {
    compile(
        """
        @Kernel static double k(double[] x, double[] y, int p) { return p; }
        @Kernel static double k(double[] x, double[] y, long p) { return p; }
        @Kernel static float k(float[] x, float[] y, int p) { return p; } // here
        """,
        "OVERLOAD_CLASH",
        Kind.ERROR);
  }

  @Test
  void iterationsThatShareAnElementAreRejected() {
    compile(
        """
        @Kernel static void scan(int[] a) {
          for (@Parallel int i = 1; i < a.length; i++) a[i] = a[i - 1] + 1; // here
        }
        @Kernel static void total(int[] a, int[] out) {
          for (@Parallel int i = 0; i < a.length; i++) out[0] += a[i]; // here
        }
        """,
        "RACE",
        Kind.ERROR);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int k(int[] x, int[] y) { return self(x[0]) + ping(y[0]); }",
        "int k(int v) { return self(v) + ping(v); }",
        "void k(int[] a) { for (@Parallel int i = 0; i < 9; i++) a[i] = self(i) + ping(i); }"
      })
  void aHelperThatCallsItselfIsRejectedWithItsCycle(String kernel) {
    String helpers =
        """
        static int self(int n) { return n < 1 ? 1 : n * self(n - 1); }
        static int ping(int n) { return n < 1 ? 0 : pong(n - 1); }
        static int pong(int n) { return ping(n) + 1; }
        """;
    Build build =
        Build.of(
            folder, Map.of("A", IMPORT + "class A { @Kernel static " + kernel + helpers + "}"));
    assertThat(build.succeeded()).isFalse();
    assertThat(build.withCode("RECURSION"))
        .map(message -> message.getMessage(Locale.ROOT))
        .satisfiesExactlyInAnyOrder(
            direct -> assertThat(direct).containsPattern("self\\W+self"),
            indirect -> assertThat(indirect).containsPattern("ping\\W+pong\\W+ping"));
  }

  /** Checks that the marked lines get the message, and that javac says nothing else. */
  private Build compile(String members, String code, Kind kind) {
    Build build = Build.of(folder, Map.of("A", IMPORT + "class A { " + members + "}"));
    List<String> lines = members.lines().toList();
    assertThat(build.messages()).isEqualTo(build.withCode(code));
    assertThat(build.messages())
        .allMatch(message -> message.getKind() == kind)
        .map(message -> lines.get((int) message.getLineNumber() - 1))
        .isEqualTo(lines.stream().filter(line -> line.endsWith("// here")).toList());
    return build;
  }

  private Class<?> generated(String owner) {
    return Subject.load(Build.loader(folder), owner + "Kernels");
  }

  private PairKernel kernel(String owner) {
    return (PairKernel) Subject.call(Subject.method(generated(owner), "k"));
  }
}
