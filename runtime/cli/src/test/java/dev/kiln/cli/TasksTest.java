package dev.kiln.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are those of Unix")
class TasksTest extends Workspace {
  private static final String TASKS =
      """
      import static dev.kiln.tasks.Shell.*;
      import dev.kiln.annotations.*;

      @Task("Builds the project")
      static void build() {
        exec("touch", "built");
      }

      @Task("Runs the tests")
      static void tests(String... args) {
        build();
        exec(List.of("sh", "-c"), args);
        IO.println("passed");
      }

      @Define(name = "size", type = int.class, defaultValue = "1")
      @Task("Runs the benchmarks")
      private static void bench() throws Exception {
        IO.println(TasksDefines.size + " " + mode() + " " + System.getProperty("kiln.threads"));
        mode(Mode.VERBOSE);
        write("timed", "");
        if (TasksDefines.size < 0) throw new IOException("too small");
      }

      static void helper() {}
      """;

  private Outcome kiln(Object... args) {
    return kilnIn("src/deep", Map.of(), args);
  }

  @Test
  void aTaskRunsInTheFolderOfItsFileAndCallsOthers() {
    file("Tasks.java", TASKS);
    file("src/Tasks.java", "class Tasks { not a file of tasks }");

    Outcome outcome = kiln("tests", "touch -- \"$0\"", "--help").succeeds();

    assertThat(outcome.out()).isEqualTo("passed\n");
    assertThat(outcome.err()).isEmpty();
    assertThat(folder.toFile().list()).contains("built", "--help");
  }

  @Test
  void aFailedCommandEndsTheTaskWithItsExitCode() {
    Path tasks = file("Tasks.java", TASKS);

    assertThat(kiln("tests", "exit 7"))
        .isEqualTo(
            new Outcome(
                7,
                "",
                "kiln: The command failed with exit code 7: sh -c 'exit 7'\n  in tests, %s:12\n"
                    .formatted(tasks)));
    Outcome thrown = kiln("-d", "size=-1", "bench");
    assertThat(thrown.status()).isOne();
    assertThat(thrown.err()).contains("IOException: too small", "Tasks.java:22");
  }

  @Test
  void helpListsCommandsAndTasksAndMistakesGetSuggestions() {
    assertThat(kiln("help").succeeds().out()).contains("\n  matrix ", "There is no Tasks.java");
    kiln("--dry", "build").failsWith("There is no command or task 'build'");
    file("Tasks.java", TASKS);

    assertThat(kiln("help").succeeds().out())
        .contains(
            "\n  matrix ",
            """
              bench           Runs the benchmarks
              build           Builds the project
              tests [ARG]...  Runs the tests
            """,
            "--dry")
        .doesNotContain("helper");
    assertThat(kiln("help", "tests").succeeds().out()).contains("Runs the tests");
    assertThat(kiln("help", "run").succeeds().out()).startsWith("Usage: kiln run");
    kiln("run", folder.resolve("Tasks.java")).failsWith("has no main method");
    kiln("biuld").failsWith("Did you mean 'build'?");
    kiln("matrx").failsWith("Did you mean 'matrix'?");
    kiln("helper").failsWith("There is no command or task 'helper'");
    kiln("--dyr", "build").failsWith("Did you mean '--dry'?");
    kiln("build", "--dry").failsWith("takes no arguments", "before its name");
    assertThat(folder.resolve("built")).doesNotExist();
  }

  @Test
  void flagsAndFilesSetTheModeAndADryRunStaysDry() {
    file("Tasks.java", TASKS);
    file("Tasks.kiln.properties", "task-mode=dry\nthreads=1\ndefine.size=5");

    assertThat(kiln("bench").succeeds().out()).isEqualTo("5 DRY 1\n");
    assertThat(kiln("--verbose", "--dry", "tests", "exit 1").succeeds().out()).contains("passed");
    assertThat(folder.toFile().list()).doesNotContain("built", "timed");

    assertThat(kiln("--verbose", "--threads=2", "bench").out()).isEqualTo("5 VERBOSE 2\n");
    assertThat(kiln("--silent", "--threads", "all", "bench").out()).isEqualTo("5 SILENT null\n");
    assertThat(folder.resolve("timed")).exists();
  }

