package dev.kiln.cli;

import static dev.kiln.cli.Outcome.row;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import picocli.CommandLine;

/** Each key takes effect in the commands. */
class SettingsTest extends Workspace {
  private static final String SCRIPT =
      """
      import dev.kiln.*;
      import dev.kiln.annotations.*;

      @Define(name = "squared")
      @Define(name = "scale", type = double.class, defaultValue = "1")
      @Kernel
      static double gap(double[] x, double[] y) {
        double d = x[0] - y[0];
        if (GapsDefines.squared) {
          return GapsDefines.scale * d * d;
        }
        return GapsDefines.scale * d + 4321.5;
      }

      void main() {
        double[][] points = {{1}, {4}};
        IO.println(gap(points[0], points[1])
            + " " + GapsKernels.gap().matrix(NDArray.of(points)).getDouble(0, 1));
      }
      """;

  private Outcome kiln(Object... args) {
    return kilnIn("", Map.of(), args);
  }

  @Test
  void definesReachTheMethodAndItsKernelInEveryCommand() {
    Path script = file("code/Gaps.java", SCRIPT);
    Path points = file("points.csv", "1\n4\n");
    assertThat(kiln("run", script).succeeds().out()).isEqualTo("4318.5 4318.5\n");

    file("code/Gaps.kiln.properties", "define.squared\ndefine.scale=2");

    assertThat(kiln("run", script)).isEqualTo(new Outcome(0, "18.0 18.0\n", ""));
    kiln("matrix", points, "--source", script).prints(row(0, 18), row(18, 0));
    assertThat(kiln("neighbors", points, "--source", script, "--largest", "-k1").out())
        .contains("0,1,18.0");
    assertThat(kiln("explain", script, "--define", "scale=1234.5").succeeds().out())
        .contains("1234.5")
        .doesNotContain("4321.5");
  }

  @Test
  void aDefineThatDoesNotFitIsReportedWithItsSource() {
    Path script =
        file(
            "Sizes.java",
            """
            @dev.kiln.annotations.Define(name = "size", type = int.class)
            @dev.kiln.annotations.Define(name = "label", type = String.class, defaultValue = "x")
            void main() { IO.println("[" + SizesDefines.label + "]"); }
            """);
    Path own = file("Sizes.kiln.properties", "define.size=big\ndefine.label=");

    Outcome illTyped = kiln("run", script);
    assertThat(illTyped.status()).isOne();
    assertThat(illTyped.err()).contains("Sizes.java:1: error: [DEFINE_VALUE] " + own + ":1: ");

    Outcome misspelt = kiln("run", "--define", "size=1", "--define", "szie=2", script).succeeds();
    assertThat(misspelt.err())
        .contains("--define: No @Define declares 'szie'. Did you mean 'size'?");
    assertThat(misspelt.out()).isEqualTo("[]\n");
  }

  @Test
  void aSiblingHasItsOwnLayersAndTheCacheFollowsThem() {
    String define = "@dev.kiln.annotations.Define(name = \"n\", type = int.class)";
    file("code/lib/Lib.java", "package lib; " + define + " public class Lib {}");
    Path script =
        file(
            "code/my-use",
            define + " void main() { IO.print(MyUseDefines.n + \" \" + lib.LibDefines.n); }");
    file("code/my-use.kiln.properties", "define.n=9");
    assertThat(kiln("run", script)).isEqualTo(new Outcome(0, "9 0", ""));

    int n = 0;
    for (String layer :
        List.of(".config/kiln/", "", "code/", "code/lib/", "code/lib/Lib.", "code/lib/Lib.")) {
      file(layer + "kiln.properties", "define.n=" + ++n);
      assertThat(kiln("run", script)).isEqualTo(new Outcome(0, "9 " + n, ""));
    }
    assertThat(kiln("run", "-dn=7", script).out()).isEqualTo("7 7");
    assertThat(kiln("run", "--skip-project-config", "--skip-parent-config", script).out())
        .isEqualTo("1 1");
  }

