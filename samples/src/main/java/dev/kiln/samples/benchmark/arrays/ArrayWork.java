package dev.kiln.samples.benchmark.arrays;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.samples.benchmark.jobs.Answers;
import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.jobs.NotOffered;
import dev.kiln.samples.benchmark.jobs.Request;
import dev.kiln.samples.benchmark.jobs.Way;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One of {@link NDArray}'s own operations, on two seeded matrices of one shape. */
public record ArrayWork(Kind kind, int rows, int columns, DType dtype) implements Job {
  /** The operations that are measured. */
  public enum Kind {
    MATMUL("matmul"),
    ADD("add"),
    EXP("exp"),
    COLUMN_SUMS("sum(0)"),
    ROW_SUMS("sum(1)"),
    ROW_MAXIMA("max(1)"),
    COLUMN_DEVIATIONS("std(0)");

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  @Override
  public String label() {
    return String.format(Locale.ROOT, "%s, %,d × %,d, %s", kind.label, rows, columns, dtype);
  }

  @Override
  public Supplier<Object> prepare(Way way) {
    if (way != Way.KILN) {
      throw new NotOffered();
    }
    NDArray input = input();
    NDArray a = input.row(0).copy();
    NDArray b = input.row(1).copy();
    return () -> compute(a, b);
  }

  @Override
  public NDArray answer(Way way, Object result) {
    return Answers.rows(result, rowStep());
  }

  @Override
  public Request request() {
    return new Request(
        kind.name().toLowerCase(Locale.ROOT), List.of(), List.of(input()), rowStep());
  }

  private NDArray input() {
    return NDArray.uniform(1, 0, 1, dtype, 2, rows, columns);
  }

  private int rowStep() {
    return Answers.step(rows);
  }

  private NDArray compute(NDArray a, NDArray b) {
    return switch (kind) {
      case MATMUL -> a.matmul(b);
      case ADD -> a.add(b);
      case EXP -> a.exp();
      case COLUMN_SUMS -> a.sum(0);
      case ROW_SUMS -> a.sum(1);
      case ROW_MAXIMA -> a.max(1);
      case COLUMN_DEVIATIONS -> a.std(0);
    };
  }

  @Override
  public double error(NDArray answer) {
    double[] data = input().toDoubleArray();
    int length = kind == Kind.COLUMN_SUMS || kind == Kind.COLUMN_DEVIATIONS ? columns : rows;
    double[] expected =
        IntStream.iterate(0, i -> i < length, i -> i + rowStep())
            .mapToObj(i -> plainRow(data, i))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] actual = answer.toDoubleArray();
    return actual.length != expected.length
        ? Double.NaN
        : summary(actual.length, i -> Math.abs(actual[i] / expected[i] - 1)).getMax();
  }

  @Override
  public double tolerance() {
    return dtype == DType.F32 ? 2e-5 : 1e-13;
  }

  /** A row or an element of the result, in plain Java. The second matrix follows the first. */
  private double[] plainRow(double[] data, int i) {
    int b = rows * columns;
    IntToDoubleFunction row = j -> data[i * columns + j];
    IntToDoubleFunction column = j -> data[j * columns + i];
    return switch (kind) {
      case MATMUL ->
          each(
              j ->
                  summary(columns, k -> row.applyAsDouble(k) * data[b + k * columns + j]).getSum());
      case ADD -> each(j -> row.applyAsDouble(j) + data[b + i * columns + j]);
      case EXP -> each(j -> Math.exp(row.applyAsDouble(j)));
      case COLUMN_SUMS -> new double[] {summary(rows, column).getSum()};
      case ROW_SUMS -> new double[] {summary(columns, row).getSum()};
      case ROW_MAXIMA -> new double[] {summary(columns, row).getMax()};
      case COLUMN_DEVIATIONS -> {
        double mean = summary(rows, column).getAverage();
        yield new double[] {
          Math.sqrt(summary(rows, j -> Math.pow(column.applyAsDouble(j) - mean, 2)).getAverage())
        };
      }
    };
  }

  private double[] each(IntToDoubleFunction element) {
    return IntStream.range(0, columns).mapToDouble(element).toArray();
  }

  private static DoubleSummaryStatistics summary(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).summaryStatistics();
  }
}
