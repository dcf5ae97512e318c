package dev.kiln.cli.source;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** Where a user's caches belong. The launchers follow the same rules for the JVM's. */
final class CacheFolder {
  private CacheFolder() {}

  static Path ofUser() {
    String chosen = System.getProperty("kiln.cache");
    return chosen != null
        ? Path.of(chosen)
        : of(System.getenv(), System.getProperty("os.name"), System.getProperty("user.home"));
  }

  static Path of(Map<String, String> environment, String system, String userHome) {
    Path home = absolute(environment, "HOME").orElse(Path.of(userHome));
    Path usual;
    if (system.startsWith("Windows")) {
      usual = absolute(environment, "LOCALAPPDATA").orElse(home.resolve("AppData", "Local"));
    } else {
      usual = home.resolve(system.startsWith("Mac") ? "Library/Caches" : ".cache");
    }
    return absolute(environment, "XDG_CACHE_HOME").orElse(usual).resolve("kiln");
  }

  /** The XDG specification has an empty or relative path ignored. */
  private static Optional<Path> absolute(Map<String, String> environment, String variable) {
    return Optional.ofNullable(environment.get(variable)).map(Path::of).filter(Path::isAbsolute);
  }
}
