package dev.kiln.samples.benchmark.toolbox;

import dev.kiln.NDArray;
import dev.kiln.samples.benchmark.jobs.Answers;
import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.jobs.NotOffered;
import dev.kiln.samples.benchmark.jobs.Request;
import dev.kiln.samples.benchmark.jobs.Way;
import dev.kiln.toolbox.Linalg;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The Cholesky factor of the {@code F64} matrix whose elements are ρ^|i − j|. It is dense, and so
 * is its factor, which has a formula to check against.
 */
public record CholeskyWork(int size) implements Job {
  private static final double RHO = 0.999;
  private static final int CHECKED_ROWS = 8;

  @Override
  public String label() {
    return String.format(Locale.ROOT, "Cholesky, %,d × %,d, F64", size, size);
  }

  @Override
  public Supplier<Object> prepare(Way way) {
    if (way != Way.KILN) {
      throw new NotOffered();
    }
    NDArray matrix = matrix();
    return () -> Linalg.cholesky(matrix);
  }

  @Override
  public NDArray answer(Way way, Object result) {
    return Answers.rows(result, rowStep());
  }

  @Override
  public Request request() {
    return new Request("cholesky", List.of(), List.of(matrix()), rowStep());
  }

  @Override
  public double error(NDArray answer) {
    double[] expected =
        IntStream.range(0, Math.ceilDiv(size, rowStep()) * size)
            .mapToDouble(i -> factor(i / size * rowStep(), i % size))
            .toArray();
    return Answers.difference(answer.toDoubleArray(), expected);
  }

  @Override
  public double tolerance() {
    return 1e-11;
  }

  private static double factor(int row, int column) {
    double scale = column == 0 ? 1 : Math.sqrt(1 - RHO * RHO);
    return column > row ? 0 : scale * Math.pow(RHO, row - column);
  }

  private NDArray matrix() {
    NDArray places = NDArray.arange(size);
    NDArray powers =
        NDArray.of(IntStream.range(0, size).mapToDouble(k -> Math.pow(RHO, k)).toArray());
    return powers.take(places.expandDims(1).sub(places).abs(), 0);
  }

  /** Long enough to reach the last rows, which depend on all the work. */
  private int rowStep() {
    return Math.max(1, (size - 1) / CHECKED_ROWS);
  }
}
