package dev.kiln.cli.source;

import java.nio.file.Path;
import java.util.List;

/**
 * How to compile a source file.
 *
 * @param compilerOptions further options for javac, such as {@code -Aname=value}
 * @param classPath jars and folders beside Kiln's own, both to compile and to run with
 * @param force whether to compile even if the cache holds the result
 * @param quiet whether to leave out the notes on speed
 */
public record BuildOptions(
    List<String> compilerOptions, List<Path> classPath, boolean force, boolean quiet) {
  /** Kiln alone, from the cache where possible, with all notes. */
  public static final BuildOptions DEFAULT = new BuildOptions(List.of(), List.of(), false, false);

  /** Copies the lists, and makes the paths absolute. */
  public BuildOptions {
    compilerOptions = List.copyOf(compilerOptions);
    classPath = classPath.stream().map(Path::toAbsolutePath).toList();
  }

  /** Returns a copy with these options for javac. */
  public BuildOptions withCompilerOptions(List<String> options) {
    return new BuildOptions(options, classPath, force, quiet);
  }

  /** Returns a copy with these jars and folders. */
  public BuildOptions withClassPath(List<Path> entries) {
    return new BuildOptions(compilerOptions, entries, force, quiet);
  }

  /** Returns a copy that passes over the cache's result, or does not. */
  public BuildOptions withForce(boolean always) {
    return new BuildOptions(compilerOptions, classPath, always, quiet);
  }

  /** Returns a copy that leaves out the notes on speed, or does not. */
  public BuildOptions withQuiet(boolean withoutNotes) {
    return new BuildOptions(compilerOptions, classPath, force, withoutNotes);
  }
}
