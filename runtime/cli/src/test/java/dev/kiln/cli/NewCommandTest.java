package dev.kiln.cli;

import static dev.kiln.cli.Outcome.kiln;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is written and what is refused. scripts/test-adoption builds and runs the project. */
class NewCommandTest extends Workspace {
  private static final List<String> MODULES =
      List.of("annotations", "processor", "runtime/core", "runtime/opencl", "runtime/toolbox");

  private final String savedHome = System.getProperty("kiln.home");
  private Path home;
  private String built;

  /** The real POMs, with jars that hold only their module's name. */
  @BeforeEach
  void makeACheckout() throws IOException {
    home = folder.resolve("a checkout");
    built = element("version", ROOT.resolve("bom/pom.xml"));
    for (String parent : List.of("", "bom", "runtime")) {
      copyPom(parent);
    }
    for (String module : MODULES) {
      copyPom(module);
      Files.createDirectory(home.resolve(module + "/target"));
      Files.writeString(jar(module), module);
    }
    System.setProperty("kiln.home", home.toString());
  }

  @AfterEach
  void restoreTheHome() {
    System.clearProperty("kiln.home");
    if (savedHome != null) {
      System.setProperty("kiln.home", savedHome);
    }
  }

  @Test
  void theNameGivesTheArtifactAndThePackage() throws IOException {
    Path project = created("new folders/My-Kernels");

    assertThat(element("artifactId", project.resolve("pom.xml"))).isEqualTo("My-Kernels");
    assertThat(project.resolve("src/main/java/my_kernels/Similarity.java"))
        .content()
        .startsWith("package my_kernels;");
    assertThat(project.resolve("pom.xml")).content().doesNotContain("{{", folder.toString());
  }

  @Test
  void theProjectCarriesTheJarsUnderAVersionThatIsNoSnapshot() throws IOException {
    Path project = created("demo");

    String version = version(project);
    Path core = project.resolve("repository/dev/kiln/kiln-core/" + version);
    assertThat(version).doesNotContain("SNAPSHOT");
    assertThat(core.resolve("kiln-core-" + version + ".jar")).hasContent("runtime/core");
    assertThat(element("version", core.resolve("kiln-core-" + version + ".pom")))
        .isEqualTo(version);
  }

  @Test
  void theVersionChangesExactlyWhenAJarDoes() throws IOException {
    String first = version(created("first"));
    String same = version(created("second"));
    Files.writeString(jar("processor"), "changed");

    assertThat(first).isEqualTo(same).isNotEqualTo(version(created("third")));
  }

  @Test
  void anArchiveGivesTheVersionOfItsRepository() throws IOException {
    Path archive = created("archive");
    System.setProperty("kiln.home", archive.toString());

    assertThat(version(created("demo"))).isEqualTo(version(archive));
  }

  @Test
  void aFolderWithOnlyGitInItIsFilled() throws IOException {
    Files.createDirectories(folder.resolve("demo/.git"));

    assertThat(created("demo").resolve("Tasks.java")).isNotEmptyFile();
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Files.createDirectory(folder.resolve("full"));
    Path pom = file("full/pom.xml", "mine");
    Path plain = file("plain", "mine");

    kiln("new", folder.resolve("full")).failsWith("full exists");
    kiln("new", plain).failsWith("plain exists");
    kiln("new", plain.resolve("demo")).failsWith("Cannot write", "plain");

    assertThat(pom).hasContent("mine");
    assertThat(plain).hasContent("mine");
    assertThat(folder.resolve("full/Tasks.java")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "two words, letters",
    "3d, starts with a letter",
    "a.b, letters",
    "a&b, letters",
    "class, reserved",
    "Null, reserved",
    "java, reserved",
    "aux, reserved"
  })
  void aBadNameIsRefused(String name, String reason) {
    kiln("new", folder.resolve(name)).failsWith("'" + name + "'", reason);

    assertThat(folder.resolve(name)).doesNotExist();
  }

  @Test
  void aNameIsRequired() {
    kiln("new").failsWith("NAME");
    kiln("new", "").failsWith("needs a name");
  }

  @Test
  void aMissingJarIsNamedBeforeAnythingIsWritten() throws IOException {
    Files.delete(jar("runtime/core"));

    kiln("new", folder.resolve("demo")).failsWith("kiln-core", "is missing");

    assertThat(folder.resolve("demo")).doesNotExist();
  }

  private Path created(String name) {
    kiln("new", folder.resolve(name)).succeeds();
    return folder.resolve(name);
  }

  private Path jar(String module) {
    return home.resolve(
        "%s/target/kiln-%s-%s.jar".formatted(module, Path.of(module).getFileName(), built));
  }

  private void copyPom(String module) throws IOException {
    Files.copy(
        ROOT.resolve(module).resolve("pom.xml"),
        Files.createDirectories(home.resolve(module)).resolve("pom.xml"));
  }

  private static String version(Path project) throws IOException {
    return element("kiln.version", project.resolve("pom.xml"));
  }

  private static String element(String name, Path pom) throws IOException {
    return Pattern.compile("<" + name + ">(.*?)<")
        .matcher(Files.readString(pom))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
