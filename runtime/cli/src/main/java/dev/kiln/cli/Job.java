package dev.kiln.cli;

import static java.util.stream.Collectors.joining;

import dev.kiln.DType;
import dev.kiln.PairKernel;
import dev.kiln.cli.display.ProgressBar;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kernel and its two sets of points, which may be the same one.
 *
 * @param precision the one that the user asked for, if any
 */
record Job(String name, PairKernel kernel, @Nullable DType precision, Points first, Points second) {
  /** Calls the kernel with a progress bar, and words its failures for a user of the command. */
  <T> T run(Streams streams, Function<PairKernel, T> call) {
    try (ProgressBar bar = new ProgressBar(streams.err(), streams.errWidth(), System::nanoTime)) {
      return call.apply(streams.errWidth() > 0 ? kernel.withProgress(bar) : kernel);
    } catch (IllegalArgumentException e) {
      // The runtime gives its advice on types in Java, which a user of the command cannot follow.
      throw new IllegalArgumentException(
          String.valueOf(e.getMessage())
              .replace("astype(DType.F32)", "--dtype f32")
              .replaceFirst("with astype\\(DType\\.(\\w+)\\)", "to a .npy file of $1"),
          e);
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      String place =
          Stream.of(e.getSuppressed()).map(note -> " " + note.getMessage()).collect(joining());
      throw new IllegalArgumentException(
          "The kernel %s threw %s: %s.%s"
              .formatted(name, e.getClass().getSimpleName(), e.getMessage(), place),
          e);
    }
  }
}
