package dev.kiln.cli;

import static dev.kiln.cli.Outcome.kiln;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Standard input and System.exit need a process, so scripts/test-launcher has those. */
class RunCommandTest extends Workspace {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "public class Other { public static void main(String[] a) { IO.print(1); } }",
        "package a.b; class Helper {} class Demo { static void main() { IO.print(1); } }",
        "class Demo { int n = 1; private Demo() {} void main() { IO.print(n); } }",
        "class Demo implements I {} interface I { default void main() { IO.print(1); } }",
        "void main() { IO.print(2); } void main(String... a) { IO.print(1); }",
        "\uFEFFvoid main() { IO.print(1); }"
      })
  void everyFormOfMainRuns(String source) {
    assertThat(kiln("run", file("Demo.java", source))).isEqualTo(new Outcome(0, "1", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkTellsTheEncoding(String encoding) throws IOException {
    String text = "\uFEFF#!/usr/bin/env kiln\r\nvoid main() { IO.print(\"Köln\"); }";
    Path script = Files.write(folder.resolve("city"), text.getBytes(encoding));

    assertThat(kiln("run", script)).isEqualTo(new Outcome(0, "Köln", ""));
  }

  @Test
  void anotherEncodingIsRefusedWithItsLine() throws IOException {
    String text = "void main() {\r\n  IO.print(\"Köln\");\r\n}";
    Path script = Files.write(folder.resolve("city"), text.getBytes(ISO_8859_1));

    kiln("run", script).failsWith(script + ": line 2 is not UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int main() { return 3; }",
        "private void main() {}",
        "static <T> T main() { return null; }"
      })
  void aMainThatCannotRunIsReportedInTheUsersOwnText(String source) {
    Outcome outcome = kiln("run", file("Demo.java", source));

    assertThat(outcome.status()).isOne();
    assertThat(outcome.err())
        .contains("Demo.java:1: error: ", source, "must return void, and must not be private")
        .containsOnlyOnce("error: ")
        .doesNotContain("kiln$", "already defined");
  }

  @ParameterizedTest
  @CsvSource({"OldKernels.twice(), MyKKernels", "OldDefines.fast, MyKDefines"})
  void aRenamedScriptIsToldItsGeneratedClass(String use, String generated) {
    String source =
        """
        import dev.kiln.annotations.*;
        @Define(name = "fast") @Kernel static double twice(double v) { return 2 * v; }
        void main() { IO.print(%s); }
        """
            .formatted(use);

    assertThat(kiln("run", file("my-k.java", source)).err())
        .contains("cannot find symbol", "Kiln generated " + generated + ".");
  }

  @Test
  void whatFollowsTheFileBelongsToTheProgram() {
    Path source = file("Echo.java", "void main(String[] a) { IO.print(String.join(\"|\", a)); }");

    assertThat(kiln("run", source, "--help", "--", "-x", "@" + source, "", "a b", "run").out())
        .isEqualTo("--help|--|-x|@" + source + "||a b|run");
  }

  @Test
  void aScriptOfAnyNameRunsWithItsKernels() {
    Path script =
        file(
            "my-script",
            """
            #!/usr/bin/env kiln
            @dev.kiln.annotations.Kernel
            static double gap(double[] x, double[] y) { return x[0] - y[0]; }
            void main() {
              var points = dev.kiln.NDArray.of(new double[][] {{1}, {4}});
              IO.print(MyScriptKernels.gap().matrix(points).getDouble(0, 1));
            }
            """);

    assertThat(kiln(script)).isEqualTo(new Outcome(0, "-3.0", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "my-script,MyScript",
    "3d-plot,Script3dPlot",
    "a.b c,ABC",
    "int.java,Int",
    "x.java,x"
  })
  void aCompactFilesClassIsNamedAfterIt(String name, String type) {
    Path script =
        file(name, "#!/usr/bin/env kiln\nvoid main() { IO.print(getClass().getName()); }");

    assertThat(kiln(script)).isEqualTo(new Outcome(0, type, ""));
  }

  @Test
  void aCompileErrorShowsTheScriptsOwnLine() {
    Path script = file("broken", "#!/usr/bin/env kiln\nvoid main() {\n  int n = \"one\";\n}\n");

    Outcome outcome = kiln("run", script);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).startsWith(script + ":3: error").contains("^", "did not compile");
  }

  @Test
  void anUncaughtExceptionShowsOnlyTheProgramsOwnLines() {
    Path source = file("Fails.java", "void main() {\n  Integer.parseInt(\"one\");\n}\n");

    Outcome outcome = kiln("run", source);

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).hasLineCount(2).contains("NumberFormatException", source + ":2");
  }

  @Test
  void aFailedInitializerShowsItsCause() {
    Path source = file("Early.java", "static int n = Integer.parseInt(\"one\");\nvoid main() {}");

    assertThat(kiln("run", source).err())
        .contains("caused by java.lang.NumberFormatException", source + ":1");
  }

  @Test
  void aFileThatCannotBeRunSaysWhy() {
    kiln("run", file("Library.java", "class Library {}")).failsWith("no main method");
    kiln("run", file("Needy.java", "class Needy { Needy(int n) {} void main() {} }"))
        .failsWith("constructor without parameters");
    kiln("run", folder).failsWith("it is a folder");
  }

  @Test
  void aKernelThatThrowsIsNamed() {
    Path source =
        file(
            "Shift.java",
            """
            import dev.kiln.annotations.*;
            @Kernel static void left(double[] a, double[] b) {
              for (@Parallel int i = 0; i < a.length; i++) b[i] = a[i + 1];
            }
            void main() { ShiftKernels.left(new double[100_000], new double[100_000]); }
            """);

    assertThat(kiln("run", source).err())
        .containsOnlyOnce("in the kernel left;")
        .contains("plain method left with the same arguments");
  }

  @Test
  void aNoteOnSpeedTakesOneLineOnceAndQuietDropsIt() {
    Path source =
        file(
            "Roots.java",
            """
            @dev.kiln.annotations.Kernel
            static double k(double[] x, double[] y) { return StrictMath.cbrt(x[0] - y[0]) + StrictMath.cbrt(x[0] * y[0]); }
            void main() {}
            """);

    assertThat(kiln("run", source).err()).hasLineCount(1).startsWith(source + ":2: [LANE_BY_LANE]");
    assertThat(kiln("run", "--quiet", source)).isEqualTo(new Outcome(0, "", ""));
    assertThat(kiln("matrix", file("p.csv", "1\n8\n"), "--source", source, "--quiet").err())
        .isEmpty();
  }

  @Test
  void aMissingImportIsTheOnlyError() {
    Path source =
        file(
            "Fill.java",
            """
            @dev.kiln.annotations.Kernel
            static void ones(int[] a) { for (@Parallel int i = 0; i < a.length; i++) a[i] = 1; }
            void main() { FillKernels.ones(new int[3]); }
            """);

    assertThat(kiln("run", source).err())
        .containsOnlyOnce("error:")
        .contains("cannot find symbol", "class Parallel");
  }
}
