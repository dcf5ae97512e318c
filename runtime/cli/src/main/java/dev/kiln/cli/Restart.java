package dev.kiln.cli;

import dev.kiln.processor.config.Setting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Asks for the command to run again in another JVM. TornadoVM needs options that the launcher
 * gives; that reads no configuration file, so it is told through {@code KILN_BACKEND}.
 */
final class Restart extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final String LAUNCHER = "kiln.launcher";

  private final String backend;

  private Restart(String backend) {
    this.backend = backend;
  }

  static void ifNeededFor(Setting backend) {
    if (backend.value().startsWith("tornado")
        && backend.layer().isFile()
        && System.getProperty(LAUNCHER) != null) {
      throw new Restart(backend.value());
    }
  }

  /** Runs the launcher with the same arguments and streams, and returns its exit code. */
  int run(String[] args, Streams streams) {
    List<String> command = new ArrayList<>(List.of(args));
    command.addFirst(System.getProperty(LAUNCHER));
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put("KILN_BACKEND", backend);
    try {
      Process process = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      return process.waitFor();
    } catch (IOException e) {
      streams.tell("Cannot start again for the " + backend + " back end: " + e.getMessage());
      return Failures.FAILED;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Failures.INTERRUPTED;
    }
  }
}
