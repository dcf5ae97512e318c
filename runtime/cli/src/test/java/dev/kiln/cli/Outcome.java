package dev.kiln.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.util.Properties;
import java.util.stream.Stream;

/** What a command did when run in this JVM. */
record Outcome(int status, String out, String err) {
  /** Runs {@code kiln} with its output piped. */
  static Outcome kiln(Object... args) {
    return onTerminal(0, args);
  }

  static Outcome onTerminal(int width, Object... args) {
    StringWriter out = new StringWriter();
    ByteArrayOutputStream programOut = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream original = System.out;
    // The command keeps its settings in system properties, for as long as its JVM lives.
    Properties properties = System.getProperties();
    System.setProperties((Properties) properties.clone());
    System.setOut(new PrintStream(programOut, true, UTF_8));
    try {
      int status =
          Main.run(
              new Streams(out, new PrintStream(err, true, UTF_8), width, 0),
              Stream.of(args).map(String::valueOf).toArray(String[]::new));
      return new Outcome(status, out + programOut.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(original);
      System.setProperties(properties);
    }
  }

  Outcome succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  /** Asserts a failure with no output, and one message that holds every phrase. */
  void failsWith(String... phrases) {
    assertThat(status).isNotZero();
    assertThat(out).isEmpty();
    assertThat(err).startsWith("kiln: ").hasLineCount(1).contains(phrases);
    assertThat(err).doesNotContain("Internal error");
  }

  double[][] matrix() {
    return succeeds()
        .out()
        .lines()
        .map(line -> Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  /** Asserts that the printed matrix is right to 1e-12. */
  void prints(double[]... expected) {
    double[][] actual = matrix();
    assertThat(actual).hasNumberOfRows(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i]).as("row %d", i).containsExactly(expected[i], within(1e-12));
    }
  }

  static double[] row(double... values) {
    return values;
  }
}
