package dev.kiln.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kiln.spi.Cpu;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What a program printed in a JVM of its own, for behaviour that depends on flags or on the JIT.
 */
record ChildJvm(String out, String err) {
  static final String VECTORS = "--add-modules=jdk.incubator.vector";

  /** Only there to end a hang. */
  private static final int LIMIT_MINUTES = 15;

  /**
   * Flags for the register tiles that this JVM does not use, on narrower vectors: AVX2's beside
   * AVX-512, and NEON's beside AVX2. It skips the test on a CPU that has no such flags.
   */
  static String[] otherTiles(String... more) {
    assumeTrue(List.of("amd64", "x86_64").contains(System.getProperty("os.arch")), "not on x86");
    Stream<String> tiles =
        Cpu.HAS_32_REGISTERS
            ? Stream.of(VECTORS, "-XX:UseAVX=2")
            : Stream.of(VECTORS, "-XX:MaxVectorSize=16", "-Dkiln.registers=32");
    return Stream.concat(tiles, Stream.of(more)).toArray(String[]::new);
  }

  /** Runs a main class of the tests, and fails unless it exits normally. */
  static ChildJvm run(Class<?> main, String... flags) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-ea", "-XX:-OmitStackTraceInFastThrow", "-XX:+UseSerialGC"));
    command.addAll(List.of(flags));
    command.add("-Dkiln.root=" + System.getProperty("kiln.root"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Path out = Files.createTempFile("kiln", ".out");
    Path err = Files.createTempFile("kiln", ".err");
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().remove("KILN_BACKEND");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)).as("it ends").isTrue();
      ChildJvm child = new ChildJvm(Files.readString(out), Files.readString(err));
      assertThat(process.exitValue()).as("%s%s", child.out(), child.err()).isZero();
      return child;
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Kiln's own lines on standard error. */
  List<String> notices() {
    return err.lines().filter(line -> line.startsWith("kiln:")).toList();
  }
}
