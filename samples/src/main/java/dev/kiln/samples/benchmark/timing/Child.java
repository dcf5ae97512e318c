package dev.kiln.samples.benchmark.timing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** A process that answers each line that it is sent with one that starts with {@link #RESULT}. */
final class Child implements AutoCloseable {
  /** Marks the answer, among whatever else the child's libraries print. */
  static final String RESULT = "result: ";

  private final String name;
  private final Process process;
  private final BufferedReader replies;
  private final StringBuilder printed = new StringBuilder();

  Child(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // Some machines pin OpenBLAS to an older CPU's kernel, which would handicap the peers.
    builder.environment().remove("OPENBLAS_CORETYPE");
    builder.environment().remove("OPENBLAS_L2_SIZE");
    // It then prints the kernel that it chose.
    builder.environment().put("OPENBLAS_VERBOSE", "2");
    name = command.getFirst();
    process = builder.start();
    replies = process.inputReader(UTF_8);
  }

  /**
   * Runs a command to its end, and returns what it printed.
   *
   * @throws IOException if it does not start or does not succeed
   */
  static String run(List<String> command) throws IOException, InterruptedException {
    try (Child child = new Child(command)) {
      child.process.getOutputStream().close();
      String output = child.replies.readAllAsString();
      if (child.process.waitFor() != 0) {
        throw new IOException(
            "%s ended with code %d:%n%s".formatted(child.name, child.process.exitValue(), output));
      }
      return output;
    }
  }

  /** The rest of the first line that starts with a prefix. */
  static Optional<String> after(String prefix, String output) {
    return output
        .lines()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()).strip())
        .findFirst();
  }

  /** Sends a line, and waits for the answer. Kiln's notices are passed on. */
  String ask(String request) throws IOException {
    Writer requests = process.outputWriter(UTF_8);
    requests.write(request + "\n");
    requests.flush();
    for (String line = replies.readLine(); line != null; line = replies.readLine()) {
      if (line.startsWith(RESULT)) {
        return line.substring(RESULT.length());
      }
      if (line.startsWith("kiln:")) {
        System.err.println(line);
      }
      printed.append(line).append('\n');
    }
    throw new IOException("%s ended without a result:%n%s".formatted(name, printed));
  }

  /** Waits for its end, so that giving back its memory does not disturb the next measurement. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
