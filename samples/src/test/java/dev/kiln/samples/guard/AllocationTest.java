package dev.kiln.samples.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Warm vector code must not allocate: where C2 cannot keep a vector in registers, a kernel is ten
 * times slower. Nothing here is timed, so the load on the machine does not matter.
 */
class AllocationTest {
  /** Only there to end a hang. */
  private static final int LIMIT_MINUTES = 30;

  @TempDir static Path folder;

  private static final List<Process> STARTED = new ArrayList<>();
  private static Jvm crowd;
  private static Jvm doubles;
  private static Jvm samples;

  private record Jvm(Process process, Path output) {
    List<String> verdicts() throws IOException, InterruptedException {
      assertThat(process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)).as("it ends").isTrue();
      assertThat(process.exitValue()).as(Files.readString(output)).isZero();
      return Files.readAllLines(output).stream()
          .filter(line -> !line.startsWith("WARNING"))
          .toList();
    }
  }

  /** Each JVM keeps one core busy, so they run side by side. */
  @BeforeAll
  static void startAll() throws IOException {
    crowd = start(List.of(), "crowd");
    doubles = start(List.of(), "doubles");
    samples = start(KernelFiles.SAMPLES);
  }

  @AfterAll
  static void stopAll() {
    STARTED.forEach(Process::destroyForcibly);
  }

  @Test
  void fiftyKernelsInOneJvmAreCleanAndSoIsABodyOf200Operations() throws Exception {
    assertThat(crowd.verdicts())
        .allMatch(line -> line.startsWith(Watch.CLEAN))
        .hasSizeGreaterThanOrEqualTo(50)
        .contains(Watch.CLEAN + "gaussian in F32", Watch.CLEAN + "twoHundredOperations in F32");
  }

  @Test
  void theStandardKernelsAreCleanInDouble() throws Exception {
    assertThat(doubles.verdicts())
        .allMatch(line -> line.startsWith(Watch.CLEAN))
        .hasSizeGreaterThanOrEqualTo(28);
  }

  @Test
  void theSamplesAreClean() throws Exception {
    List<String> verdicts = samples.verdicts();

    assertThat(verdicts)
        .allMatch(line -> line.startsWith(Watch.CLEAN))
        .contains(
            Watch.CLEAN + "SeriesShapes.shapeDistance in F64",
            Watch.CLEAN + "Mandelbrot.escapeTime in F32",
            Watch.CLEAN + "NBody.kick");
    assertThat(
            verdicts.stream().map(line -> line.replaceFirst(" in F\\d+$", "")).distinct().count())
        .isEqualTo(KernelFiles.SAMPLES.count());
  }

  @Test
  void loopsWithMasksAreClean() throws Exception {
    assertThat(start(KernelFiles.SHAPES).verdicts())
        .allMatch(line -> line.startsWith(Watch.CLEAN))
        .hasSizeGreaterThan((int) KernelFiles.SHAPES.count());
  }

  @Test
  void theFunctionsOfAnArrayAllocateOnlyTheirResults() throws Exception {
    assertThat(start(List.of(), "functions").verdicts())
        .allMatch(line -> line.startsWith(Watch.CLEAN))
        .hasSize(6);
  }

  @Test
  void aStoredMaskIsNotBoxedWhereC2LeavesTheJdksStoreACall() throws Exception {
    List<String> flags =
        List.of(
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=dontinline,jdk.incubator.vector.AbstractMask::intoArray");

    assertThat(start(flags, "wave").verdicts()).containsExactly(Watch.CLEAN + "wave in F32");
  }

  @Test
  void aKernelIsCaughtWhenOneOperationIsNotInlined() throws Exception {
    Jvm spoilt =
        start(
            List.of(
                "-XX:CompileCommand=quiet",
                "-XX:CompileCommand=dontinline,jdk.incubator.vector.FloatVector::fma"),
            "dot");

    assertThat(spoilt.verdicts())
        .singleElement()
        .asString()
        .startsWith(Watch.ALLOCATES + "dot in F32");
  }

  private static Jvm start(KernelFiles files) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(files.name()));
    files.compile(classes);
    return start(List.of(), "files", files.name(), classes.toString());
  }

  private static Jvm start(List<String> flags, String... subjects) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // With -Xbatch a thread waits for the compiler, so a count of calls decides what is compiled.
    command.addAll(List.of("--add-modules=jdk.incubator.vector", "-Xbatch", "-XX:+UseSerialGC"));
    command.addAll(
        List.of(
            "-Dkiln.warmup=false",
            "-Dkiln.threads=1",
            "-Dkiln.root=" + System.getProperty("kiln.root")));
    command.addAll(flags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Watch.class.getName()));
    command.addAll(List.of(subjects));
    Path output = Files.createTempFile(folder, "verdicts", ".txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    STARTED.add(process);
    return new Jvm(process, output);
  }
}
