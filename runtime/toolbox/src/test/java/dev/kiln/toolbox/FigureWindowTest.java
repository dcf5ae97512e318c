package dev.kiln.toolbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class FigureWindowTest {
  private static final Path JDK = Path.of(System.getProperty("java.home"));

  @TempDir Path folder;

  /** An X server of the test's own, on a display that it found free. */
  private record Xvfb(Process process, String display) implements AutoCloseable {
    static Xvfb start() throws IOException {
      assumeTrue(Files.exists(JDK.resolve("lib/libawt_xawt.so")), "This JDK is headless.");
      Process process;
      try {
        process =
            new ProcessBuilder(
                    "Xvfb",
                    "-displayfd",
                    "1",
                    "-nolisten",
                    "tcp",
                    "-noreset",
                    "-screen",
                    "0",
                    "800x800x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
      } catch (IOException _) {
        return abort("Xvfb is not installed.");
      }
      String number = process.inputReader().readLine();
      assertThat(number).as("the display of Xvfb").isNotNull();
      return new Xvfb(process, ":" + number);
    }

    @Override
    public void close() {
      process.destroy();
      process.onExit().join();
    }
  }

  @Test
  void aWindowIsRedrawnResizedAndClosedAndThenTheJvmEnds() throws Exception {
    try (Xvfb server = Xvfb.start()) {
      assertThat(run(program(server.display())).lines())
          .containsExactly(
              "000000",
              "333333",
              "cccccc",
              "cccccc",
              "Grey 0.8 is open: true",
              "Open: false",
              "Open: false");
    }
  }

  @Test
  void withoutADisplayOnlyTheWindowFails() throws Exception {
    onlyTheWindowFails(program(""), "DISPLAY is not set");
  }

  @Test
  void withADeadDisplayOnlyTheWindowFails() throws Exception {
    Xvfb server = Xvfb.start();
    server.close();

    onlyTheWindowFails(program(server.display()), server.display() + ", which DISPLAY names");
  }

  @Test
  void withoutTheXLibrariesOnlyTheWindowFails() throws Exception {
    // The loader finds this before the system's library, and cannot load it.
    Path libraries = Files.createDirectory(folder.resolve("libraries"));
    Files.writeString(libraries.resolve("libXtst.so.6"), "not a library");
    try (Xvfb server = Xvfb.start()) {
      ProcessBuilder program = program(server.display());
      program.environment().put("LD_LIBRARY_PATH", libraries.toString());

      onlyTheWindowFails(program, "lacks the X libraries");
    }
  }

  @Test
  void withoutFontsTheErrorSaysWhatToInstall() throws Exception {
    Path config = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    ProcessBuilder program = program("", "-Duser.home=" + folder);
    program.environment().put("FONTCONFIG_FILE", config.toString());

    assertThat(run(program)).contains("found no font", "fonts-dejavu-core");
  }

  private void onlyTheWindowFails(ProcessBuilder program, String reason) throws Exception {
    assertThat(run(program)).startsWith("Cannot open a window: ").contains(reason).hasLineCount(1);
    assertThat(folder.resolve("figure.png")).isNotEmptyFile();
    assertThat(folder.resolve("figure.svg")).content().contains(">Grey 0.0<");
  }

  private ProcessBuilder program(String display, String... options) {
    List<String> command =
        new ArrayList<>(List.of(JDK.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(options));
    command.addAll(
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            WindowProgram.class.getName(),
            folder.toString()));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().compute("DISPLAY", (_, _) -> display.isEmpty() ? null : display);
    return builder;
  }

  private String run(ProcessBuilder program) throws Exception {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process = program.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the JVM has ended").isTrue();
      assertThat(process.exitValue()).as(Files.readString(err)).isZero();
      return Files.readString(out);
    } finally {
      process.destroyForcibly();
    }
  }
}
