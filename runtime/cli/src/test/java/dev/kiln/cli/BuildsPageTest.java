package dev.kiln.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The page's examples are parts of the projects that scripts/test-adoption builds. */
class BuildsPageTest {
  @Test
  void theMavenExamplesAreInPomsThatAreBuilt() throws IOException {
    String poms =
        read("distribution/consumer/pom.xml")
            + read("distribution/consumer/app/pom.xml")
            + read("runtime/cli/src/main/resources/dev/kiln/cli/project/pom.xml.template");

    assertThat(blocks("xml"))
        .isNotEmpty()
        .allSatisfy(block -> assertThat(poms).containsIgnoringWhitespaces(block));
  }

  @Test
  void theDescriptorIsPartOfTheConsumers() throws IOException {
    String descriptor = read("distribution/consumer/app/src/main/java/module-info.java");

    assertThat(blocks("java"))
        .singleElement()
        .satisfies(
            block -> assertThat(descriptor.lines()).containsSubsequence(block.lines().toList()));
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\n(.*?)^```")
        .matcher(read("docs/builds.md"))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private static String read(String file) throws IOException {
    return Files.readString(Workspace.ROOT.resolve(file));
  }
}
