package dev.kiln.cli.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes a project from the templates beside this class. */
public final class NewProject {
  /** Each template, and where it goes. jvm.config silences a warning about Maven's libraries. */
  private static final Map<String, String> TEMPLATES =
      Map.of(
          "pom.xml", "pom.xml",
          "README.md", "README.md",
          "jvm.config", ".mvn/jvm.config",
          "gitignore", ".gitignore",
          "gitattributes", ".gitattributes",
          "Tasks.java", "Tasks.java",
          "Similarity.java", "src/main/java/{{package}}/Similarity.java",
          "SimilarityTest.java", "src/test/java/{{package}}/SimilarityTest.java",
          "Benchmark.java", "src/test/java/{{package}}/Benchmark.java");

  private NewProject() {}

  /**
   * Writes a project that carries Kiln's jars, and so builds wherever it is moved.
   *
   * @param path a folder that is new or empty, whose last part names the project
   * @param home an unpacked archive of Kiln, or a built checkout
   * @return the project's folder
   */
  public static Path write(String path, Path home) {
    Path folder = folder(path);
    ProjectName name = new ProjectName(Objects.toString(folder.getFileName(), path));
    try {
      requireEmpty(folder);
      Repository repository = Repository.in(home);
      Map<String, byte[]> files = new TreeMap<>();
      repository.files().forEach((file, bytes) -> files.put("repository/" + file, bytes));
      for (Map.Entry<String, String> template : TEMPLATES.entrySet()) {
        files.put(
            fill(template.getValue(), name, repository),
            fill(read(template.getKey()), name, repository).getBytes(UTF_8));
      }
      Folders.write(folder, files);
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write the project %s: %s.".formatted(folder, Folders.reason(e)), e);
    }
    return folder;
  }

  private static Path folder(String path) {
    if (path.isBlank()) {
      throw new IllegalArgumentException("A project needs a name, such as my-kernels.");
    }
    try {
      return Path.of(path).toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException(
          "A project cannot be named '%s': %s.".formatted(path, e.getReason()), e);
    }
  }

  private static void requireEmpty(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        // A repository is often made, or cloned empty, before its first file.
        if (entries.allMatch(entry -> entry.endsWith(".git"))) {
          return;
        }
      }
    }
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new IllegalArgumentException(
          folder + " exists, and is not an empty folder. Choose another name.");
    }
  }

  private static String read(String template) throws IOException {
    // The suffix keeps javac, which looks for sources on the class path, away from them.
    try (InputStream in = NewProject.class.getResourceAsStream(template + ".template")) {
      return new String(Objects.requireNonNull(in, template).readAllBytes(), UTF_8);
    }
  }

  private static String fill(String text, ProjectName name, Repository repository) {
    return text.replace("{{name}}", name.artifact())
        .replace("{{package}}", name.javaPackage())
        .replace("{{version}}", repository.version());
  }
}
