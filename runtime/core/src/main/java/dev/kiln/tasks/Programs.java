package dev.kiln.tasks;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds programs as a shell does. Java's own search misses {@code mvn.cmd} on Windows.
 *
 * @param suffixes what may follow a program's name, in the order to try; none outside Windows
 */
record Programs(List<String> searchPath, List<String> suffixes) {
  static Programs ofThisSystem() {
    String suffixes = System.getenv().getOrDefault("PATHEXT", ".COM;.EXE;.BAT;.CMD");
    String path = System.getenv("PATH");
    return new Programs(
        path == null ? List.of() : List.of(path.split(File.pathSeparator, -1)),
        Shell.os() == Shell.Os.WINDOWS
            ? List.of(suffixes.toLowerCase(Locale.ROOT).split(";+", 0))
            : List.of());
  }

  static boolean isPath(String program) {
    return program.contains("/") || program.contains(File.separator);
  }

  Optional<Path> find(String program, Path folder) {
    for (String entry : isPath(program) ? List.of("") : searchPath) {
      for (String name : fileNames(program)) {
        try {
          Path file = folder.resolve(entry.replace("\"", "")).resolve(name);
          if (Files.isRegularFile(file) && Files.isExecutable(file)) {
            return Optional.of(file);
          }
        } catch (InvalidPathException _) {
          // A shell passes over a malformed entry of the PATH too.
        }
      }
    }
    return Optional.empty();
  }

  /** On Windows a file without a suffix, such as Maven's script for Unix, is no program. */
  private List<String> fileNames(String program) {
    if (suffixes.isEmpty()
        || suffixes.stream().anyMatch(program.toLowerCase(Locale.ROOT)::endsWith)) {
      return List.of(program);
    }
    return suffixes.stream().map(suffix -> program + suffix).toList();
  }
}