  @Test
  void aScriptsOwnFileCannotGiveASiblingsDefineAndSaysSo() {
    file("Lib.java", "@dev.kiln.annotations.Define(name = \"n\", type = int.class) class Lib {}");
    Path own = file("Use.kiln.properties", "define.n=3");

    Outcome outcome = kiln("run", file("Use.java", "void main() { IO.print(LibDefines.n); }"));

    assertThat(outcome.succeeds().out()).isEqualTo("0");
    assertThat(outcome.err()).contains(own + ":1: This file configures only").hasLineCount(1);
  }

  @Test
  void aMisspeltBackEndIsBlamedOnItsSource() {
    Path script = file("Plain.java", "void main() {}");
    Map<String, String> variables = Map.of("KILN_BACKEND", "smid");

    kilnIn("", variables, "config").failsWith("KILN_BACKEND: ", "Did you mean 'simd'?");
    kilnIn("", variables, "run", script).failsWith("KILN_BACKEND: ", "'smid'");
    kiln("run", "--backend=smid", script).failsWith("--backend: ", "'smid'");
    System.setProperty("kiln.threads", "many");
    try {
      kiln("config").failsWith("-Dkiln.threads: ", "'many'");
    } finally {
      System.clearProperty("kiln.threads");
    }
  }

  @Test
  void theBackEndAndTheThreadsReachAProgram() {
    Path script =
        file(
            "Where.java",
            """
            void main() {
              IO.println(dev.kiln.Backend.current().name() + System.getProperty("kiln.threads"));
            }
            """);
    file("kiln.properties", "backend=java\nthreads=1");

    assertThat(kiln("run", script).out()).isEqualTo("java1\n");
    assertThat(kilnIn("", Map.of("KILN_BACKEND", "simd"), "run", script).out())
        .isEqualTo("simd1\n");
    assertThat(kiln("run", "--backend=simd", "--threads=2", script).out()).isEqualTo("simd2\n");
    assertThat(kiln("run", "-d", "x", script).err()).contains("--define x has no effect");
    assertThat(kiln("devices").out()).contains("The default is java.");
  }

  @Test
  void thePrecisionAndTheBackEndReachAMatrix() {
    Path points = file("points.csv", "0.1\n");
    file("kiln.properties", "dtype=f32");
    assertThat(kiln("matrix", points, "--kernel=dot").matrix()[0][0])
        .satisfies(value -> assertThat((float) (double) value).isEqualTo(0.1f * 0.1f))
        .isNotEqualTo(0.1 * 0.1);
    assertThat(kiln("matrix", points, "--kernel=dot", "--dtype=f64").matrix()[0][0])
        .isEqualTo(0.1 * 0.1);
    assertThat(kiln("matrix", points, "--kernel=dot", "--dtype=auto").matrix()[0][0])
        .isEqualTo(0.1 * 0.1);

    Path config = file("kiln.properties", "backend=opencl:999");
    kiln("matrix", points, "--kernel=dot").failsWith(config + ":1: ");
    kiln("matrix", points, "--kernel=dot", "--backend=java").succeeds();
  }

  @Test
  void quietAndForceBuildReachTheCompiler() {
    Path script = file("Plain.java", "void main() {}");
    file("kiln.properties", "quiet\nforce-build");
    BuildFlags flags = new BuildFlags();
    assertThat(flags.read(script, List.of()).options())
        .matches(options -> options.quiet() && options.force());

    new CommandLine(flags).parseArgs("--quiet=false", "--force-build=false");
    assertThat(flags.read(script, List.of()).options())
        .matches(options -> !options.quiet() && !options.force());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLauncherIsToldOfABackEndThatNeedsItsOwnJvm() {
    Path points = file("points.csv", "1\n");
    file("kiln.properties", "backend=tornado");
    Path log = folder.resolve("log");

    withLauncher(
        "echo \"$KILN_BACKEND $*\" >'%s'; exit 9".formatted(log),
        () -> assertThat(kiln("matrix", points, "--kernel=dot").status()).isEqualTo(9));

    assertThat(log).hasContent("tornado matrix " + points + " --kernel=dot");
  }
}
