package dev.kiln.samples.benchmark.pairs;

import dev.kiln.NDArray;
import dev.kiln.Standard;
import dev.kiln.StandardKernels;
import dev.kiln.samples.benchmark.jobs.Answers;
import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.jobs.NotOffered;
import dev.kiln.samples.benchmark.jobs.Request;
import dev.kiln.samples.benchmark.jobs.Way;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** One operation on a kernel matrix that is never stored, in {@code F32}. */
public record Unstored(Kind kind, int points) implements Job {
  /** The operations that are measured. */
  public enum Kind {
    /** The Gaussian matrix of the input's first three columns, times its fourth. */
    TIMES,
    /** The same, against NumPy code that has been tuned to make no temporary arrays. */
    TIMES_IN_PLACE,
    /** The indices of the nearest points, for the queries that come first in the input. */
    NEAREST
  }

  private static final int NEIGHBORS = 10;
  private static final int POINTS_PER_QUERY = 50;
  private static final double THETA = 0.5;

  @Override
  public String label() {
    return switch (kind) {
      case TIMES, TIMES_IN_PLACE ->
          String.format(Locale.ROOT, "gaussian times, %,d points", points);
      case NEAREST ->
          String.format(Locale.ROOT, "%d nearest of %,d, %,d queries", NEIGHBORS, points, rows());
    };
  }

  @Override
  public Request request() {
    return new Request(
        kind.name().toLowerCase(Locale.ROOT),
        List.of(kind == Kind.NEAREST ? rows() : THETA),
        List.of(NDArray.of(data().floats())),
        rowStep());
  }

  @Override
  public NDArray answer(Way way, Object result) {
    return Answers.rows(result, rowStep());
  }

  private int rowStep() {
    return Answers.step(rows());
  }

  @Override
  public Supplier<Object> prepare(Way way) {
    if (way != Way.KILN) {
      throw new NotOffered();
    }
    NDArray input = NDArray.of(data().floats());
    if (kind == Kind.NEAREST) {
      NDArray queries = input.slice(0, 0, rows(), 1);
      NDArray others = input.slice(0, rows(), Long.MAX_VALUE, 1);
      return () -> StandardKernels.euclidean().smallest(queries, others, NEIGHBORS).indices();
    }
    NDArray x = input.slice(1, 0, 3, 1);
    NDArray v = input.slice(1, 3, 4, 1).reshape(-1);
    return () -> StandardKernels.gaussian(THETA).times(x, x, v);
  }

  /** Neighbours are judged by their true distances, since rounding may swap two that nearly tie. */
  @Override
  public double error(NDArray answer) {
    double[][] all = data().doubles();
    double largest = 0;
    for (int i = 0; i < rows(); i += rowStep()) {
      double[] point = all[i];
      if (kind == Kind.NEAREST) {
        double[] distances =
            Arrays.stream(all, rows(), all.length)
                .mapToDouble(other -> Standard.euclidean(point, other))
                .toArray();
        double[] sorted = Arrays.stream(distances).sorted().toArray();
        for (int j = 0; j < NEIGHBORS; j++) {
          largest =
              Math.max(
                  largest,
                  Math.abs(distances[(int) answer.getLong(i / rowStep(), j)] / sorted[j] - 1));
        }
      } else {
        double[] first = Arrays.copyOf(point, 3);
        double sum =
            Arrays.stream(all)
                .mapToDouble(other -> Standard.gaussian(first, other, THETA) * other[3])
                .sum();
        largest = Math.max(largest, Math.abs(answer.getDouble(i / rowStep()) / sum - 1));
      }
    }
    return largest;
  }

  @Override
  public double tolerance() {
    return 1e-5;
  }

  /** The rows of the result. */
  private int rows() {
    return kind == Kind.NEAREST ? Math.ceilDiv(points, POINTS_PER_QUERY) : points;
  }

  private Points data() {
    return kind == Kind.NEAREST
        ? new Points(1, rows() + points, 128, 0)
        : new Points(1, points, 4, 0);
  }
}
