package dev.kiln.cli;

import dev.kiln.cli.source.SourceFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of the {@code kiln} command. */
@Command(
    name = "kiln",
    description = "Compiles @Kernel methods to SIMD code, and runs them on data files.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%n'kiln COMMAND --help' describes a command, and 'kiln help' lists tasks too.")
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs the command that the arguments name. */
  public static void main(String[] args) {
    int status = run(Launcher.streams(), args);
    // On success the JVM ends by itself, once the threads of a user's program have finished.
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs a command and returns its exit code. */
  static int run(Streams streams, String... args) {
    try {
      int status = execute(streams, args);
      streams.out().flush();
      return status;
    } catch (ExecutionException e) {
      return end(Objects.requireNonNullElse(e.getCause(), e), streams, args);
    } catch (IOException | RuntimeException | Error e) {
      return end(e, streams, args);
    }
  }

  private static int end(Throwable cause, Streams streams, String[] args) {
    return cause instanceof Restart restart
        ? restart.run(args, streams)
        : Failures.report(cause, streams);
  }

  private static int execute(Streams streams, String[] args) throws IOException {
    Map<String, Supplier<Object>> commands = commands(streams);
    String first = args.length == 0 ? "" : args[0];
    // A "#!/usr/bin/env kiln" line gives the script as the first argument, with no command.
    if (!commands.containsKey(first) && isProgram(first)) {
      return RunCommand.of(List.of(args), streams).call();
    }
    // Describing a command to picocli takes as long as a small job, so only what is needed is.
    if (first.equals("run") && args.length > 1 && !args[1].startsWith("-")) {
      return RunCommand.of(List.of(args).subList(1, args.length), streams).call();
    }
    if (commands.containsKey(first)) {
      commands.keySet().retainAll(List.of(first));
    } else if (first.startsWith("-")) {
      TaskCommand task = new TaskCommand();
      if (task.parse(args)) {
        return afterOptions(task, streams, args);
      }
    } else if (!first.isEmpty()) {
      Optional<TaskFile> tasks = TaskFile.find();
      if (tasks.isPresent()) {
        return TaskCommand.of(List.of(args)).run(tasks.get(), streams);
      }
    }
    StringWriter help = new StringWriter();
    CommandLine kiln = commandLine(commands).setOut(new PrintWriter(help));
    if (args.length == 0) {
      kiln.usage(streams.err(), kiln.getColorScheme());
      return Failures.USAGE;
    }
    int status = kiln.getExecutionStrategy().execute(kiln.parseArgs(args));
    streams.out().write(help.toString());
    return status;
  }

  /** The options of a task may also go before a command or a script. */
  private static int afterOptions(TaskCommand task, Streams streams, String[] args)
      throws IOException {
    String name = task.words.getFirst();
    List<String> words = new ArrayList<>(List.of(args));
    if (commands(streams).containsKey(name)) {
      words.addFirst(words.remove(args.length - task.words.size()));
    } else if (isProgram(name)) {
      words.addFirst("run");
    } else {
      Optional<TaskFile> tasks = TaskFile.find();
      return tasks.isPresent()
          ? task.run(tasks.get(), streams)
          : TaskCommand.unknown(name, List.of(), streams);
    }
    return execute(streams, words.toArray(String[]::new));
  }

  private static boolean isProgram(String argument) {
    try {
      return argument.endsWith(".java")
          || (SourceFile.hasShebang(Path.of(argument)) && !TaskFile.claims(argument));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** A command whose help lists the standard kernels. */
  private static CommandLine withKernels(Object command) {
    CommandLine line = new CommandLine(command);
    line.getHelpSectionMap()
        .put(
            UsageMessageSpec.SECTION_KEY_FOOTER,
            _ -> "\nStandard kernels and their parameters:\n" + Catalog.standard().listing());
    return line;
  }

  /** Each command by its name, in the order of the help. */
  static Map<String, Supplier<Object>> commands(Streams streams) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("matrix", () -> withKernels(new MatrixCommand(streams)));
    commands.put("neighbors", () -> withKernels(new NeighborsCommand(streams)));
    commands.put("run", () -> new CommandLine(new RunCommand(streams)).setStopAtPositional(true));
    commands.put("explain", () -> new ExplainCommand(streams));
    commands.put("new", () -> new NewCommand(streams));
    commands.put("classpath", () -> new ClasspathCommand(streams));
    commands.put("devices", () -> new DevicesCommand(streams));
    commands.put("config", () -> new ConfigCommand(streams));
    commands.put("help", () -> new HelpCommand(streams));
    commands.put("completion", () -> new CompletionCommand(streams));
    return commands;
  }

  static CommandLine commandLine(Map<String, Supplier<Object>> commands) {
    CommandLine kiln = new CommandLine(new Main());
    commands.forEach((name, command) -> kiln.addSubcommand(name, command.get()));
    kiln.getCommandSpec().version(versionLine());
    return inKilnsStyle(kiln);
  }

  static CommandLine inKilnsStyle(CommandLine command) {
    return command
        .setExpandAtFiles(false)
        .setUsageHelpLongOptionsMaxWidth(24)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
  }

  private static String versionLine() {
    String version = Main.class.getPackage().getImplementationVersion();
    return "kiln %s on Java %s"
        .formatted(Objects.requireNonNullElse(version, "(not packaged)"), Runtime.version());
  }
}
