package dev.kiln.cli.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Names a build by all that is known of it before compiling. {@link Inputs} has the rest. */
final class BuildKey {
  /** The JDK, Kiln's jars, and the language of javac's messages. */
  private static final String TOOLS =
      Digest.of(
          List.of(
              System.getProperty("java.home"),
              Runtime.version().toString(),
              Locale.getDefault().toString(),
              stamp(ClassPath.ofKiln())));

  private BuildKey() {}

  static String of(SourceFile source, BuildOptions options) {
    return Digest.of(
        List.of(
            TOOLS,
            source.getName(),
            source.text(),
            Digest.of(options.compilerOptions()),
            stamp(options.classPath())));
  }

  /**
   * Reading every jar would take longer than a small script runs. A file that is replaced changes
   * its time or, where archives carry a fixed time, its identity.
   */
  private static String stamp(List<Path> classPath) {
    List<String> stamps = new ArrayList<>();
    for (Path entry : classPath) {
      stamps.add(entry.toString());
      try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
          stamps.add(file.toString());
          stamps.add(Long.toString(facts.size()));
          stamps.add(facts.lastModifiedTime().toInstant().toString());
          stamps.add(String.valueOf(facts.fileKey()));
        }
      } catch (IOException | UncheckedIOException e) {
        // javac passes over an entry that is missing, and reports one that it cannot read.
        stamps.add(e.toString());
      }
    }
    return Digest.of(stamps);
  }
}
