package dev.kiln.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Interpreter;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.parallel.Footprint;
import dev.kiln.processor.parallel.Races;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What expansion leaves behind, and what its messages say. */
class ExpandedShapeTest {
  private static Program expand(String members) {
    Expanded build = Expanded.ofMembers(members);
    assertThat(build.messages).isEmpty();
    return build.program("k");
  }

  private static List<String> messages(String members) {
    return Expanded.ofMembers(members).messages.stream().map(Expanded.Message::text).toList();
  }

  @Test
  void aStencilHasNoTraceOfItsZeros() {
    List<Stmt> body =
        expand(
                """
                @Comptime static double[] weights() { return new double[] {3, 0, 0, -5, 0}; }
                @Kernel static double k(double[] x, double[] y) {
                  double[] w = weights();
                  double sum = 0;
                  for (@Unroll int i = 0; i < w.length; i++) if (w[i] != 0) sum += w[i] * x[i];
                  return sum;
                }
                """)
            .main()
            .body();
    assertThat(Stmts.all(body)).allMatch(Stmt.Assign.class::isInstance);
    assertThat(Stmts.nodes(body).filter(Expr.Load.class::isInstance))
        .map(load -> ((Expr.Const) load.operands().get(1)).value())
        .containsExactly(0, 3);
  }

  @Test
  void onlyTheGeneralVersionKeepsItsLoop() {
    List<Stmt> body =
        expand(
                """
                @Kernel static int k(int v, @Param @Const({2, 3}) int degree) {
                  int power = v;
                  for (int i = 1; i < degree; i++) power *= v;
                  return power;
                }
                """)
            .main()
            .body();
    Stmt.If two = (Stmt.If) body.getFirst();
    Stmt.If three = (Stmt.If) two.otherwise().getFirst();
    assertThat(Stmts.nodes(two.then()).filter(e -> Exprs.is(e, Op.MUL))).hasSize(1);
    assertThat(Stmts.nodes(three.then()).filter(e -> Exprs.is(e, Op.MUL))).hasSize(2);
    assertThat(Stmts.all(body).filter(Stmt.While.class::isInstance))
        .hasSize(1)
        .isSubsetOf(three.otherwise());
  }

  @Test
  void constantLoopsOverALocalArrayLeaveNoChoices() {
    Program program =
        expand(
            """
            @Kernel static int k(int v) {
              int[] a = new int[6];
              for (int i = 0; i < a.length; i++) a[i] = v + i;
              int sum = 0;
              for (int e : a) sum += e;
              return sum;
            }
            """);
    assertThat(Stmts.nodes(program.main().body()))
        .noneMatch(e -> e instanceof Expr.Load || Exprs.is(e, Op.SELECT));
  }

  @Test
  void aBadIndexIntoALocalArrayHasJavasMessage() {
    Program program = expand("@Kernel static int k(int v) { int[] a = {v, 1, 2}; return a[v]; }");
    assertThatThrownBy(() -> Interpreter.call(program, List.of(7)))
        .hasMessage("Index 7 out of bounds for length 3");
  }

  @Test
  void comptimeMathsIsStrictMathsUnlessTheKernelIsStrict() {
    String members =
        """
        @Comptime static double[] table() {
          double[] t = new double[500];
          for (int i = 0; i < t.length; i++) t[i] = Math.exp(i * 0.37);
          return t;
        }
        @Kernel(strict = %s) static double k(int i) { return table()[i]; }
        """;
    Program portable = expand(members.formatted(false));
    Program strict = expand(members.formatted(true));
    for (int i = 0; i < 500; i++) {
      assertThat(Interpreter.call(portable, List.of(i))).isEqualTo(StrictMath.exp(i * 0.37));
      assertThat(Interpreter.call(strict, List.of(i))).isEqualTo(Math.exp(i * 0.37));
    }
  }

  @Test
  void aFootprintFollowsRowsAndLeavesOutLocalArrays() {
    Expanded build =
        Expanded.ofMembers(
            """
            @Kernel static void k(int[][] out, int[] key, @Reduce int[] bins, int[] n, int[] idle) {
              for (@Parallel int i = 0; i < n[0]; i++) {
                int[] row = out[i];
                int[] own = new int[idle.length];
                own[0] = key[i];
                row[0] = own[0];
                bins[key[i]]++;
              }
            }
            """);
    var main = build.program("k").main();
    Footprint footprint =
        Races.footprint(
            Expanded.parallelLoops(build.program("k")).getFirst(),
            Races.reducible(main, build.kernels.get("k").kernel().params()));
    assertThat(footprint.reads()).hasToString("[n, key]");
    assertThat(footprint.writes()).hasToString("[out]");
    assertThat(footprint.sums()).hasToString("[bins]");
  }

  @Test
  void viewsAreInterpretedInRowMajorOrder() {
    Program program =
        expand(
            """
            @Kernel static void k(dev.kiln.FloatView in, dev.kiln.FloatView out) {
              for (@Parallel int i = 0; i < in.size(0); i++)
                for (int j = 0; j < in.size(1); j++) out.set(j, i, in.get(i, j));
            }
            """);
    float[] out = new float[6];
    Interpreter.call(
        program,
        List.of(
            new Interpreter.View(new float[] {1, 2, 3, 4, 5, 6}, List.of(2, 3)),
            new Interpreter.View(out, List.of(3, 2))));
    assertThat(out).containsExactly(1, 4, 2, 5, 3, 6);
  }

  @Test
  void aRaceAndACarriedValueShowBothPlaces() {
    assertThat(
            messages(
                """
                @Kernel static int k(int[] a) {
                  int last = 0;
                  for (@Parallel int i = 1; i < a.length; i++) {
                    last = a[i - 1];
                    a[i] = last;
                  }
                  return last;
                }
                """))
        .satisfiesExactly(
            text -> assertThat(text).contains("'last'", "after the loop at Demo.java:8"),
            text -> assertThat(text).contains("writes a[i] here", "a[i - 1] at Demo.java:5"));
  }

  @Test
  void failuresAtCompileTimeShowTheirCalls() {
    assertThat(
            messages(
                """
                static int divide(int n) { return 1 / n; }
                @Comptime static int outer(int n) { return divide(n - 1); }
                static void odd(int n) { Static.require(n % 2 == 1, "n must be odd"); }
                @Kernel static int k(int v) {
                  odd(4);
                  return outer(1);
                }
                """))
        .satisfiesExactly(
            text -> assertThat(text).isEqualTo("n must be odd (in odd, called at Demo.java:6)"),
            text ->
                assertThat(text)
                    .contains(
                        "/ by zero, at Demo.java:2 in outer (Demo.java:7) -> divide (Demo.java:3)"));
  }
}
