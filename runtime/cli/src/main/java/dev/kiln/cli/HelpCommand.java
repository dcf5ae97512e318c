package dev.kiln.cli;

import dev.kiln.annotations.Task;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code kiln help}: the commands, and the tasks of this project. */
@Command(name = "help", description = "List the commands, and the tasks of Tasks.java.")
final class HelpCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "Describe one command or task.")
  @Nullable String name;

  @Mixin ClassPathFlag libraries = new ClassPathFlag();

  @Mixin ConfigFlags config = new ConfigFlags();

  private final Streams streams;

  HelpCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    CommandLine kiln = Main.commandLine(Main.commands(streams));
    CommandLine command = name == null ? kiln : kiln.getSubcommands().get(name);
    if (command != null) {
      streams.out().write(command.getUsageMessage());
      // The commands are worth showing even if the tasks do not compile.
      streams.out().flush();
    }
    if (name == null) {
      listTasks();
    } else if (command == null) {
      Map<String, Method> tasks = TaskFile.find().map(this::tasks).orElse(Map.of());
      Method task = tasks.get(name);
      if (task == null) {
        return TaskCommand.unknown(name, tasks.keySet(), streams);
      }
      streams.out().write("Usage: kiln [OPTIONS] %s\n%s\n".formatted(call(task), purpose(task)));
    }
    return 0;
  }

  private void listTasks() throws IOException {
    Optional<TaskFile> file = TaskFile.find();
    if (file.isEmpty()) {
      streams.out().write("\nThere is no Tasks.java with tasks in this folder or above it.\n");
      return;
    }
    Map<String, Method> tasks = tasks(file.get());
    int width = tasks.values().stream().mapToInt(task -> call(task).length()).max().orElse(1);
    streams.out().write("\nTasks of " + file.get().path() + ":\n");
    for (Method task : tasks.values()) {
      String text = purpose(task).replace("\n", "\n" + " ".repeat(width + 4));
      streams.out().write(("  %-" + width + "s  %s\n").formatted(call(task), text));
    }
    streams.out().write("\n" + new TaskCommand().parser().getUsageMessage());
  }

  private Map<String, Method> tasks(TaskFile file) {
    return TaskFile.tasks(
        file.compile(config.read(file.path(), List.of()).with(libraries), streams));
  }

  private static String call(Method task) {
    return task.getName() + (task.getParameterCount() == 0 ? "" : " [ARG]...");
  }

  private static String purpose(Method task) {
    return task.getAnnotation(Task.class).value().strip();
  }
}
