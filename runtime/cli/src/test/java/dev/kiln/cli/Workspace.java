package dev.kiln.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kiln.Backend;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that give the command files. */
abstract class Workspace {
  static final Path ROOT = Path.of(System.getProperty("kiln.root"));

  @TempDir Path folder;

  Path file(String name, String content) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A public data file. The test is skipped where they are not at hand. */
  static Path publicData(String name) {
    Path file = Path.of(System.getProperty("kiln.shared", ""), "data", name);
    assumeTrue(Files.exists(file), () -> file + " is absent");
    return file;
  }

  static void assumeOpenCl() {
    assumeTrue(
        Backend.available().stream().anyMatch(backend -> backend.name().equals("opencl")),
        "there is no OpenCL device");
  }
}
