package dev.kiln.cli.completion;

import java.util.List;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;

/** The completion script of one shell. */
public enum Completion {
  /** Version 3.2 or newer. */
  BASH,
  /** With its own completion system, which shows descriptions. */
  ZSH;

  /**
   * Returns the script for a command and its subcommands.
   *
   * @param known the values of an argument that its description does not tell, or none
   */
  public String script(CommandLine command, Function<ArgSpec, List<String>> known) {
    Values values = new Values(known);
    return switch (this) {
      case BASH -> new BashScript(command, values).text();
      case ZSH -> new ZshScript(command, values).text();
    };
  }
}
