package dev.kiln.cli.source;

import static java.util.stream.Collectors.joining;

import dev.kiln.Backend;
import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The jars and folders that a user's code sees. */
final class ClassPath {
  private ClassPath() {}

  /** The command's, but for the option parser, which the start-up cache has its own copy of. */
  static List<Path> ofKiln() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> Path.of(entry).toAbsolutePath().normalize())
        .filter(jar -> !isJarOf("picocli", jar))
        .toList();
  }

  /** The runtime, the toolbox and the processor. */
  static List<Path> ofLibrary() {
    return ofKiln().stream().filter(jar -> !isJarOf("kiln-cli", jar)).toList();
  }

  private static boolean isJarOf(String artifact, Path entry) {
    String name = String.valueOf(entry.getFileName());
    return name.startsWith(artifact) && name.endsWith(".jar");
  }

  static String join(Stream<Path> entries) {
    return entries.map(Path::toString).collect(joining(File.pathSeparator));
  }

  /** A loader of Kiln and then these entries. It lasts as long as the program. */
  static ClassLoader loaderWith(List<Path> entries) {
    ClassLoader kiln = ClassPath.class.getClassLoader();
    if (entries.isEmpty()) {
      return kiln;
    }
    loadVectorModule();
    return new URLClassLoader(entries.stream().map(ClassPath::url).toArray(URL[]::new), kiln);
  }

  /** For code that may use it without Kiln. The first use of any back end loads it. */
  static void loadVectorModule() {
    var _ = Backend.named("auto");
  }

  private static URL url(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(entry + " cannot be on a class path.", e);
    }
  }
}
