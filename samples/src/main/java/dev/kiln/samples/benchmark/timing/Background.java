package dev.kiln.samples.benchmark.timing;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What this JVM's other threads are doing that will make a call faster. */
final class Background {
  private static final Path THREADS = Path.of("/proc/self/task");

  private Background() {}

  /** Kiln's background thread waits, with no time limit, only when it has nothing to warm. */
  static boolean isKilnWarmingUp() {
    Thread[] threads = new Thread[2 * Thread.activeCount()];
    for (int i = Thread.enumerate(threads) - 1; i >= 0; i--) {
      Thread.State state = threads[i].getState();
      if (threads[i].getName().startsWith("kiln-warm-up") && state != Thread.State.WAITING) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether C2 is at work, as far as Linux tells. The JVM's own meter moves only when a method is
   * done, and on a slow CPU one vector method can take seconds.
   */
  static boolean isCompiling() {
    if (!Files.isDirectory(THREADS)) {
      return false;
    }
    try (DirectoryStream<Path> threads = Files.newDirectoryStream(THREADS)) {
      for (Path thread : threads) {
        // The name is cut to 15 letters, and R is the state of running.
        if (Files.readString(thread.resolve("stat")).contains("(C2 CompilerThre) R")) {
          return true;
        }
      }
      return false;
    } catch (IOException | DirectoryIteratorException threadHasEnded) {
      // The rest were not seen, so the caller must ask again.
      return true;
    }
  }
}
