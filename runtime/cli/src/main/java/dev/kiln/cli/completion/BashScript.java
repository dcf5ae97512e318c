package dev.kiln.cli.completion;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Completion for bash. Where it offers nothing, bash offers files, and quotes their names. */
record BashScript(CommandLine kiln, Values values) {
  /** What follows a program's file is the program's own. */
  private static final String STOP_AT_FILE =
      """
            for earlier in "${COMP_WORDS[@]:at+1:COMP_CWORD-at-1}"; do
              [[ ! -f $earlier ]] || return 0
            done
      """;

  String text() {
    StringBuilder cases = new StringBuilder();
    cases.append(branch("''", kiln.getCommandSpec(), kiln.getSubcommands().keySet().stream()));
    kiln.getSubcommands()
        .forEach(
            (name, command) -> {
              CommandSpec spec = command.getCommandSpec();
              Stream<String> words =
                  spec.positionalParameters().stream().flatMap(p -> values.words(p).stream());
              cases.append(branch(name, spec, words));
            });
    String withValues =
        kiln.getCommandSpec().options().stream()
            .filter(Values::isTaken)
            .flatMap(option -> Stream.of(option.names()))
            .collect(joining(" | "));
    return """
    # Completion of the kiln command for bash.
    _kiln() {
      local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
      local command='' options='' words='' earlier at
      COMPREPLY=()
      # bash cuts --name=value into three words.
      for ((at = 1; at < COMP_CWORD; at++)); do
        case ${COMP_WORDS[at]} in
          = | %s) [[ ${COMP_WORDS[at + 1]} == = ]] || ((at++)) ;;
          -*) ;;
          *) command=${COMP_WORDS[at]} && break ;;
        esac
      done
      if [[ $word == = ]]; then
        word=''
      elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
      fi
      case $command in
    %s  esac
      [[ $word != -* ]] || words=$options
      read -r -d '' -a COMPREPLY < <(compgen -W "$words" -- "$word") || true
    }
    complete -o default -F _kiln kiln
    """
        .formatted(withValues, cases);
  }

  private String branch(String pattern, CommandSpec command, Stream<String> words) {
    return """
        %s)
    %s      options='%s'
          case $previous in
    %s        *) words='%s' ;;
          esac
          ;;
    """
        .formatted(
            pattern,
            command.parser().stopAtPositional() ? STOP_AT_FILE : "",
            command.options().stream().flatMap(o -> Stream.of(o.names())).collect(joining(" ")),
            command.options().stream().filter(Values::isTaken).map(this::value).collect(joining()),
            words.collect(joining(" ")));
  }

  private String value(OptionSpec option) {
    String action =
        Values.isFile(option)
            ? "return 0"
            : "words='%s'; compopt +o default 2>/dev/null"
                .formatted(String.join(" ", values.words(option)));
    return "        %s) %s ;;\n".formatted(String.join(" | ", option.names()), action);
  }
}
