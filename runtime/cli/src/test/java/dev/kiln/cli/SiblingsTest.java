package dev.kiln.cli;

import static dev.kiln.cli.Outcome.kiln;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Programs of more than one file. */
class SiblingsTest extends Workspace {
  @Test
  void onlyTheSiblingsThatAreUsedAreCompiled() {
    file("One.java", "class One { static int n() { return Two.n() + 1; } }");
    file("Two.java", "class Two { static int n() { return 2; } }");
    file("Point.java", "not Java");
    file("module-info.java", "not Java");
    Path script =
        file(
            "sum",
            "#!/usr/bin/env kiln\nrecord Point(int n) {} void main() { IO.print(new Point(One.n()).n()); }");

    assertThat(kiln(script)).isEqualTo(new Outcome(0, "3", ""));
  }

  @Test
  void packagesAreFoldersFromTheRootThatTheMainFileImplies() {
    file("a/b/Near.java", "package a.b; class Near { static int n = 1; }");
    file("a/b/c/Below.java", "package a.b.c; public class Below { public static int n = 2; }");
    file("z/Far.java", "package z; public class Far { public static int n = 4; }");
    Path main =
        file(
            "a/b/Demo.java",
            "package a.b; import z.*; class Demo { void main() { IO.print(Near.n + a.b.c.Below.n + Far.n); } }");

    assertThat(kiln("run", main)).isEqualTo(new Outcome(0, "7", ""));
  }

  @Test
  void aPackageNeedNotMatchItsFolder() {
    file("Near.java", "package a.b; class Near { static int n = 1; }");
    Path main = file("Demo.java", "package a.b; class Demo { void main() { IO.print(Near.n); } }");

    assertThat(kiln("run", main)).isEqualTo(new Outcome(0, "1", ""));
  }

  @Test
  void aSiblingsKernelIsFoundByItsGeneratedClassAndFollowsItsHelper() {
    String helper =
        "package lib; class Help { @dev.kiln.annotations.Inline static double f(double d) { return %d * d; } }";
    file("lib/Help.java", helper.formatted(2));
    file(
        "lib/Gaps.java",
        """
        package lib;
        public class Gaps {
          @dev.kiln.annotations.Kernel
          public static double gap(double[] x, double[] y) { return Help.f(x[0] - y[0]); }
        }
        """);
    Path main =
        file(
            "Demo.java",
            """
            import lib.GapsKernels;
            void main() {
              var points = dev.kiln.NDArray.of(new double[][] {{1}, {4}});
              IO.print(GapsKernels.gap().matrix(points).getDouble(0, 1));
            }
            """);

    assertThat(kiln("run", main)).isEqualTo(new Outcome(0, "-6.0", ""));
    file("lib/Help.java", helper.formatted(5));
    assertThat(kiln("run", main)).isEqualTo(new Outcome(0, "-15.0", ""));
  }

  @Test
  void aKernelForAMatrixMayUseASibling() {
    file(
        "Help.java",
        "class Help { @dev.kiln.annotations.Inline static double f(double d) { return 2 * d; } }");
    Path source =
        file(
            "K.java",
            "class K { @dev.kiln.annotations.Kernel static double k(double[] x, double[] y) { return Help.f(x[0] - y[0]); } }");

    kiln("matrix", file("p.csv", "1\n4\n"), "--source", source)
        .prints(Outcome.row(0, -6), Outcome.row(6, 0));
  }

  @Test
  void errorsAndTracesShowTheSiblingsOwnLines() {
    Path main = file("Demo.java", "void main() {\n  Help.n();\n}");
    Path help = file("Help.java", "class Help {\n\n  static int n() { return \"one\"; }\n}");
    assertThat(kiln("run", main).err()).startsWith(help + ":3: error").containsOnlyOnce("error:");

    file("Help.java", "class Help {\n\n  static int n() { return Integer.parseInt(\"\"); }\n}");
    for (int run = 0; run < 2; run++) {
      assertThat(kiln("run", main).err().lines().skip(1))
          .containsExactly("  in n, " + help + ":3", "  in main, " + main + ":2");
    }
  }

  @Test
  void aLinkedScriptKeepsItsOwnNameAndSiblings() throws IOException {
    file("tools/Help.java", "class Help { static int n = 1; }");
    Path script =
        file(
            "tools/my-tool",
            "#!/usr/bin/env kiln\nvoid main() { IO.print(getClass().getName() + Help.n); }");

    assertThat(kiln(Files.createSymbolicLink(folder.resolve("short"), script)))
        .isEqualTo(new Outcome(0, "MyTool1", ""));
  }

  @Test
  void aSiblingThatCannotBeReadIsNamed() throws IOException {
    Files.createDirectory(folder.resolve("Help.java"));

    assertThat(kiln("run", file("Demo.java", "void main() { Help.n(); }")).err())
        .contains("Help.java: it is a folder", "did not compile");
  }

  @Test
  void aSiblingsDefinesAreFoundByTheirGeneratedClass() {
    file(
        "Sizes.java",
        "@dev.kiln.annotations.Define(name = \"N\", type = int.class, defaultValue = \"1\") class Sizes {}");
    Path main = file("Demo.java", "void main() { IO.print(SizesDefines.N); }");

    assertThat(kiln("run", main)).isEqualTo(new Outcome(0, "1", ""));
    assertThat(kiln("run", "--define", "N=2", main)).isEqualTo(new Outcome(0, "2", ""));
  }

  @Test
  void aLibraryComesFromTheClassPathOption() {
    Path help = file("library/Help.java", "public class Help { public static int n = 3; }");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", help.toString());
    Path main = file("Demo.java", "void main() { IO.print(Help.n); }");

    assertThat(kiln("run", "--class-path", folder + File.pathSeparator + help.getParent(), main))
        .isEqualTo(new Outcome(0, "3", ""));
    kiln("run", "--class-path", "absent.jar", main).failsWith("absent.jar", "no such jar");
  }

  @Test
  void aScriptSeesTheToolboxAndTheTasksApi() {
    Path main =
        file(
            "Demo.java",
            "void main() { IO.print(dev.kiln.toolbox.Linalg.class.getSimpleName() + dev.kiln.tasks.Shell.class.getSimpleName()); }");

    assertThat(kiln("run", main)).isEqualTo(new Outcome(0, "LinalgShell", ""));
  }
}
