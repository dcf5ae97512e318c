package dev.kiln.cli;

import java.nio.file.Path;
import java.util.Map;

/** The current folder and the environment variables, which a JVM cannot change for a test. */
record Host(Path folder, Map<String, String> variables) {
  static final ScopedValue<Host> SUBSTITUTE = ScopedValue.newInstance();

  static Host current() {
    return SUBSTITUTE.isBound()
        ? SUBSTITUTE.get()
        : new Host(Path.of("").toAbsolutePath(), System.getenv());
  }
}
