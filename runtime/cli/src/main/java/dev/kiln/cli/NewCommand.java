package dev.kiln.cli;

import dev.kiln.cli.project.NewProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code kiln new}: a Maven project to start from. */
@Command(
    name = "new",
    description = "Write a Maven project with a kernel, a test, a benchmark and tasks.")
final class NewCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      paramLabel = "NAME",
      description = "The project's folder, which must be new or empty. It names the package too.")
  String name = "";

  NewCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    String home = System.getProperty("kiln.home");
    if (home == null) {
      throw new IllegalStateException(
          "Cannot find Kiln's jars. Start Kiln with its launcher, which sets kiln.home.");
    }
    Path folder = NewProject.write(name, Path.of(home));
    streams.out().write("Wrote %s. In it, run 'kiln tests' or 'kiln bench'.\n".formatted(folder));
    return 0;
  }
}
