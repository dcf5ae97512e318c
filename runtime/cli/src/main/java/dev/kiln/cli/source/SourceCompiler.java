package dev.kiln.cli.source;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Compiles a source file and the siblings that it uses, or finds the result in the cache. */
public final class SourceCompiler {
  private SourceCompiler() {}

  /**
   * Returns a file's classes, and prints javac's errors, warnings and notes to {@code messages}. A
   * cached build prints the same as a new one. A note on speed takes one line.
   *
   * @throws IllegalArgumentException if the file has errors
   */
  public static Compiled compile(Path file, BuildOptions options, PrintStream messages) {
    SourceFile source = SourceFile.read(file);
    Consumer<List<Message>> printer = printer(source, options, messages);
    BuildCache cache = BuildCache.ofUser();
    String key = BuildKey.of(source, options);
    Optional<Build> cached = options.force() ? Optional.empty() : cache.find(key);
    Build build = cached.orElseGet(() -> Javac.build(source, options, false, printer));
    printer.accept(build.messages());
    if (cached.isEmpty()) {
      try {
        cache.store(key, build);
      } catch (IOException e) {
        if (!options.quiet()) {
          messages.printf(
              "kiln: Cannot keep the build in %s (%s), so each run will compile. XDG_CACHE_HOME"
                  + " chooses another folder.%n",
              cache.folder(), e instanceof AccessDeniedException ? "permission denied" : e);
        }
      }
    }
    return new Compiled(source, build, options.classPath());
  }

  /**
   * Does as {@link #compile} without the cache and with notes in full, and collects the processor's
   * report on each kernel.
   */
  public static Compiled explain(Path file, BuildOptions options, PrintStream messages) {
    SourceFile source = SourceFile.read(file);
    Consumer<List<Message>> printer = printer(source, options, messages);
    Build build = Javac.build(source, options, true, printer);
    printer.accept(build.messages());
    return new Compiled(source, build, options.classPath());
  }

  /** Returns the class path of the runtime and the processor, without the command's own jars. */
  public static String classPath() {
    return ClassPath.join(ClassPath.ofLibrary().stream());
  }

  private static Consumer<List<Message>> printer(
      SourceFile source, BuildOptions options, PrintStream out) {
    return messages ->
        messages.stream()
            .filter(message -> !(options.quiet() && message.isOnSpeed()))
            .forEach(message -> out.println(message.shownBeside(source)));
  }
}
