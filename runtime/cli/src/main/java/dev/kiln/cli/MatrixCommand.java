package dev.kiln.cli;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.cli.display.HeatMap;
import dev.kiln.cli.display.MatrixText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kiln matrix}: the kernel matrix of a data file. */
@Command(
    name = "matrix",
    description = {
      "Compute the kernel matrix of a data file.",
      "%nExample: kiln matrix data.csv --kernel gaussian --param theta=2 -o K.npy%n"
    },
    customSynopsis = "kiln matrix FILE --kernel NAME [--param NAME=VALUE]... [OPTIONS]",
    sortOptions = false)
final class MatrixCommand implements Callable<Integer> {
  private static final List<String> EXTENSIONS =
      List.of(".npy", ".nda", ".csv", ".tsv", ".png", ".svm");

  @Mixin KernelOptions options = new KernelOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Write a .npy, .nda, .csv or .tsv file, a .png heat map, or a .svm precomputed kernel for LIBSVM, and print nothing.")
  @Nullable Path output;

  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description = "For a .svm output: a number for each point, if FILE is not LIBSVM.")
  @Nullable Path labels;

  private final Streams streams;

  MatrixCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    Destination destination = output == null ? null : new Destination(output, EXTENSIONS);
    boolean forLibsvm = destination != null && destination.has(".svm");
    if (labels != null && !forLibsvm) {
      throw new IllegalArgumentException("--labels is only for a LIBSVM output, as in -o K.svm.");
    }
    if (destination != null) {
      options.files().forEach(destination::requireDistinctFrom);
      Stream.ofNullable(labels).forEach(destination::requireDistinctFrom);
    }
    Job job = options.prepare(null, streams);
    if (destination != null && forLibsvm) {
      PrecomputedKernel format = PrecomputedKernel.of(job.first(), labels, streams::tell);
      format.save(compute(job, null), destination.file());
    } else if (destination != null && destination.isMappable() && outgrowsHeap(job)) {
      compute(job, destination.file());
    } else {
      deliver(compute(job, null), destination, job);
    }
    return 0;
  }

  /** A kernel may declare a narrower result, and is then mapped sooner than it need be. */
  private static boolean outgrowsHeap(Job job) {
    boolean inFloat =
        job.first().values().dtype() == DType.F32 && job.second().values().dtype() == DType.F32;
    double values = (double) job.first().count() * (double) job.second().count();
    return Points.outgrowsHeap(values * (inFloat ? Float.BYTES : Double.BYTES));
  }

  /** Computes the matrix in memory, or else in a file. */
  private NDArray compute(Job job, @Nullable Path file) {
    NDArray x = job.first().values();
    NDArray y = job.second().values();
    NDArray matrix =
        job.run(
            streams,
            kernel -> {
              if (file != null) {
                return kernel.matrixToFile(file, x, y);
              }
              return options.against == null ? kernel.matrix(x) : kernel.matrix(x, y);
            });
    if (job.precision() != null && matrix.dtype() != job.precision()) {
      streams.tell("The result is %s, as the kernel declares.".formatted(matrix.dtype()));
    }
    Checks.result(matrix, streams::tell);
    return matrix;
  }

  private void deliver(NDArray matrix, @Nullable Destination destination, Job job)
      throws IOException {
    if (destination == null && streams.outWidth() == 0) {
      MatrixText.writeExact(matrix, streams.out());
    } else if (destination == null) {
      boolean whole = MatrixText.writeToFit(matrix, streams.outWidth(), streams.out());
      streams.out().flush();
      if (!whole) {
        streams.tell(
            "This is part of a %d x %d matrix. For all of it, use -o or a pipe."
                .formatted(matrix.shape()[0], matrix.shape()[1]));
      }
    } else if (destination.has(".png")) {
      List<String> settings = options.settings;
      HeatMap.Labels captions =
          new HeatMap.Labels(
              settings.isEmpty()
                  ? job.name()
                  : job.name() + " (" + String.join(", ", settings) + ")",
              "points of " + job.first().file().getFileName(),
              "points of " + job.second().file().getFileName());
      HeatMap.save(matrix, captions, destination.file(), streams::tell);
    } else {
      matrix.save(destination.file());
    }
  }
}
