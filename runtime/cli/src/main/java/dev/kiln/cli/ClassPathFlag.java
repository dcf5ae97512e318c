package dev.kiln.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The libraries of a source file. */
final class ClassPathFlag {
  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "Jars and folders of classes that the source file uses.")
  List<Path> given = new ArrayList<>();

  /** Unlike {@code java}, this takes a missing entry for a mistake. */
  List<Path> entries() {
    List<Path> entries =
        given.stream()
            .flatMap(list -> Stream.of(list.toString().split(File.pathSeparator, -1)))
            .filter(entry -> !entry.isEmpty())
            .map(Path::of)
            .toList();
    for (Path entry : entries) {
      if (!Files.exists(entry)) {
        throw new IllegalArgumentException(
            "--class-path names " + entry + ", but there is no such jar or folder.");
      }
    }
    return entries;
  }
}
