package dev.kiln.tasks;

import static dev.kiln.tasks.Shell.capture;
import static dev.kiln.tasks.Shell.copy;
import static dev.kiln.tasks.Shell.exec;
import static dev.kiln.tasks.Shell.exists;
import static dev.kiln.tasks.Shell.inFolder;
import static dev.kiln.tasks.Shell.makeFolder;
import static dev.kiln.tasks.Shell.move;
import static dev.kiln.tasks.Shell.path;
import static dev.kiln.tasks.Shell.remove;
import static dev.kiln.tasks.Shell.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiln.tasks.Shell.Mode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are those of Unix")
class ShellTest {
  @TempDir Path root;

  @Test
  void argumentsReachTheProgramAsTheyAre() throws IOException {
    run(
        Mode.SILENT,
        () ->
            assertThat(capture("printf", "[%s]\n\n", "a b", "*", "$HOME;", ""))
                .isEqualTo("[a b]\n\n[*]\n\n[$HOME;]\n\n[]"));
  }

  @Test
  void aCommandGetsThisJdk() {
    assertThat(capture("printenv", "JAVA_HOME")).isEqualTo(System.getProperty("java.home"));
  }

  @Test
  void aFailedCommandCarriesItsExitCode() throws IOException {
    run(
        Mode.SILENT,
        () -> {
          write("plain", "");
          fails(3, "failed with exit code 3: sh -c 'exit 3'", "sh", "-c", "exit 3");
          fails(127, "There is no program 'no-such-program' on the PATH.", "no-such-program");
          fails(127, "Give each argument as a string of its own.", "sh -c true");
          fails(126, "it is not an executable file", "./plain");
          assertThatThrownBy(() -> capture("false")).isInstanceOf(CommandFailedException.class);
          assertThatIllegalArgumentException().isThrownBy(Shell::exec);
        });
  }

  @Test
  void workInAFolderEndsWhereItBeganEvenIfItThrows() throws IOException {
    run(
        Mode.SILENT,
        () -> {
          makeFolder("a/b");
          inFolder("a", () -> inFolder("b", () -> exec(List.of("touch"), "made")));
          assertThatThrownBy(() -> inFolder("a", () -> exec("false")))
              .hasMessageContaining("false");
          assertThatThrownBy(() -> inFolder("c", () -> {})).hasMessageContaining("there is no");
          assertThat(path("x")).isEqualTo(root.resolve("x"));
        });
    assertThat(root.resolve("a/b/made")).exists();
  }

  @Test
  void filesAndFoldersAreCopiedMovedAndRemoved() throws IOException {
    run(
        Mode.SILENT,
        () -> {
          write("src/deep/run", "#!/bin/sh\necho new");
          exec("chmod", "+x", "src/deep/run");
          write("out/deep/run", "old");
          write("out/kept", "kept");
          copy("src", "out");
          assertThat(capture("out/deep/run")).isEqualTo("new");
          copy("out/kept", "src");
          move("src/kept", "new/name");
          move("out", "renamed");
          move("renamed", "new");
          remove("src");
          remove("src");
        });
    assertThat(root.toFile().list()).containsExactly("new");
    assertThat(root.resolve("new").toFile().list())
        .containsExactlyInAnyOrder("name", "kept", "deep");
    assertThat(root.resolve("new/name")).hasContent("kept");
  }

  @Test
  void aMistakenStepLosesNothing() throws IOException {
    run(
        Mode.SILENT,
        () -> {
          write("a/b/file", "text");
          Files.createSymbolicLink(path("link"), path("a"));
          assertThatThrownBy(() -> copy("a", "link/b/c")).hasMessageContaining("into itself");
          assertThatThrownBy(() -> move("a", "a")).hasMessageContaining("into itself");
          assertThatThrownBy(() -> move("a/b", "a")).hasMessageContaining("in there already");
          assertThatThrownBy(() -> move("none", "a")).hasMessageContaining("there is no");
          assertThatThrownBy(() -> makeFolder("a/b/file")).hasMessageContaining("is in the way");
          for (String name : List.of("", ".", "..")) {
            assertThatIllegalArgumentException()
                .isThrownBy(() -> inFolder("a/b", () -> remove(name)));
          }
          copy("a/b/file", "a/b");
          remove("link");
        });
    assertThat(root.resolve("a/b/file")).hasContent("text");
  }

  @Test
  void verboseShowsEachStepAndSilentNone() throws IOException {
    assertThat(run(Mode.VERBOSE, () -> exec("touch", "a b"))).isEqualTo("[run] touch 'a b'\n");
    assertThat(run(Mode.SILENT, () -> move("a b", "c"))).isEmpty();
    assertThat(root.toFile().list()).containsExactly("c");
  }

