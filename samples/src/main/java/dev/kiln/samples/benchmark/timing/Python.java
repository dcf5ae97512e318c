package dev.kiln.samples.benchmark.timing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An interpreter that has a peer's module.
 *
 * @param version the module's
 * @param language the interpreter's own version
 * @param blas the BLAS kernel that it runs on this CPU
 */
record Python(String executable, String version, String language, String blas) {
  private static final String LANGUAGE = "language: ";

  /** Both versions, for the report. */
  String versions() {
    return version + " on Python " + language;
  }

  /** Every {@code python3} on the PATH, and the system's. */
  static List<String> installed() {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Stream.concat(Stream.of(path.split(File.pathSeparator, -1)), Stream.of("/usr/bin"))
        .map(folder -> Path.of(folder, "python3"))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .distinct()
        .toList();
  }

  /** The interpreter with the newest version of a module, if any has it. */
  static Optional<Python> newest(String module, List<String> executables)
      throws InterruptedException {
    String script =
        "import sys, %1$s; print('%2$s' + %1$s.__version__); print('%3$s' + sys.version.split()[0])"
            .formatted(module, Child.RESULT, LANGUAGE);
    List<Python> found = new ArrayList<>();
    for (String executable : executables) {
      try {
        String output = Child.run(List.of(executable, "-c", script));
        String blas =
            Child.after("Core: ", output).map("OpenBLAS kernel "::concat).orElse("unknown BLAS");
        String language = Child.after(LANGUAGE, output).orElse("3");
        Child.after(Child.RESULT, output)
            .ifPresent(version -> found.add(new Python(executable, version, language, blas)));
      } catch (IOException _) {
        // This one lacks the module.
      }
    }
    return found.stream().max(Comparator.comparing(p -> numbers(p.version()), Arrays::compare));
  }

  static int[] numbers(String version) {
    return Stream.of(version.split("\\D+", -1))
        .filter(part -> !part.isEmpty())
        .limit(3)
        .mapToInt(Integer::parseInt)
        .toArray();
  }
}
