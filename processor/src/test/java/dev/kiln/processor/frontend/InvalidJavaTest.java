package dev.kiln.processor.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InvalidJavaTest {
  private static final String HELPERS =
      """
      int field;
      record P(int a) {}
      interface F { int of(int v); }
      int method() { return 1; }
      static void nothing() {}
      static int both(int a, long b) { return 1; }
      static int both(long a, int b) { return 2; }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return z;",
        "int[] a = {1.5}; return 0;",
        "int a = {1}; return 0;",
        "var a = {1}; return 0;",
        "return new int[1L].length;",
        "return new Pont[1].length;",
        "int v; x[v] = 1; return 0;",
        "x[0] = 0.5; return 0;",
        "dev.kiln.IntView v; return v.get(0);",
        "return new P().a;",
        "return new P(1).b;",
        "return new P(1) + 1;",
        "return new Pont(1).a;",
        "P p; return p.a();",
        "P p = 1; return 0;",
        "return P.a();",
        "return (int) new P(1);",
        "this(1); return 0;",
        "return x[new P(1)];",
        "F f = () -> 1; return 0;",
        "F f = v -> 0.5; return 0;",
        "F f = v -> {}; return 0;",
        "F f = v -> { return; }; return 0;",
        "F f = Math::nothing; return 0;",
        "F f = Math::exp; return 0;",
        "F f = P::new; return 0;",
        "F f = v -> v; return f.of();",
        "F f = v -> v; return f.to(1);",
        "int v; F f = u -> v; return 0;",
        "for (;;) { F f = v -> { break; }; }",
        "int f = v -> v; return 0;",
        "return Math.abs(v -> v);",
        "for (@Parallel int i = 0; i < z; i++) {} return 0;",
        "return x.lenght;",
        "return x.length();",
        "return Math.sqr(2);",
        "return Maths.abs(2);",
        "return Math;",
        "Pont p; return 0;",
        "return 0.5;",
        "return x;",
        "return x + y;",
        "return x[1L];",
        "return n[0];",
        "return field;",
        "return this.field;",
        "return method();",
        "return nothing();",
        "return both(1, 1);",
        "return (int) true;",
        "return;",
        "if (n) return 1; return 0;",
        "var v; return 0;",
        "x.length = 2; return 0;",
        "Math.PI++; return 0;",
        "1++; return 0;",
        "break;",
        "a: { continue a; }",
        "while (true) break nowhere;",
        "yield 1;",
        "for (int v : n) {} return 0;",
        "for (byte v : x) {} return 0;",
        "{ int v = 1; } return v;",
        "switch (n) { case n: return 1; } return 0;",
        "switch (1L) { case 1: return 1; } return 0;",
        "return switch (n) { case 1 -> 2; };",
        "return switch (n) { case 1 -> 2; default -> { n++; } };",
        "return switch (n) { case 1 -> 2; default -> { return 1; } };",
        "if (n > 0) return 1;",
        "while (n > 0) return 1;",
        "for (;;) { break; }",
        "int v; return v;",
        "int v; v++; return 0;",
        "int v; if (n > 0) v = 1; return v;",
        "int v; if (n > 0 || (v = 1) > 0) return v; return 0;",
        "int v; for (int e : x) v = e; return v;",
        "switch (n) { case 0: int v = 1; break; case 1: return v; } return 0;",
        "return 1; n++;",
        "while (1 < 2) {} return 0;",
        "while (false) { n++; } return 0;"
      })
  void getsTheMessageOfJavac(String body) {
    Build build =
        Build.ofMembers(
            "@Kernel static int k(int[] x, int[] y, int n) { " + body + " }\n" + HELPERS);
    assertJavacRejects(build);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Kernel static int k(int[] x, int[] y) { return f(); } static int f() { return true; }",
        "@Kernel static int k(int[] x, int[] y, Pont p) { return p.x; }",
        "@Kernel static Pont k(int[] x, int[] y) { return 1; }",
        "@Kernel(strict = maybe) static int k(int[] x, int[] y) { return 1; }",
        "@Kernel(types = Pont.class) static int k(double[] x, double[] y) { return 1; }"
      })
  void alsoOutsideTheBody(String members) {
    assertJavacRejects(Build.ofMembers(members));
  }

  @ParameterizedTest
  @ValueSource(strings = {"generated.Late.SIZE", "generated.Late.two()"})
  void useOfAGeneratedClassFailsTheBuildAlthoughJavacAcceptsIt(String use) {
    Build build = Build.ofMembers("@Kernel static int k(int[] x, int[] y) { return " + use + "; }");
    assertThat(build.errors())
        .map(error -> error.getLineNumber() + " " + error.getMessage(null))
        .singleElement()
        .asString()
        .startsWith("2 [UNRESOLVED]")
        .contains("generated.Late");
  }

  @Test
  void constantFromAGeneratedClassIsAnErrorAndNoCrash() {
    Build build =
        Build.ofMembers(
            "static final int N = generated.Late.SIZE;"
                + "@Kernel static int k(int[] x, int[] y) { return N; }");
    assertThat(build.messages()).anyMatch(message -> message.startsWith("[NOT_CONSTANT]"));
  }

  @Test
  void faultInALaterFileGetsOnlyTheMessageOfJavac() {
    assertJavacRejects(
        Build.of(
            List.of(
                Build.source("Demo", "@Kernel static int k(int[] x, int[] y) { return B.f(); }"),
                Build.source("B", "static int f() { int v; return v; }"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Inline record R(Pont p) {}",
        "@Inline static int f(Pont p) { return 1; }",
        "@Inline static int f() { return true; }"
      })
  void alsoInCodeForOtherJars(String members) {
    assertThat(Build.ofMembers(members).messages()).isNotEmpty().noneMatch(m -> m.startsWith("["));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Kernel static void k(int[] a) { for (@Paralel int i = 0; i < 9; i++) a[i] = 1; }",
        "@Kernel static int k(int v) { for (@Unrol int i = 0; i < 9; i++) v++; return v; }",
        "@Kernel static int k(int v, @Parm int[] table) { return table[v]; }",
        "@Kernel static void k(@Reduc int[] a) { for (@Parallel int i = 0; i < 9; i++) a[0]++; }",
        "@Kernel static int k(int v) { return f(3); }"
            + " @Comptim static int f(int n) { return n == 0 ? 1 : f(n - 1); }"
      })
  void anUnknownAnnotationIsASymbolThatJavacCannotFind(String members) {
    Build build = Build.ofMembers(members);
    assertJavacRejects(build);
    assertThat(build.messages()).anyMatch(message -> message.contains("cannot find symbol"));
  }

  private static void assertJavacRejects(Build build) {
    assertThat(build.messages()).isNotEmpty().noneMatch(message -> message.startsWith("["));
    assertThat(build.refused).containsExactly("Demo.k");
    assertThat(build.kernels).isEmpty();
  }
}
