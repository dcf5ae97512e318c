package dev.kiln.cli;

import dev.kiln.cli.source.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code kiln run}: a source file as a program. */
@Command(
    name = "run",
    description = {
      "Compile a Java file with its kernels, and run it.",
      "%nA file that starts with '#!/usr/bin/env kiln' can also be run by its name.%n"
    })
final class RunCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "Foo.java", description = "A file with a main method.")
  Path source = Path.of("");

  @Parameters(index = "1..*", paramLabel = "ARG", description = "Passed to the program as is.")
  List<String> arguments = new ArrayList<>();

  @Mixin BuildFlags build = new BuildFlags();

  @Mixin ModeFlags mode = new ModeFlags();

  private final Streams streams;

  RunCommand(Streams streams) {
    this.streams = streams;
  }

  /** The command without options: a file, and then the program's arguments. */
  static RunCommand of(List<String> words, Streams streams) {
    RunCommand command = new RunCommand(streams);
    command.source = Path.of(words.getFirst());
    command.arguments = words.subList(1, words.size());
    return command;
  }

  @Override
  public Integer call() {
    Settings settings = build.read(source, mode.settings()).apply();
    return Program.in(settings.compile(source, streams)).run(arguments, streams.err());
  }
}