  @Test
  void dryShowsEachStepAndChangesNothing() throws IOException {
    Files.writeString(root.resolve("old"), "text");

    String shown =
        run(
            Mode.DRY,
            () -> {
              makeFolder("a");
              inFolder("a", () -> exec("touch", "b"));
              assertThat(capture("touch", "c")).isEmpty();
              write("old", "new");
              copy("old", "d");
              move("old", "e");
              remove("old");
              Shell.kiln("run", "Foo.java");
              assertThat(exists("old")).isTrue();
            });

    assertThat(shown.lines().map(line -> line.substring("[dry] ".length())))
        .containsExactly(
            "make folder a",
            "touch b",
            "touch c",
            "write old",
            "copy old d",
            "move old e",
            "remove old",
            "kiln run Foo.java");
    assertThat(root.toFile().list()).containsExactly("old");
    assertThat(root.resolve("old")).hasContent("text");
  }

  @Test
  void onWindowsAProgramNeedsOneOfItsSuffixes() throws IOException {
    for (String name : List.of("mvn", "mvn.cmd")) {
      assertThat(Files.createFile(root.resolve(name)).toFile().setExecutable(true)).isTrue();
    }
    Programs windows = new Programs(List.of(root.toString()), List.of(".exe", ".cmd"));

    assertThat(windows.find("mvn", root)).contains(root.resolve("mvn.cmd"));
    assertThat(windows.find("mvn.cmd", root)).contains(root.resolve("mvn.cmd"));
    assertThat(Shell.which("sh")).isPresent();
    assertThat(Shell.which("no-such-program")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, LINUX, tool",
    "Mac OS X, MACOS, tool",
    "Windows 11, WINDOWS, tool.exe",
    "FreeBSD, OTHER, tool"
  })
  void knowsTheSystemAndItsNamesForPrograms(String name, Shell.Os os, String program) {
    String real = System.setProperty("os.name", name);
    try {
      assertThat(Shell.os()).isEqualTo(os);
      assertThat(Shell.exe("tool")).isEqualTo(program);
    } finally {
      System.setProperty("os.name", real);
    }
  }

  @Test
  void aSlashAtTheEndNamesAFolder() throws IOException {
    run(
        Mode.SILENT,
        () -> {
          write("f.txt", "text");
          copy("f.txt", "dist/");
          copy("f.txt", "dot/.");
          assertThatThrownBy(() -> copy("dist/f.txt", "f.txt/")).hasMessageContaining("in the way");
          assertThatThrownBy(() -> move("absent", "none/")).hasMessageContaining("there is no");
          assertThatIllegalArgumentException().isThrownBy(() -> write("none/", ""));
          move("f.txt", "a/b/");
        });

    for (String name : List.of("dist", "dot", "a/b")) {
      assertThat(root.resolve(name).resolve("f.txt")).hasContent("text");
    }
    assertThat(root.resolve("none")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"out/*.txt, wildcards", "*/a.txt, wildcards", "out/?.txt, wildcards", "~/a, home"})
  void whatAShellWouldExpandIsRefused(String name, String reason) throws IOException {
    run(Mode.SILENT, () -> write("out/a.txt", ""));
    List<Shell.Work<IOException>> steps =
        List.of(
            () -> remove(name),
            () -> assertThat(exists(name)).isFalse(),
            () -> copy(name, "dist/"),
            () -> move("out/a.txt", name),
            () -> makeFolder(name),
            () -> write(name, ""));

    for (Mode mode : List.of(Mode.SILENT, Mode.DRY)) {
      for (Shell.Work<IOException> step : steps) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> run(mode, step))
            .withMessageContaining(reason);
      }
    }
  }

  @Test
  void aFileMayHaveAWildcardInItsName() throws IOException {
    Path odd = Files.createDirectory(root.resolve("why?"));

    run(Mode.SILENT, () -> write("why?/because", "so"));
    assertThat(odd.resolve("because")).hasContent("so");
    run(Mode.SILENT, () -> remove("why?"));
    assertThat(odd).doesNotExist();
  }

  private static void fails(int code, String message, String... command) {
    assertThatExceptionOfType(CommandFailedException.class)
        .isThrownBy(() -> exec(command))
        .withMessageContaining(message)
        .satisfies(failure -> assertThat(failure.exitCode()).isEqualTo(code));
  }

  /** Works in the temporary folder, and returns what was shown. */
  private String run(Mode mode, Shell.Work<IOException> work) throws IOException {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    PrintStream original = System.err;
    System.setErr(new PrintStream(shown, true, UTF_8));
    Shell.mode(mode);
    try {
      inFolder(root.toString(), work);
    } finally {
      Shell.mode(Mode.SILENT);
      System.setErr(original);
    }
    return shown.toString(UTF_8);
  }
}
