package dev.kiln.processor.config;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Says which files may configure a source file or a folder. */
public final class ConfigFiles {
  private static final String NAME = "kiln.properties";

  /** A place to look, where there need be no file. */
  public record Place(Path file, Layer layer) {}

  private ConfigFiles() {}

  /**
   * Returns the places, the weakest first.
   *
   * @param subject a source file, or a folder
   * @param environment the process's environment variables
   */
  public static List<Place> of(Path subject, Set<Layer> skipped, Map<String, String> environment) {
    Path path = subject.toAbsolutePath().normalize();
    Path parent = path.getParent();
    boolean isFolder = parent == null || Files.isDirectory(path);
    Path folder = parent == null || isFolder ? path : parent;
    Path project = project(folder);

    List<Place> places = new ArrayList<>();
    for (Path above = folder; above != null; above = above.getParent()) {
      places.addFirst(
          new Place(above.resolve(NAME), above.startsWith(project) ? Layer.PROJECT : Layer.PARENT));
    }
    if (!isFolder) {
      String name = String.valueOf(path.getFileName());
      String stem = name.endsWith(".java") ? name.substring(0, name.lastIndexOf('.')) : name;
      places.add(new Place(folder.resolve(stem + "." + NAME), Layer.PROJECT));
    }
    Optional<Path> user = userFolder(environment, System.getProperty("os.name", ""));
    if (user.isPresent()) {
      places.addFirst(new Place(user.get().resolve("kiln").resolve(NAME), Layer.USER));
    }
    List<Place> kept = new ArrayList<>();
    for (Place place : places) {
      if (!skipped.contains(place.layer())) {
        kept.add(place);
      }
    }
    return kept;
  }

  /** The folder itself, or in Maven's and Gradle's layout the one that holds {@code src/X/java}. */
  private static Path project(Path folder) {
    for (Path above = folder; above != null; above = above.getParent()) {
      Path set = above.getParent();
      Path src = set == null ? null : set.getParent();
      Path project = src == null ? null : src.getParent();
      if (above.endsWith("java") && src != null && src.endsWith("src") && project != null) {
        return project;
      }
    }
    return folder;
  }

  static Optional<Path> userFolder(Map<String, String> environment, String system) {
    Optional<Path> folder = absolute(environment.getOrDefault("XDG_CONFIG_HOME", ""));
    if (folder.isEmpty() && system.startsWith("Windows")) {
      folder = absolute(environment.getOrDefault("APPDATA", ""));
    }
    if (folder.isPresent()) {
      return folder;
    }
    // Java takes user.home from the password file, whatever HOME says.
    Optional<Path> home = absolute(environment.getOrDefault("HOME", ""));
    if (home.isEmpty()) {
      home = absolute(System.getProperty("user.home", ""));
    }
    return home.isEmpty() ? home : Optional.of(home.get().resolve(".config"));
  }

  /** The XDG specification has an empty or relative value ignored. */
  private static Optional<Path> absolute(String name) {
    try {
      Path path = Path.of(name);
      return path.isAbsolute() ? Optional.of(path) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
