package dev.kiln.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a whole process: missing drivers, memory, signals, exit, and a simulator. */
@EnabledOnOs(OS.LINUX)
class ProcessTest {
  private static final Path ROOT = Path.of(System.getProperty("kiln.root"));
  private static final Path OCLGRIND = Path.of("/usr/lib/oclgrind/liboclgrind-rt.so");
  private static final String ALLOW = "--enable-native-access=ALL-UNNAMED";
  private static final String PROGRAMS = Programs.class.getName();

  @TempDir Path folder;

  @Test
  void withoutADriverTheErrorSaysHowToGetOne() throws Exception {
    String empty = Files.createDirectory(folder.resolve("vendors")).toString();
    assertThat(java(Map.of("OCL_ICD_VENDORS", empty), ALLOW, PROGRAMS, "ask"))
        .contains(
            "[java]", "The opencl back end cannot run: there is no OpenCL", "pocl-opencl-icd");
  }

  @Test
  void aWrongLibraryAndDeniedAccessAreNamed() throws Exception {
    assertThat(java(Map.of(), ALLOW, "-Dkiln.opencl.library=libm.so.6", PROGRAMS, "ask"))
        .contains("libm.so.6 has no clGetPlatformIDs");
    assertThat(java(Map.of(), "--illegal-native-access=deny", PROGRAMS, "ask")).contains(ALLOW);
  }

  @Test
  void aKernelBuildsInALocaleWithDigitsOfItsOwn() throws Exception {
    Drivers.assumeOne();
    assertThat(java(Map.of(), ALLOW, "-Duser.language=fa", PROGRAMS, "dot")).isEqualTo("25.0\n");
  }

  @Test
  void tenThousandCallsLeaveMemoryFlat() throws Exception {
    Drivers.assumeOne();
    String printed =
        java(Map.of(), ALLOW, "-Xms32m", "-Xmx32m", "-XX:+AlwaysPreTouch", PROGRAMS, "repeat");
    // Leaking even the buffers of one call in ten would come to 30 MB.
    assertThat(Long.parseLong(printed.strip().replaceAll("(?s).*grew ", ""))).isLessThan(2048);
  }

  @Test
  void theJvmKeepsItsSignalsAndCanExitDuringAJob() throws Exception {
    Drivers.assumeOne();
    assertThat(java(Map.of(), ALLOW, PROGRAMS, "exit")).isEqualTo("same handlers: true\n");
  }

  @Test
  void aSampleOfTheSuiteIsCleanUnderOclgrind() throws Exception {
    assertThat(simulate(PROGRAMS, "race")).as("a race is seen").contains("data race");
    assertThat(simulate("dev.kiln.conformance.DeviceSample", "0", "5")).isEmpty();
  }

  /** Runs a program with Oclgrind as its OpenCL library, and returns Oclgrind's complaints. */
  private String simulate(String... program) throws IOException, InterruptedException {
    assumeTrue(Files.exists(OCLGRIND), "Oclgrind is not installed");
    Path log = Files.createTempFile(folder, "oclgrind", ".log");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                ALLOW, "-Dkiln.opencl.library=" + OCLGRIND, "-Dkiln.conformance.device=opencl"));
    arguments.addAll(List.of(program));
    java(
        Map.of(
            "OCLGRIND_DATA_RACES", "1",
            "OCLGRIND_UNIFORM_WRITES", "1",
            "OCLGRIND_CHECK_API", "1",
            "OCLGRIND_LOG", log.toString()),
        arguments.toArray(String[]::new));
    return Files.readString(log);
  }

  /** Returns all that a JVM printed, and fails unless it ended normally. */
  private String java(Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    // The real provider comes before the spy.
    String classPath =
        String.join(
            File.pathSeparator,
            ROOT.resolve("runtime/opencl/src/main/resources").toString(),
            System.getProperty("java.class.path"),
            ROOT.resolve("runtime/core/target/test-classes").toString());
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", classPath));
    command.addAll(List.of(arguments));
    Path output = Files.createTempFile(folder, "java", ".out");
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("KILN_BACKEND");
    builder.environment().putAll(environment);
    Process process = builder.redirectOutput(output.toFile()).start();
    try {
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("it ends").isTrue();
      assertThat(process.exitValue()).as(Files.readString(output)).isZero();
      return Files.readString(output);
    } finally {
      process.destroyForcibly();
    }
  }
}
