package dev.kiln.cli;

import dev.kiln.processor.config.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one message and an exit code. */
final class Failures {
  static final int FAILED = 1;
  static final int USAGE = 2;

  // As a shell reports a process that a signal ended: 128 plus SIGINT or SIGPIPE.
  static final int INTERRUPTED = 130;
  static final int CLOSED_PIPE = 141;

  private Failures() {}

  static int report(Throwable failure, Streams streams) {
    switch (failure) {
      case IOException e when String.valueOf(e.getMessage()).contains("Broken pipe") -> {
        // The reader, such as head, has all that it wants.
        return CLOSED_PIPE;
      }
      case ParameterException e -> {
        streams.tell(usage(e));
        return USAGE;
      }
      case CancellationException _ -> {
        streams.tell("Interrupted.");
        return INTERRUPTED;
      }
      default -> {
        streams.tell(describe(failure));
        return FAILED;
      }
    }
  }

  private static String describe(Throwable failure) {
    String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    return switch (failure) {
      case IllegalArgumentException _,
          IllegalStateException _,
          UnsupportedOperationException _,
          UncheckedIOException _ ->
          message;
      // Files report through UncheckedIOException, so this one is from standard output.
      case IOException _ -> "Cannot write to standard output: " + message + ".";
      case OutOfMemoryError _ ->
          ("Out of memory (%s), with a heap of at most %,d MB. Use fewer points or --dtype f32,"
                  + " or set a larger heap, as in KILN_JAVA_OPTS=-Xmx32g.")
              .formatted(message, Runtime.getRuntime().maxMemory() / 1_000_000);
      default -> {
        StackTraceElement[] frames = failure.getStackTrace();
        yield "Internal error, which is a fault in Kiln: "
            + failure
            + (frames.length == 0 ? "" : ", in " + frames[0]);
      }
    };
  }

  private static String usage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    String problem = e.getMessage() + ".";
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().getFirst();
      Collection<String> known = List.of();
      if (word.startsWith("-")) {
        word = word.replaceFirst("=.*", "");
        known = command.getCommandSpec().optionsMap().keySet();
        if (command.getParent() == null) {
          known = new ArrayList<>(known);
          known.addAll(new TaskCommand().parser().getCommandSpec().optionsMap().keySet());
        }
        problem = "There is no option '" + word + "'.";
      } else if (command.getParent() == null) {
        known = command.getSubcommands().keySet();
        problem = "There is no command '" + word + "'.";
      } else {
        problem = "The argument '" + word + "' is one too many.";
      }
      problem += Spelling.suggestion(word, known);
    }
    return command.getCommand() instanceof TaskCommand
        ? problem + " See 'kiln help'."
        : problem + " See '" + command.getCommandSpec().qualifiedName() + " --help'.";
  }
}
