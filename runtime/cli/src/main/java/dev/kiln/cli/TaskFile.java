package dev.kiln.cli;

import dev.kiln.annotations.Task;
import dev.kiln.cli.source.Compiled;
import dev.kiln.cli.source.SourceFile;
import dev.kiln.processor.config.ProcessorOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A {@code Tasks.java}, with its text. */
record TaskFile(Path folder, String text) {
  private static final String NAME = "Tasks.java";

  /** The nearest one, from the current folder up. A class that only has the name is passed over. */
  static Optional<TaskFile> find() {
    for (Path folder = Host.current().folder(); folder != null; folder = folder.getParent()) {
      Path file = folder.resolve(NAME);
      try {
        String text = Files.isRegularFile(file) ? SourceFile.decode(Files.readAllBytes(file)) : "";
        if (text.contains("@Task") || text.contains(Task.class.getName())) {
          return Optional.of(new TaskFile(folder, text));
        }
      } catch (IOException e) {
        throw new UncheckedIOException("Cannot read " + file + ".", e);
      }
    }
    return Optional.empty();
  }

  /** Whether a task goes before a script of that name. It is told without compiling. */
  static boolean claims(String name) {
    if (name.indexOf('/') >= 0 || name.indexOf('.') >= 0) {
      return false;
    }
    Pattern method = Pattern.compile("void\\s+" + Pattern.quote(name) + "\\s*\\(");
    return find().filter(file -> method.matcher(file.text()).find()).isPresent();
  }

  Path path() {
    return folder.resolve(NAME);
  }

  Compiled compile(Settings settings, Streams streams) {
    String commands = String.join(",", Main.commands(streams).keySet());
    return settings.compile(path(), streams, "-A" + ProcessorOptions.COMMANDS + "=" + commands);
  }

  /** The tasks by name. No initialiser runs. */
  static SortedMap<String, Method> tasks(Compiled compiled) {
    SortedMap<String, Method> tasks = new TreeMap<>();
    for (String type : compiled.declared()) {
      for (Method method : compiled.load(type).getDeclaredMethods()) {
        if (method.isAnnotationPresent(Task.class)) {
          tasks.put(method.getName(), method);
        }
      }
    }
    return tasks;
  }
}
