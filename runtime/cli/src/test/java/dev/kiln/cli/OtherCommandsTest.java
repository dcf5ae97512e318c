package dev.kiln.cli;

import static dev.kiln.cli.Outcome.kiln;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherCommandsTest extends Workspace {
  private Path twoKernels() {
    return file(
        "Pair.java",
        """
        import dev.kiln.annotations.Kernel;
        class Pair {
          @Kernel static double first(double[] x, double[] y) { return x[0] * y[0]; }
          @Kernel static double second(double[] x, double[] y) { return x[1] + y[1]; }
        }
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"matrix", "run", "explain", "classpath", "devices"})
  void everyCommandIsListedAndHasHelp(String command) {
    assertThat(kiln("--help").succeeds().out()).contains("\n  " + command + " ");
    assertThat(kiln(command, "--help").succeeds().out()).startsWith("Usage: kiln " + command);
  }

  @Test
  void theHelpOfMatrixListsTheStandardKernels() {
    assertThat(kiln("matrix", "-h").out()).contains("polynomial(offset, degree)", "euclidean");
  }

  @Test
  void theVersionNamesJavaToo() {
    assertThat(kiln("--version").out()).startsWith("kiln ").contains("Java " + Runtime.version());
  }

  @Test
  void devicesListsWhatIsThereAndWhatIsNot() {
    assertThat(kiln("devices").succeeds().out())
        .containsPattern("java +available +\\S")
        .containsPattern("simd +available +\\S")
        .containsPattern("opencl +(available|missing) +\\S");
  }

  @Test
  void explainShowsReportsAndCode() {
    assertThat(kiln("explain", twoKernels()).succeeds().out())
        .contains("==> Pair.first <==", "==> Pair.second <==", "class PairKernels");
  }

  @Test
  void explainCanBeNarrowed() {
    assertThat(kiln("explain", twoKernels(), "--kernel=second", "--no-code").succeeds().out())
        .contains("Pair.second")
        .doesNotContain("Pair.first", "class PairKernels");
    assertThat(kiln("explain", twoKernels(), "--kernel=second").out())
        .contains("==> PairKernels_second <==")
        .doesNotContain("==> PairKernels_first <==");
    kiln("explain", twoKernels(), "--kernel=secnod").failsWith("Did you mean 'second'?");
    kiln("explain", file("None.java", "class None {}")).failsWith("no @Kernel method");
  }

  @Test
  void theClassPathServesJavacAndJavaAndHasTheToolbox() throws Exception {
    String printed = kiln("classpath").succeeds().out();
    assertThat(printed).hasLineCount(1).doesNotContain("picocli");
    String classPath = printed.strip();
    Path source = ROOT.resolve("samples/FirstKernel.java");
    Path plot = ROOT.resolve("samples/GaussianFit.java");

    jdk("javac", "--release", 25, "-proc:full", "-cp", classPath, "-d", folder, source, plot);

    assertThat(jdk("java", "-cp", classPath + File.pathSeparator + folder, "FirstKernel"))
        .contains("One pair: 0.2");
    Path figure = folder.resolve("fit.svg");
    jdk("java", "-cp", classPath + File.pathSeparator + folder, "GaussianFit", figure);
    assertThat(figure).content().contains(">Posterior mean<");
  }

  @Test
  void aMatrixThatIsNoPictureLoadsNeitherTheToolboxNorAwt() throws Exception {
    String loaded =
        jdk(
            "java",
            "-verbose:class",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "matrix",
            file("x.csv", "1,2\n"),
            "--kernel=dot");

    assertThat(loaded)
        .contains(" dev.kiln.cli.MatrixCommand ")
        .doesNotContain(" dev.kiln.toolbox.", " java.awt.");
  }

  private static String jdk(String tool, Object... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    List.of(args).forEach(arg -> command.add(arg.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
