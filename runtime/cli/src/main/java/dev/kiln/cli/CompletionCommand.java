package dev.kiln.cli;

import dev.kiln.cli.completion.Completion;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** {@code kiln completion}: the script with which a shell completes the command. */
@Command(
    name = "completion",
    description = {
      "Print the completion script for bash or zsh.",
      "%n  eval \"$(kiln completion bash)\"",
      "  eval \"$(kiln completion zsh)\"%n"
    })
final class CompletionCommand implements Callable<Integer> {
  @Parameters(paramLabel = "bash|zsh", description = "The shell.")
  String shellName = "";

  private final Streams streams;

  CompletionCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    Completion shell =
        switch (shellName) {
          case "bash" -> Completion.BASH;
          case "zsh" -> Completion.ZSH;
          default ->
              throw new IllegalArgumentException(
                  "There is no completion for '" + shellName + "'. Choose bash or zsh.");
        };
    // The options of a task may go before any command.
    CommandLine kiln =
        Main.commandLine(Main.commands(streams))
            .addMixin("mode", new ModeFlags())
            .addMixin("build", new BuildFlags());
    streams.out().write(shell.script(kiln, this::values));
    return 0;
  }

  private List<String> values(ArgSpec argument) {
    if (argument.isPositional() && argument.command().userObject() instanceof HelpCommand) {
      return List.copyOf(Main.commands(streams).keySet());
    }
    return switch (argument instanceof OptionSpec option ? option.longestName() : "") {
      case "--backend" -> Stream.concat(Stream.of("auto"), DevicesCommand.KNOWN.stream()).toList();
      // Without --source beside it, the kernel is one of the file that the command is about.
      case "--kernel" ->
          argument.command().findOption("--source") == null
              ? List.of()
              : Catalog.standard().names();
      default -> List.of();
    };
  }
}
