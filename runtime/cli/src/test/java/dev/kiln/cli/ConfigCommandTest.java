package dev.kiln.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigCommandTest extends Workspace {
  @ParameterizedTest
  @CsvSource({
    "--quiet, own project parent grand user",
    "--define=a=flag, flag project parent grand user",
    "--skip-user-config, own project parent grand",
    "--skip-parent-config, own project user user user",
    "--skip-project-config, parent parent parent grand user"
  })
  void theLaterLayerWinsUnlessItIsSkipped(String flag, String values) {
    layer(".config/kiln/kiln.properties", "user", "abcde");
    layer("kiln.properties", "grand", "abcd");
    layer("up/kiln.properties", "parent", "abc");
    layer("up/here/kiln.properties", "project", "ab");
    layer("up/here/Foo.kiln.properties", "own", "a");
    layer("up/here/Bar.kiln.properties", "another's", "abcde");
    layer("elsewhere/kiln.properties", "current", "abcde");

    assertThat(rows(kilnIn("elsewhere", Map.of(), "config", file("up/here/Foo.java", ""), flag)))
        .filteredOn(row -> row.startsWith("define."))
        .map(row -> row.split(" ", -1)[1])
        .containsExactly(values.split(" ", -1));
  }

  @Test
  void eachValueComesWithItsSource() {
    Path user = file("xdg/kiln/kiln.properties", "# Mine\ndtype = f32");
    file(".config/kiln/kiln.properties", "quiet");
    Path project = file("kiln.properties", "backend=simd\n\nforce-build\ndefine.fast");
    Map<String, String> variables =
        Map.of("XDG_CONFIG_HOME", folder + "/xdg", "KILN_BACKEND", "java");

    assertThat(rows(kilnIn("", variables, "config", "--dry", "-d", "n=3")))
        .containsExactly(
            "backend java KILN_BACKEND",
            "threads all default",
            "dtype f32 " + user + ":2",
            "quiet false default",
            "force-build true " + project + ":3",
            "task-mode dry --dry",
            "define.fast true " + project + ":4",
            "define.n 3 --define");
  }

  @Test
  void aFlagWinsOverAPropertyAndThatOverAVariable() {
    Map<String, String> variables = Map.of("KILN_BACKEND", "java");
    System.setProperty("kiln.backend", "simd");
    try {
      assertThat(rows(kilnIn("", variables, "config"))).contains("backend simd -Dkiln.backend");
      assertThat(rows(kilnIn("", variables, "--backend", "auto", "config")))
          .contains("backend auto --backend");
    } finally {
      System.clearProperty("kiln.backend");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "backend=java, --backend=java",
    "threads=1, --threads=1",
    "dtype=f32, --dtype=f32",
    "quiet, --quiet",
    "force-build, --force-build",
    "task-mode=verbose, --verbose",
    "define.foo, -dfoo"
  })
  void aKeyMeansWhatItsFlagDoes(String line, String flag) {
    List<String> unset = values();
    List<String> flagged = values(flag);
    file("kiln.properties", line);

    assertThat(values()).isEqualTo(flagged).isNotEqualTo(unset);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkHasTheSettingsOfItsScriptAndAPipeThoseOfTheCurrentFolder() throws IOException {
    file("kiln.properties", "threads=2");
    Path own = file("code/tool.kiln.properties", "threads=1").toRealPath();
    Path link = Files.createSymbolicLink(folder.resolve("link"), file("code/tool", ""));

    assertThat(rows(kilnIn("", Map.of(), "config", link))).contains("threads 1 " + own + ":1");
    assertThat(rows(kilnIn("", Map.of(), "config", "/dev/null")).get(1)).startsWith("threads 2");
  }

  @Test
  void mistakesAreNamedWithTheirPlace() {
    kilnIn("", Map.of(), "config", "--threads=0").failsWith("--threads: threads must be");
    kilnIn("", Map.of(), "config", "--define", "a b").failsWith("'a b' is not");
    kilnIn("", Map.of(), "config", folder.resolve("None.java")).failsWith("There is no file");
    Path bad = file("kiln.properties", "\nthraeds=2");

    kilnIn("", Map.of(), "config").failsWith(bad + ":2: ", "Did you mean 'threads'?");
    kilnIn("", Map.of(), "run", file("Foo.java", "")).failsWith(bad + ":2: ");
    kilnIn("", Map.of(), "config", "--skip-project-config").succeeds();
  }

  private void layer(String name, String value, String defines) {
    file(name, defines.replaceAll("[a-z]", "define.$0=" + value + "\n"));
  }

  private List<String> values(String... flags) {
    Object[] args = flags.length == 0 ? new Object[] {"config"} : new Object[] {"config", flags[0]};
    return rows(kilnIn("", Map.of(), args)).stream().map(row -> row.split(" ", -1)[1]).toList();
  }

  private static List<String> rows(Outcome outcome) {
    return outcome.succeeds().out().lines().map(line -> line.replaceAll(" +", " ")).toList();
  }
}