  @Test
  void aBadTaskIsAnErrorOnItsLine() {
    file(
        "Tasks.java",
        """
        import dev.kiln.annotations.Task;
        class Tasks {
          @Task("") static void run() {}
          @Task("") void instance() {}
          @Task("") static int result() { return 0; }
          @Task("") static void number(int n) {}
          @Task("") static void twice() {}
          @Task("") static void twice(String[] args) {}
          static class Inner { @Task("") static void nested() {} }
        }
        """);

    Outcome outcome = kiln("help");

    assertThat(outcome.status()).isOne();
    assertThat(outcome.out()).contains("\n  matrix ");
    assertThat(outcome.err())
        .contains(
            "Tasks.java:3: error: [TASK_NAME] 'kiln run' is a built-in command.",
            "Tasks.java:4: error: [TASK_SIGNATURE] Declare this task as 'static void instance()'",
            "Tasks.java:5: error: [TASK_SIGNATURE]",
            "Tasks.java:6: error: [TASK_SIGNATURE]",
            "Tasks.java:8: error: [TASK_NAME] There is a task 'twice' already.",
            "Tasks.java:9: error: [TASK_SIGNATURE] Move this task");
  }

  @Test
  void listingTasksRunsNoneOfTheirCode() {
    file(
        "Tasks.java",
        """
        class Tasks {
          static { System.out.println("initialised"); }
          @dev.kiln.annotations.Task("Is listed") static void one() {}
        }
        """);

    assertThat(kiln("help").succeeds().out()).contains("Is listed").doesNotContain("initialised");
    assertThat(kiln("one").succeeds().out()).isEqualTo("initialised\n");
    assertThat(
            ScopedValue.where(Host.SUBSTITUTE, new Host(folder, Map.of()))
                .call(
                    () ->
                        TaskFile.claims("one")
                            && !TaskFile.claims("./one")
                            && !TaskFile.claims("two")))
        .as("a task goes before a script of its name")
        .isTrue();
  }

  @Test
  void aTaskCanStandForACommandOfKiln() {
    file(
        "Tasks.java",
        """
        import static dev.kiln.tasks.Shell.*;
        @dev.kiln.annotations.Task("Computes the matrix")
        static void build() {
          kiln("matrix", "points.csv", "--kernel", "euclidean", "-o", "distances.csv");
        }
        void main() {}
        """);
    file("points.csv", "0,0\n3,4\n");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    withLauncher(
        "exec '%s' -cp '%s' %s \"$@\" >log 2>&1"
            .formatted(java, System.getProperty("java.class.path"), Main.class.getName()),
        () -> kiln("build").succeeds());

    assertThat(folder.resolve("distances.csv")).hasContent("0.0,5.0\n5.0,0.0");
  }

  @Test
  void aScriptTakesTheSameStepsAsATask() {
    Path script =
        file(
            "install",
            """
            #!/usr/bin/env kiln
            import static dev.kiln.tasks.Shell.*;
            void main(String[] args) {
              inFolder(args[0], () -> {
                int id = 0;
                while (exists("tool" + id)) id++;
                exec("mkdir", "-p", "tool" + id + "/src");
                inFolder("tool" + id + "/src", () -> exec("touch", exe("tool")));
                move(exe("tool" + id + "/src/tool"), exe("bin/tool"));
                exec("sh", "-c", "exit 4");
              });
            }
            """);
    file("tool0/old", "");

    kiln("--dry", script, folder).succeeds();
    assertThat(folder.resolve("tool1")).doesNotExist();

    assertThat(kiln("run", script, folder).status()).isEqualTo(4);
    assertThat(folder.resolve("tool1/src")).isEmptyDirectory();
    assertThat(folder.resolve("bin/tool")).exists();
  }
}
