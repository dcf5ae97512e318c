package dev.kiln.cli;

import dev.kiln.NDArray;
import dev.kiln.Neighbors;
import dev.kiln.PairKernel;
import dev.kiln.methods.NearestNeighbors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kiln neighbors}: the nearest neighbours of each point of a data file. */
@Command(
    name = "neighbors",
    description = {
      "Find the nearest neighbours of each point of a data file.",
      "%nExample: kiln neighbors queries.csv --against data.csv -k 3%n"
    },
    customSynopsis = "kiln neighbors FILE [-k N] [--against FILE] [--kernel NAME] [OPTIONS]",
    sortOptions = false)
final class NeighborsCommand implements Callable<Integer> {
  private static final List<String> EXTENSIONS = List.of(".npy", ".nda", ".csv", ".tsv");

  /** The other standard kernels are similarities. */
  private static final Set<String> DISTANCES =
      Set.of(
          "euclidean",
          "sqeuclidean",
          "manhattan",
          "chebyshev",
          "minkowski",
          "canberra",
          "braycurtis",
          "correlation",
          "hamming",
          "haversine");

  @Option(names = "-k", paramLabel = "N", description = "How many for each point (default: 5).")
  int count = 5;

  @Option(names = "--smallest", description = "Small values are near, as for a standard distance.")
  boolean smallest;

  @Option(
      names = "--largest",
      description = "Large values are near, as for other standard kernels.")
  boolean largest;

  @Option(names = "--exclude-self", description = "No point is its own neighbour.")
  boolean excludeSelf;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write their indices to a .npy, .nda, .csv or .tsv file, and print nothing.")
  @Nullable Path indices;

  @Option(names = "--values", paramLabel = "OUT", description = "The same for the kernel's values.")
  @Nullable Path values;

  @Mixin KernelOptions options = new KernelOptions();

  private final Streams streams;

  NeighborsCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Job job = options.prepare("euclidean", streams);
    long most = job.second().count() - (excludeSelf ? 1 : 0);
    if (count < 1 || count > most) {
      throw new IllegalArgumentException(
          "-k must be from 1 to %d, the number of %spoints in %s, but is %d."
              .formatted(most, excludeSelf ? "other " : "", job.second().file(), count));
    }
    Neighbors found = job.run(streams, kernel -> find(kernel, job));
    Checks.result(found.values(), streams::tell);
    if (indices != null) {
      found.indices().save(indices);
    }
    if (values != null) {
      found.values().save(values);
    }
    if (indices == null && values == null) {
      print(found);
    }
    return 0;
  }

  private void checkOptions() {
    if (smallest && largest) {
      throw new IllegalArgumentException("--smallest and --largest cannot both be given.");
    }
    if (options.source != null && !smallest && !largest) {
      throw new IllegalArgumentException(
          "Say which of your kernel's values are near: --smallest for a distance, or --largest for a similarity.");
    }
    if (excludeSelf && options.against != null) {
      throw new IllegalArgumentException("--exclude-self is for one file, without --against.");
    }
    List<Path> outputs = Stream.of(indices, values).filter(Objects::nonNull).toList();
    for (Path output : outputs) {
      options.files().forEach(new Destination(output, EXTENSIONS)::requireDistinctFrom);
    }
    if (outputs.stream().map(path -> path.toAbsolutePath().normalize()).distinct().count()
        < outputs.size()) {
      throw new IllegalArgumentException("-o and --values must name different files.");
    }
  }

  private Neighbors find(PairKernel kernel, Job job) {
    NearestNeighbors search =
        smallest || (!largest && DISTANCES.contains(job.name()))
            ? NearestNeighbors.byDistance(kernel, job.second().values())
            : NearestNeighbors.bySimilarity(kernel, job.second().values());
    return excludeSelf ? search.others(count) : search.find(job.first().values(), count);
  }

  private void print(Neighbors found) throws IOException {
    NDArray numbers = found.values();
    streams.out().write("point,neighbor,value\n");
    for (long i = 0; i < numbers.size() / count; i++) {
      for (int j = 0; j < count; j++) {
        String value =
            switch (numbers.dtype()) {
              case F64 -> Double.toString(numbers.getDouble(i, j));
              case F32 -> Float.toString((float) numbers.getDouble(i, j));
              default -> Long.toString(numbers.getLong(i, j));
            };
        streams.out().write(i + "," + found.indices().getLong(i, j) + "," + value + "\n");
      }
    }
  }
}
