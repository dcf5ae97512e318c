package dev.kiln.cli;

import dev.kiln.cli.source.Compiled;
import dev.kiln.cli.source.Program;
import dev.kiln.processor.config.Spelling;
import dev.kiln.tasks.Shell;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code kiln [OPTIONS] NAME [ARG]...}: a task of {@code Tasks.java}. */
@Command(name = "kiln", customSynopsis = "kiln [OPTIONS] TASK [ARG]...", sortOptions = false)
final class TaskCommand {
  @Parameters(arity = "1..*", paramLabel = "TASK", hidden = true)
  List<String> words = new ArrayList<>();

  @Mixin ModeFlags mode = new ModeFlags();

  @Mixin BuildFlags build = new BuildFlags();

  /** The command without options. */
  static TaskCommand of(List<String> words) {
    TaskCommand command = new TaskCommand();
    command.words = words;
    return command;
  }

  CommandLine parser() {
    return Main.inKilnsStyle(new CommandLine(this).setStopAtPositional(true));
  }

  /** Takes the options and the words after them, unless the first option is none of a task's. */
  boolean parse(String[] args) {
    CommandLine parser = parser();
    String first = args[0].startsWith("-d") ? "-d" : args[0].replaceFirst("=.*", "");
    if (!parser.getCommandSpec().optionsMap().containsKey(first)) {
      return false;
    }
    parser.parseArgs(args);
    return true;
  }

  int run(TaskFile file, Streams streams) {
    Compiled compiled = file.compile(build.read(file.path(), mode.settings()).apply(), streams);
    Map<String, Method> tasks = TaskFile.tasks(compiled);
    String name = words.getFirst();
    List<String> arguments = words.subList(1, words.size());
    Method task = tasks.get(name);
    if (task == null) {
      return unknown(name, tasks.keySet(), streams);
    }
    if (task.getParameterCount() == 0 && !arguments.isEmpty()) {
      streams.tell(
          "The task '%s' takes no arguments. Options of kiln go before its name; see 'kiln help'."
              .formatted(name));
      return Failures.USAGE;
    }
    AtomicInteger status = new AtomicInteger();
    Shell.inFolder(
        file.folder().toString(),
        () -> status.set(Program.of(compiled, task).run(arguments, streams.err())));
    return status.get();
  }

  static int unknown(String name, Collection<String> tasks, Streams streams) {
    List<String> known = new ArrayList<>(tasks);
    known.addAll(Main.commands(streams).keySet());
    streams.tell(
        "There is no command or task '%s'.%s See 'kiln help'."
            .formatted(name, Spelling.suggestion(name, known)));
    return Failures.USAGE;
  }
}
