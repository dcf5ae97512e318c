package dev.kiln.cli;

import static dev.kiln.cli.Outcome.kiln;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.processor.config.Key;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the samples, and the examples in the manual. */
class ExamplesTest extends Workspace {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");
  private static final Pattern FILE_NAME = Pattern.compile("(?m)^// (\\S+)$");
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])(--[a-z][a-z-]*|-[a-z]\\b)");
  private static final Pattern ERROR = Pattern.compile("// error: (\\w+)");

  /**
   * A {@code java} block is saved under the name in its first comment, each {@code ./kiln} line of
   * an {@code sh} block is run, and a {@code text} block is what the last of them printed.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/command.md",
        "docs/scripts.md",
        "docs/configuration.md",
        "docs/tasks.md",
        "docs/pairs.md",
        "docs/kernels.md",
        "docs/language.md",
        "docs/arrays.md",
        "docs/maps.md",
        "docs/images.md",
        "docs/signals.md",
        "docs/large.md",
        "docs/plots.md",
        "docs/methods.md",
        "docs/linalg.md",
        "docs/gradients.md"
      })
  void theExamplesOnAPageWork(String page) throws IOException {
    String printed = null;
    for (MatchResult block : BLOCK.matcher(read(page)).results().toList()) {
      String text = block.group(2);
      switch (block.group(1)) {
        case "properties" -> file("kiln.properties", text);
        case "java" -> {
          String name = FILE_NAME.matcher(text).results().findFirst().orElseThrow().group(1);
          Path source = file(name, text);
          Matcher error = ERROR.matcher(text);
          if (error.find()) {
            assertThat(kiln("run", source).err()).contains("error: [" + error.group(1) + "]");
          } else if (!name.equals("Tasks.java")) {
            kiln(text.contains("main(") ? "run" : "explain", source).succeeds();
          }
        }
        case "sh" -> {
          for (String line : text.lines().filter(l -> l.startsWith("./kiln ")).toList()) {
            printed =
                ScopedValue.where(Host.SUBSTITUTE, new Host(folder, System.getenv()))
                    .call(() -> Outcome.onTerminal(80, arguments(line)).succeeds().out())
                    .replace(folder.toString(), "/home/ada/work");
          }
        }
        case "text" -> assertThat(printed).isEqualTo(text);
        default -> {}
      }
    }
    assertThat(printed).as("the output of the page's last command").isNotNull();
  }

  @Test
  void theExamplesOfOpenClWork() throws IOException {
    assumeOpenCl();
    theExamplesOnAPageWork("docs/gpu.md");
  }

  private Object[] arguments(String line) {
    return Stream.of(line.replaceFirst(" +#.*", "").split(" +", -1))
        .skip(1)
        .map(
            word -> {
              if (word.startsWith("samples/")) {
                return ROOT.resolve(word);
              }
              return word.matches("\\w+\\.[a-z]{3,4}") ? folder.resolve(word) : word;
            })
        .toArray();
  }

  @Test
  void theManualHasEveryCommandOptionAndKey() throws IOException {
    StringBuilder help = new StringBuilder(kiln("--help").out());
    for (String command :
        Main.commands(new Streams(Writer.nullWriter(), System.err, 0, 0)).keySet()) {
      assertThat(read("docs/command.md")).contains("`kiln " + command);
      help.append(kiln(command, "--help").succeeds().out());
    }
    String manual = read("docs/command.md") + read("docs/configuration.md");

    assertThat(options(manual)).containsAll(options(help.toString()));
    assertThat(Key.values())
        .allSatisfy(key -> assertThat(manual).contains("\n| `" + key.text() + "` |"));
  }

  private static List<String> options(String text) {
    return OPTION.matcher(text).results().map(MatchResult::group).distinct().toList();
  }

  @Test
  void theManualHasEveryStandardKernel() throws IOException {
    List<String> kernels =
        Stream.of(Catalog.standard().listing().strip().split("\\s{2,}", -1))
            .map(signature -> "`" + signature + "`")
            .toList();

    assertThat(read("docs/kernels.md")).contains(kernels);
  }

  @Test
  void theFirstSampleComputesItsKernel() {
    // 1 / sqrt(4² + 3²) and 1 / sqrt(4²).
    assertThat(kiln("run", ROOT.resolve("samples/FirstKernel.java")).succeeds().out())
        .contains("0.25", "From floats: F32", "One pair: 0.2\n");
  }

  @Test
  void theSeriesSampleRecognisesEachShape() {
    assertThat(kiln("run", ROOT.resolve("samples/SeriesShapes.java")).succeeds().out().lines())
        .containsExactly("Series 0 is seasonal", "Series 1 is rising", "Series 2 is falling");
  }

  private static String read(String page) throws IOException {
    return Files.readString(ROOT.resolve(page));
  }
}
