package dev.kiln.samples.benchmark.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kiln.NDArray;
import dev.kiln.samples.benchmark.jobs.Answers;
import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.jobs.NotOffered;
import dev.kiln.samples.benchmark.jobs.Way;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small command, once its caches are made. It prints its answer. */
public record Start(Kind kind) implements Job {
  /** The system property that names an interpreter with scikit-learn. */
  public static final String PYTHON = "benchmark.python";

  private static final int IRIS_FEATURES = 4;

  private static final String PLAIN_SCRIPT =
      "void main(String[] args) { IO.println(args.length); }";

  private static final String KERNEL_SCRIPT =
      """
      import dev.kiln.NDArray;
      import dev.kiln.annotations.Kernel;

      @Kernel
      static double near(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
          sum += (x[i] - y[i]) * (x[i] - y[i]);
        }
        return Math.exp(-sum / 2);
      }

      void main(String[] args) {
        NDArray matrix = NearKernels.near().matrix(NDArray.load(Path.of(args[0])));
        for (long j = 0; j < matrix.shape()[1]; j++) {
          IO.println(matrix.getDouble(0, j));
        }
      }
      """;

  /** The commands. */
  public enum Kind {
    /** Prints how many arguments it has. */
    SCRIPT,
    /** Computes iris's Gaussian matrix with a kernel of its own, and prints the first row. */
    SCRIPT_WITH_KERNEL,
    /** Prints that whole matrix. */
    MATRIX,
    /** The peer, which only imports {@code sklearn.metrics}. */
    IMPORT
  }

  @Override
  public String label() {
    return switch (kind) {
      case SCRIPT -> "a cached script";
      case SCRIPT_WITH_KERNEL -> "a cached script with a kernel, on iris";
      case MATRIX -> "kiln matrix on iris";
      case IMPORT -> "import sklearn.metrics";
    };
  }

  @Override
  public Supplier<Object> prepare(Way way) {
    String kiln = root().resolve("kiln").toString();
    List<String> command =
        switch (kind) {
          case SCRIPT -> List.of(kiln, "run", saved("Count.java", PLAIN_SCRIPT), "one");
          case SCRIPT_WITH_KERNEL ->
              List.of(kiln, "run", saved("Near.java", KERNEL_SCRIPT), iris());
          case MATRIX ->
              List.of(kiln, "matrix", iris(), "--kernel", "gaussian", "--param", "theta=2");
          case IMPORT ->
              List.of(System.getProperty(PYTHON), "-c", "import sklearn.metrics; print(1)");
        };
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("KILN_STARTUP_CACHE", "wait");
    // This run builds Kiln, the start-up cache and the script, and has the system read the files.
    run(builder);
    return () -> run(builder);
  }

  @Override
  public NDArray answer(Way way, Object result) {
    return NDArray.of(numbers(result.toString().strip().split("[,\\s]+", -1)));
  }

  @Override
  public double error(NDArray answer) {
    double[] expected =
        switch (kind) {
          case SCRIPT, IMPORT -> new double[] {1};
          case SCRIPT_WITH_KERNEL -> gaussianRows(1);
          case MATRIX -> gaussianRows(Integer.MAX_VALUE);
        };
    return Answers.difference(answer.toDoubleArray(), expected);
  }

  @Override
  public double tolerance() {
    return 1e-12;
  }

  private static double[] gaussianRows(int rows) {
    try (Stream<String> lines = Files.lines(Path.of(iris()))) {
      List<double[]> points =
          lines
              .skip(1)
              .filter(line -> !line.isBlank())
              .map(line -> numbers(line.substring(0, line.lastIndexOf(',')).split(",", -1)))
              .toList();
      return points.stream()
          .limit(rows)
          .flatMapToDouble(x -> points.stream().mapToDouble(y -> gaussian(x, y)))
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double gaussian(double[] x, double[] y) {
    return Math.exp(
        -IntStream.range(0, IRIS_FEATURES).mapToDouble(i -> Math.pow(x[i] - y[i], 2)).sum() / 2);
  }

  private static double[] numbers(String[] words) {
    return Stream.of(words).mapToDouble(Double::parseDouble).toArray();
  }

  private static String run(ProcessBuilder builder) {
    try {
      Path errors = folder().resolve("errors");
      Process process = builder.redirectError(errors.toFile()).start();
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IOException(builder.command() + " failed:\n" + Files.readString(errors));
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String saved(String name, String text) {
    try {
      return Files.writeString(folder().resolve(name), text).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String iris() {
    Path file = root().resolve("../shared/data/tables/iris.csv");
    if (!Files.exists(file)) {
      throw new NotOffered();
    }
    return file.toString();
  }

  private static Path folder() throws IOException {
    return Files.createDirectories(root().resolve("samples/target/start"));
  }

  private static Path root() {
    return Path.of(System.getProperty("kiln.root"));
  }
}
