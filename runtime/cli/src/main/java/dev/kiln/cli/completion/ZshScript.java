package dev.kiln.cli.completion;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Completion for zsh. It works when sourced, and as the file {@code _kiln} on the fpath. */
record ZshScript(CommandLine kiln, Values values) {
  String text() {
    StringBuilder commands = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    kiln.getSubcommands()
        .forEach(
            (name, command) -> {
              CommandSpec spec = command.getCommandSpec();
              String summary = first(spec.usageMessage().description());
              commands.append("    ").append(quoted(name + ":" + summary)).append('\n');
              cases.append("    %s) _arguments %s ;;\n".formatted(name, arguments(spec)));
            });
    return """
    #compdef kiln
    _kiln() {
      local -a commands=(
    %s  )
      local curcontext=$curcontext state state_descr line
      local -A opt_args
      _arguments -C %s \\
        '(-): :->command' '(-)*:: :->rest' && return
      if [[ $state == command ]]; then
        _describe command commands || _files
        return
      fi
      [[ $state == rest ]] || return
      case $words[1] in
    %s    *) _files ;;
      esac
    }
    if [[ $funcstack[1] == _kiln ]]; then _kiln "$@"; else compdef _kiln kiln; fi
    """
        .formatted(commands, arguments(kiln.getCommandSpec()), cases);
  }

  private String arguments(CommandSpec command) {
    return Stream.concat(
            command.options().stream().flatMap(this::option),
            command.positionalParameters().stream().map(this::parameter))
        .map(ZshScript::quoted)
        // With -A, what follows a program's file is the program's own.
        .collect(joining(" \\\n      ", command.parser().stopAtPositional() ? "-A '-*' " : "", ""));
  }

  private Stream<String> option(OptionSpec option) {
    String help = "[" + first(option.description()).replaceAll("[\\[\\]\\\\]", "\\\\$0") + "]";
    return Stream.of(option.names())
        .map(
            name ->
                (option.isMultiValue() ? "*" : "")
                    + name
                    + (Values.isTaken(option) ? "=" + help + value(option, " ") : help));
  }

  private String parameter(PositionalParamSpec parameter) {
    return parameter.isMultiValue() ? "*" + value(parameter, "_files") : value(parameter, " ");
  }

  private String value(ArgSpec argument, String otherwise) {
    List<String> words = values.words(argument);
    String action = Values.isFile(argument) ? "_files" : otherwise;
    return ":%s:%s"
        .formatted(
            argument.paramLabel().replace(":", "\\:"),
            words.isEmpty() ? action : "(" + String.join(" ", words) + ")");
  }

  private static String first(String[] lines) {
    return lines.length == 0 ? "" : lines[0].replaceFirst("(?s)(%n|\n).*", "");
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
