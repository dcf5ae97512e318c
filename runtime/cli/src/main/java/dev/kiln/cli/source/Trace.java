package dev.kiln.cli.source;

import dev.kiln.tasks.CommandFailedException;
import java.io.PrintStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints a failure of a user's code with the lines of the user's own files, and no others. */
final class Trace {
  /** Enough to follow a program's calls, without a screenful for a runaway recursion. */
  private static final int MOST_FRAMES = 16;

  private Trace() {}

  static void print(Compiled compiled, @Nullable Throwable failure, PrintStream err) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    String lead = "kiln: " + compiled.fileName() + " threw ";
    for (Throwable link = failure; link != null && seen.add(link); link = link.getCause()) {
      boolean isCommand = seen.size() == 1 && link instanceof CommandFailedException;
      err.println(isCommand ? "kiln: " + link.getMessage() : lead + link);
      for (Throwable suppressed : link.getSuppressed()) {
        err.println("  " + suppressed.getMessage());
      }
      Set<String> kernels = new HashSet<>();
      Stream.of(link.getStackTrace())
          .flatMap(frame -> describe(compiled, frame, kernels).stream())
          .limit(MOST_FRAMES)
          .forEach(line -> err.println("  in " + line));
      lead = "caused by ";
    }
  }

  /** A frame of the user's own, or the first of those of a kernel that is not yet {@code named}. */
  private static Optional<String> describe(
      Compiled compiled, StackTraceElement frame, Set<String> named) {
    Optional<String> file = compiled.fileOf(frame.getClassName());
    if (file.isPresent()) {
      return Optional.of(frame.getMethodName() + ", " + file.get() + ":" + frame.getLineNumber());
    }
    return compiled
        .kernelOf(frame.getClassName())
        .filter(named::add)
        .map(
            "the kernel %s; to see the line, call the plain method %<s with the same arguments"
                ::formatted);
  }
}
