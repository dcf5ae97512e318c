package dev.kiln.toolbox.plots;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the X display works before AWT relies on it.
 *
 * <p>AWT trusts {@code DISPLAY}. If that names a dead server, or the X libraries are missing, even
 * drawing into memory fails, and for the rest of the JVM's life. So another JVM tries first.
 */
public final class Screen {
  private static final String HEADLESS = "java.awt.headless";
  private static final int PATIENCE_SECONDS = 30;

  private static boolean settled;
  private static @Nullable String fault;

  private Screen() {}

  /** Makes AWT headless if the display does not work. Call it before any use of AWT or ImageIO. */
  public static synchronized void settle() {
    if (settled) {
      return;
    }
    if (usesX() && !display().isEmpty() && System.getProperty(HEADLESS) == null) {
      fault = probe();
      if (fault != null) {
        System.setProperty(HEADLESS, "true");
      }
    }
    settled = true;
  }

  /** Why no window can open, if that is known without trying. */
  static synchronized Optional<String> fault() {
    settle();
    if (fault != null) {
      return Optional.of(fault);
    }
    if (Boolean.getBoolean(HEADLESS)) {
      return Optional.of(HEADLESS + " is true");
    }
    return usesX() && display().isEmpty()
        ? Optional.of("there is no display, as DISPLAY is not set")
        : Optional.empty();
  }

  /** Why the display cannot be used, given the exit code of {@link ScreenProbe}. */
  static String describe(int status) {
    return status == ScreenProbe.NO_LIBRARIES
        ? "this Java lacks the X libraries (Debian: openjdk-25-jre, not only the headless package)"
        : "the display " + display() + ", which DISPLAY names, does not answer";
  }

  private static boolean usesX() {
    String system = System.getProperty("os.name");
    return !system.startsWith("Windows") && !system.startsWith("Mac");
  }

  private static String display() {
    return Objects.requireNonNullElse(System.getenv("DISPLAY"), "").strip();
  }

  /** Returns null if the display works, or if the probe cannot run: AWT then decides alone. */
  private static @Nullable String probe() {
    try {
      Path folder = Files.createTempDirectory("kiln-screen");
      try {
        int status = runProbe(folder);
        return status == ScreenProbe.NO_LIBRARIES || status == ScreenProbe.NO_ANSWER
            ? describe(status)
            : null;
      } finally {
        try (Stream<Path> files = Files.walk(folder)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
    } catch (IOException _) {
      return null;
    }
  }

  private static int runProbe(Path folder) throws IOException {
    // A copy of the class, as the toolbox's own jar may be nested in another.
    String name = ScreenProbe.class.getName();
    Path copy = folder.resolve(name.replace('.', '/') + ".class");
    Files.createDirectories(copy.getParent());
    try (InputStream code = ScreenProbe.class.getResourceAsStream("ScreenProbe.class")) {
      Files.copy(Objects.requireNonNull(code), copy);
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(java, "-Xint", "-Xmx32m", "-cp", folder.toString(), name)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    // These may start an agent, or a debugger that waits.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    Process process = builder.start();
    try {
      return process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)
          ? process.exitValue()
          : ScreenProbe.NO_ANSWER;
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while waiting for the display.");
    } finally {
      process.destroyForcibly();
    }
  }
}
