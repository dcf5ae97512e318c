package dev.kiln.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kiln.Backend;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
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

  /** Runs {@code kiln} in a folder of the workspace, which is also the user's home. */
  Outcome kilnIn(String place, Map<String, String> variables, Object... args) {
    Map<String, String> all = new HashMap<>(variables);
    all.put("HOME", folder.toString());
    return ScopedValue.where(Host.SUBSTITUTE, new Host(folder.resolve(place), all))
        .call(() -> Outcome.kiln(args));
  }

  /** Does some work as if a launcher with this line of shell had started the command. */
  void withLauncher(String line, Runnable work) {
    Path launcher = file("launcher", "#!/bin/sh\n" + line + "\n");
    launcher.toFile().setExecutable(true);
    System.setProperty("kiln.launcher", launcher.toString());
    try {
      work.run();
    } finally {
      System.clearProperty("kiln.launcher");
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
