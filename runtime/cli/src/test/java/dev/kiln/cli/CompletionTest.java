package dev.kiln.cli;

import static dev.kiln.cli.Outcome.kiln;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Types into real shells, on a terminal, and sees what Tab makes of each line. */
class CompletionTest extends Workspace {
  /** Each line, and then its words after Tab. */
  private static final String[][] LINES = {
    {"neig", "neighbors"},
    {"--vers", "--version"},
    {"--dr", "--dry"},
    {"--backend op", "--backend|opencl"},
    {"--dry --threads 2 neig", "--dry|--threads|2|neighbors"},
    {"--threads=2 -d n=3 run --force", "--threads=2|-d|n=3|run|--force-build"},
    {"--dry Dem", "--dry|Demo.java"},
    {"--dry publish --verb", "--dry|publish|--verb"},
    {"help ma", "help|matrix"},
    {"matrix --stand", "matrix|--standardize"},
    {"matrix --kernel lapl", "matrix|--kernel|laplacian"},
    {"neighbors --kernel=cheb", "neighbors|--kernel=chebyshev"},
    {"matrix --backend op", "matrix|--backend|opencl"},
    {"matrix --dtype f3", "matrix|--dtype|f32"},
    {"matrix two", "matrix|two points.csv"},
    {"matrix --against two", "matrix|--against|two points.csv"},
    {"matrix --param two", "matrix|--param|two"},
    {"explain Demo.java --kernel lapl", "explain|Demo.java|--kernel|lapl"},
    {"run --force", "run|--force-build"},
    {"run Dem", "run|Demo.java"},
    {"run Demo.java --force", "run|Demo.java|--force"},
    {"run Demo.java two", "run|Demo.java|two points.csv"},
    {"Dem", "Demo.java"},
    {"completion z", "completion|zsh"}
  };

  /** zsh lends the terminal. It waits for each line to run before it types the next. */
  private static final String TYPIST =
      """
      zmodload zsh/zpty
      zpty shell "$1"
      shift
      for line; do
        zpty -w shell "$line"
        zpty -r shell seen '*READY*'
      done
      zpty -d shell
      """;

  @ParameterizedTest
  @ValueSource(strings = {"bash", "zsh"})
  void tabCompletes(String shell) throws IOException, InterruptedException {
    file("two points.csv", "");
    file("Demo.java", "");
    file(
        "setup",
        (shell.equals("zsh") ? "autoload -U compinit; compinit -u -D\n" : "")
            + "kiln() { local IFS='|'; echo \"$*\" >>typed; echo READY; }\necho READY\n"
            + kiln("completion", shell).succeeds().out());
    String start = shell.equals("zsh") ? "zsh -f -i" : "bash --norc -i";
    List<String> command =
        new ArrayList<>(List.of("zsh", "-fc", TYPIST, "-", start, "source ./setup"));
    List<String> expected = new ArrayList<>();
    for (String[] line : LINES) {
      command.add("kiln " + line[0] + "\t");
      expected.add(line[1]);
    }
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("HOME", folder.toString());
    builder.environment().put("TERM", "vt100");
    Process typist;
    try {
      typist =
          builder.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile()).start();
    } catch (IOException e) {
      abort("zsh is absent");
      return;
    }
    try {
      assertThat(typist.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      typist.destroyForcibly();
    }

    assertThat(folder.resolve("typed"))
        .content(UTF_8)
        .isEqualToNormalizingNewlines(String.join("\n", expected) + "\n");
  }

  @Test
  void anotherShellIsRefused() {
    kiln("completion", "fish").failsWith("'fish'", "bash or zsh");
  }
}
