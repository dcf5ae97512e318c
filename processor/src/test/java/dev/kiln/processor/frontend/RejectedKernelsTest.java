package dev.kiln.processor.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compiler;
import dev.kiln.processor.Fixtures;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RejectedKernelsTest {
  static List<Path> files() throws Exception {
    return Build.files("rejected");
  }

  @ParameterizedTest
  @MethodSource("files")
  void flagsExactlyTheMarkedLinesWithTheirCodes(Path file) throws Exception {
    assertThat(Build.of(List.of(Build.read(file))).errors())
        .map(error -> error.getLineNumber() + " " + error.getMessage(null).split("[\\[\\]]", 3)[1])
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(Fixtures.markedErrors(file));
  }

  @Test
  void everyRejectedFileIsValidJava() throws Exception {
    var sources = files().stream().map(Build::read).toList();
    assertThat(
            Compiler.javac().withOptions("-proc:none").compile(Build.withViews(sources)).errors())
        .isEmpty();
  }

  @Test
  void recursionShowsItsCycle() {
    Build build =
        Build.ofMembers(
            """
            @Kernel static int k(int[] x, int[] y) { return even(3); }
            static int even(int n) { return n == 0 ? 1 : odd(n - 1); }
            static int odd(int n) { return n == 0 ? 0 : even(n - 1); }
            """);
    assertThat(build.messages()).singleElement().asString().contains(": even -> odd -> even.");
  }

  @Test
  void caretIsOnTheOffendingExpression() {
    String line = "@Kernel static int k(int[] x, int[] y) { return 1 + new Object().hashCode(); }";
    assertThat(Build.ofMembers(line).errors())
        .map(error -> (int) error.getColumnNumber())
        .containsExactly(line.indexOf("new") + 1);
  }

  @Test
  void errorInAHelperOfAnotherFileIsShownThereOnce() {
    Build build =
        Build.of(
            List.of(
                Build.source(
                    "Demo",
                    """
                    @Kernel static int a(int[] x, int[] y) { return Other.f(); }
                    @Kernel static int b(int[] x, int[] y) { return Other.f(); }
                    """),
                Build.source("Other", "static int n;\nstatic int f() { return n; }")));
    assertThat(build.errors())
        .map(error -> error.getSource().getName() + ":" + error.getLineNumber())
        .containsExactly("Other.java:3");
    assertThat(build.kernels).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"System.arraycopy(x, 0, y, 0, 1)", "java.util.Arrays.fill(x, 0)"})
  void aBulkCallIsToBecomeALoop(String call) {
    Build build =
        Build.ofMembers("@Kernel static int k(int[] x, int[] y) {" + call + "; return 0; }");
    assertThat(build.messages()).singleElement().asString().contains("Write a loop");
  }

  @Test
  void aKernelWithoutParallelIsToldOfItFirst() {
    assertThat(Build.ofMembers("@Kernel static void k(int[] a) {}").messages())
        .singleElement()
        .asString()
        .contains("no @Parallel loop in its own body");
    assertThat(Build.ofMembers("@Kernel static int k(int[] a) { return a[0]; }").messages())
        .singleElement()
        .asString()
        .containsSubsequence("counter @Parallel", "@Param");
  }
}
