package dev.kiln.tasks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** A program with its arguments, and the folder to start it in. */
record Command(List<String> words, Path folder) {
  // As a shell reports them.
  private static final int CANNOT_START = 126;
  private static final int NOT_FOUND = 127;

  Command {
    if (words.isEmpty() || words.getFirst().isBlank()) {
      throw new IllegalArgumentException("A command starts with the name of a program.");
    }
  }

  /** Joins words so that a reader can tell where each ends. */
  static String quote(List<String> words) {
    return words.stream()
        .map(w -> w.matches("[^\\s'\"]+") ? w : "'" + w.replace("'", "'\\''") + "'")
        .collect(joining(" "));
  }

  void run() {
    await(start(Redirect.INHERIT));
  }

  String capture() {
    Process process = start(Redirect.PIPE);
    try (InputStream out = process.getInputStream()) {
      String text =
          new String(out.readAllBytes(), Charset.forName(System.getProperty("native.encoding")));
      await(process);
      int end = text.length();
      while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
        end--;
      }
      return text.substring(0, end);
    } catch (IOException e) {
      process.destroy();
      throw new UncheckedIOException("Cannot read the output of " + this + ".", e);
    }
  }

  private Process start(Redirect output) {
    List<String> resolved = new ArrayList<>(words);
    resolved.set(
        0,
        Programs.ofThisSystem()
            .find(words.getFirst(), folder)
            .orElseThrow(this::noProgram)
            .toString());
    System.out.flush();
    try {
      ProcessBuilder builder = new ProcessBuilder(resolved);
      // Maven and Gradle then take a JDK that is new enough for Kiln, whatever the default is.
      builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
      return builder.directory(folder.toFile()).inheritIO().redirectOutput(output).start();
    } catch (IOException e) {
      throw new CommandFailedException(
          "Cannot start %s: %s".formatted(this, e.getMessage()), CANNOT_START);
    }
  }

  private CommandFailedException noProgram() {
    String program = words.getFirst();
    boolean isPath = Programs.isPath(program);
    if (isPath && Files.exists(folder.resolve(program))) {
      return new CommandFailedException(
          "Cannot start '%s': it is not an executable file.".formatted(program), CANNOT_START);
    }
    return new CommandFailedException(
        "There is no program '%s' %s.%s"
            .formatted(
                program,
                isPath ? "in " + folder : "on the PATH",
                program.contains(" ") ? " Give each argument as a string of its own." : ""),
        NOT_FOUND);
  }

  private void await(Process process) {
    // A signal to this process alone must not leave the command running.
    Thread stopper = new Thread(() -> stop(process));
    Runtime.getRuntime().addShutdownHook(stopper);
    try {
      int code = process.waitFor();
      if (code != 0) {
        throw new CommandFailedException(
            "The command failed with exit code %d: %s".formatted(code, this), code);
      }
    } catch (InterruptedException e) {
      stop(process);
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while running " + this);
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(stopper);
      } catch (IllegalStateException _) {
        // The JVM is ending, and the hook has begun.
      }
    }
  }

  private static void stop(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    children.forEach(ProcessHandle::destroy);
  }

  @Override
  public String toString() {
    return quote(words);
  }
}
