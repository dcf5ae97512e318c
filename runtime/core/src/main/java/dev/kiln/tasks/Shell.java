package dev.kiln.tasks;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Runs commands and changes files, for tasks and scripts. No shell takes part: each argument
 * reaches its program as it is, with no splitting, wildcards or variables.
 *
 * <p>Relative names start in the working folder. That is the folder of {@code Tasks.java} in a
 * task, and otherwise the process's own. All threads share the working folder and the mode. A file
 * that cannot be changed gives an {@link java.io.UncheckedIOException}. A name with {@code *},
 * {@code ?} or a part {@code ~} gives an {@link IllegalArgumentException}, unless a file has it.
 */
public final class Shell {
  /** Whether steps are shown, and whether they are taken. */
  public enum Mode {
    /** Takes each step without a word; commands still print their own output. The default. */
    SILENT,
    /** Prints each step on standard error, and takes it. */
    VERBOSE,
    /** Prints each step, but starts no command and changes no file. */
    DRY
  }

  /** A family of operating systems. */
  public enum Os {
    /** Any distribution of Linux. */
    LINUX,
    /** Apple's macOS. */
    MACOS,
    /** Microsoft's Windows. */
    WINDOWS,
    /** Any other, such as FreeBSD. */
    OTHER
  }

  /**
   * Steps to take in another folder.
   *
   * @param <E> what they may throw
   */
  @FunctionalInterface
  public interface Work<E extends Exception> {
    /** Takes the steps. */
    void run() throws E;
  }

  private static volatile Mode mode = Mode.SILENT;
  private static volatile Path folder = Path.of("").toAbsolutePath();

  private Shell() {}

  /** Returns the current mode. */
  public static Mode mode() {
    return Boolean.getBoolean("kiln.dry") ? Mode.DRY : mode;
  }

  /** Sets the mode. A run that {@code kiln} started as a dry one stays dry. */
  public static void mode(Mode next) {
    mode = Objects.requireNonNull(next);
  }

  /**
   * Runs a program with arguments, and waits for it. It shares this process's standard streams, and
   * its {@code JAVA_HOME} is the JDK of this process.
   *
   * @throws CommandFailedException unless its exit code is 0
   */
  public static void exec(String... command) {
    exec(List.of(command));
  }

  /** Does as {@link #exec(String...)}, for a command with {@code more} arguments at its end. */
  public static void exec(List<String> command, String... more) {
    Command whole = new Command(Stream.concat(command.stream(), Stream.of(more)).toList(), folder);
    if (step(whole.toString())) {
      whole.run();
    }
  }

  /**
   * Does as {@link #exec(String...)}, and returns the standard output without its last line ends.
   * In a dry run the command does not start, and the result is empty.
   */
  public static String capture(String... command) {
    Command whole = new Command(List.of(command), folder);
    return step(whole.toString()) ? whole.capture() : "";
  }

  /**
   * Runs a command of {@code kiln}, or a task, in a process of its own. That is the {@code kiln}
   * which started this program, or else the one on the {@code PATH}.
   */
  public static void kiln(String... arguments) {
    exec(List.of(System.getProperty("kiln.launcher", "kiln")), arguments);
  }

  /** Makes {@code name} the working folder until {@code work} returns or throws. */
  public static <E extends Exception> void inFolder(String name, Work<E> work) throws E {
    Path outer = folder;
    Path inner = literal(name).normalize();
    // In a dry run, the step that makes the folder was not taken.
    if (mode() != Mode.DRY) {
      FileSteps.requireFolder(inner);
    }
    folder = inner;
    try {
      work.run();
    } finally {
      folder = outer;
    }
  }

  /** Returns the absolute path of a name. Java's own file methods know no working folder. */
  public static Path path(String name) {
    return folder.resolve(name);
  }

  /** Returns whether there is a file or folder of that name. */
  public static boolean exists(String name) {
    return Files.exists(literal(name));
  }

  /** Makes a folder and its parents, unless they exist. */
  public static void makeFolder(String name) {
    Path made = literal(name);
    if (step("make folder " + Command.quote(List.of(name)))) {
      FileSteps.makeFolder(made);
    }
  }

  /** Writes a file in UTF-8, in place of any old one, and makes its parents. */
  public static void write(String name, String text) {
    Path file = literal(name);
    if (namesFolder(name)) {
      throw new IllegalArgumentException("Cannot write %s: that names a folder.".formatted(name));
    }
    if (step("write " + Command.quote(List.of(name)))) {
      FileSteps.write(file, text);
    }
  }

  /**
   * Copies a file, or the contents of a folder, in place of old files, and makes the parents of
   * {@code to}. A file goes into {@code to} if that is a folder or ends with a slash. Links in a
   * folder stay links.
   */
  public static void copy(String from, String to) {
    Path source = literal(from);
    Path target = literal(to);
    if (step("copy " + Command.quote(List.of(from, to)))) {
      FileSteps.copy(source, target, namesFolder(to));
    }
  }

  /** Moves a file or a folder to where {@link #copy} would put it. */
  public static void move(String from, String to) {
    Path source = literal(from);
    Path target = literal(to);
    if (step("move " + Command.quote(List.of(from, to)))) {
      FileSteps.move(source, target, namesFolder(to));
    }
  }

  /**
   * Removes a file, or a folder with all in it, if it exists. It follows no link.
   *
   * @throws IllegalArgumentException for the working folder or one above it, as an empty name gives
   */
  public static void remove(String name) {
    FileSteps.requireOutside(literal(name), folder);
    if (step("remove " + Command.quote(List.of(name)))) {
      FileSteps.remove(path(name));
    }
  }

  /** Returns the file that {@link #exec(String...)} would start for a program's name, if any. */
  public static Optional<Path> which(String program) {
    return Programs.ofThisSystem().find(program, folder);
  }

  /** Returns a program's file name: with {@code .exe} on Windows, and unchanged elsewhere. */
  public static String exe(String name) {
    return os() == Os.WINDOWS ? name + ".exe" : name;
  }

  /** Returns the system that this program runs on. */
  public static Os os() {
    String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    if (name.startsWith("windows")) {
      return Os.WINDOWS;
    }
    if (name.startsWith("mac")) {
      return Os.MACOS;
    }
    return name.startsWith("linux") ? Os.LINUX : Os.OTHER;
  }

  private static Path literal(String name) {
    return FileSteps.requireLiteral(path(name));
  }

  /** A {@link Path} forgets the slash at its end. */
  private static boolean namesFolder(String name) {
    String slashed = name.replace(File.separatorChar, '/');
    return slashed.endsWith("/") || slashed.endsWith("/.");
  }

  /** Shows a step as the mode asks, and returns whether to take it. */
  private static boolean step(String description) {
    Mode now = mode();
    if (now != Mode.SILENT) {
      System.out.flush();
      System.err.println((now == Mode.DRY ? "[dry] " : "[run] ") + description);
    }
    return now != Mode.DRY;
  }
}
