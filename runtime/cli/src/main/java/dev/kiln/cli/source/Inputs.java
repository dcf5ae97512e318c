package dev.kiln.cli.source;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What only compiling can tell of a build's inputs, as digests by path.
 *
 * @param files the text and the configured defines of each sibling that was used
 * @param folders the names of the source files in each folder that was searched for classes. A new
 *     one can take a name away from an import or from {@code java.lang}
 */
record Inputs(Map<String, String> files, Map<String, String> folders) {
  static String digestOf(SourceFile file) {
    return Digest.of(List.of(file.text(), file.defines()));
  }

  boolean areUnchanged() {
    try {
      return folders.entrySet().stream()
              .allMatch(e -> Digest.of(Siblings.namesIn(Path.of(e.getKey()))).equals(e.getValue()))
          && files.entrySet().stream()
              .allMatch(
                  e -> digestOf(SourceFile.sibling(Path.of(e.getKey()))).equals(e.getValue()));
    } catch (UncheckedIOException _) {
      return false;
    }
  }
}
