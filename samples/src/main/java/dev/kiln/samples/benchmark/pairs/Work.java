package dev.kiln.samples.benchmark.pairs;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.PairKernel;
import dev.kiln.samples.benchmark.jobs.Answers;
import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.jobs.Request;
import dev.kiln.samples.benchmark.jobs.Way;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One kernel matrix to compute. */
public record Work(Formula formula, Form form, int rows, int columns, int features, DType dtype)
    implements Job {
  /** Which call makes the matrix. */
  public enum Form {
    /** {@code matrix(x)}. */
    SQUARE,
    /** {@code matrixInto(out, x)}. */
    SQUARE_INTO,
    /** {@code matrix(x, y)}. */
    RECTANGLE
  }

  /** The matrix of some points with themselves. */
  public static Work square(Formula formula, int points, int features, DType dtype) {
    return new Work(formula, Form.SQUARE, points, points, formula.features(features), dtype);
  }

  /** The matrix of two sets of points. */
  public static Work rectangle(Formula formula, int rows, int columns, int features, DType dtype) {
    return new Work(formula, Form.RECTANGLE, rows, columns, formula.features(features), dtype);
  }

  /** The same square, written into an array that exists. */
  public Work intoExisting() {
    return new Work(formula, Form.SQUARE_INTO, rows, columns, features, dtype);
  }

  /** This, or a matrix of the same proportions and about that many pairs, if those are fewer. */
  public Work slice(double mostPairs) {
    double side = Math.min(1, Math.sqrt(mostPairs / pairs()));
    return new Work(
        formula,
        form,
        (int) Math.ceil(rows * side),
        (int) Math.ceil(columns * side),
        features,
        dtype);
  }

  /** How many values must be computed: one triangle, if the other mirrors it. */
  public double pairs() {
    return isMirrored() ? rows * (rows + 1.0) / 2 : (double) rows * columns;
  }

  /** The size of the points. */
  public double inputBytes() {
    return (form == Form.RECTANGLE ? rows + columns : rows) * elementBytes() * features;
  }

  /** The size of the matrix. */
  public double outputBytes() {
    return rows * elementBytes() * columns;
  }

  /** The numbers of points. */
  public String size() {
    return form == Form.RECTANGLE
        ? String.format(Locale.ROOT, "%,d × %,d", rows, columns)
        : String.format(Locale.ROOT, "%,d", rows);
  }

  @Override
  public String label() {
    return "%s, %s points, %d features, %s%s"
        .formatted(
            formula, size(), features, dtype, form == Form.SQUARE_INTO ? ", into an array" : "");
  }

  @Override
  public Supplier<Object> prepare(Way way) {
    return switch (way) {
      case KILN -> new KilnCall(this);
      case PLAIN -> PlainLoop.prepare(this, true);
      case SEQUENTIAL -> PlainLoop.prepare(this, false);
      case NAIVE -> new NaiveKernel(this)::matrix;
      case SMILE -> Smile.prepare(this);
    };
  }

  @Override
  public NDArray answer(Way way, Object result) {
    NDArray matrix = Answers.array(way == Way.SMILE ? Smile.toArray(result) : result);
    return Answers.rows(matrix.reshape(rows, columns), rowStep());
  }

  @Override
  public Request request() {
    return new Request(formula.name(), parameters(), inputs(), rowStep());
  }

  @Override
  public double error(NDArray answer) {
    double[][] x = first().doubles();
    double[][] y = second().doubles();
    ToDoubleBiFunction<double[], double[]> method = formula.reference(features);
    double[] expected =
        IntStream.range(0, Math.ceilDiv(rows, rowStep()))
            .parallel()
            .mapToObj(i -> x[i * rowStep()])
            .flatMapToDouble(
                point -> Arrays.stream(y).mapToDouble(other -> method.applyAsDouble(point, other)))
            .toArray();
    return Answers.difference(answer.toDoubleArray(), expected);
  }

  /** Room for a sum of 784 terms in any order, and for the peers that expand squared distances. */
  @Override
  public double tolerance() {
    return dtype == DType.F32 ? 1e-4 : 1e-11;
  }

  boolean isMirrored() {
    return form != Form.RECTANGLE && formula.isSymmetric();
  }

  Points first() {
    return points(1, rows);
  }

  Points second() {
    return form == Form.RECTANGLE ? points(2, columns) : first();
  }

  /** One array of points, or two for a rectangle. */
  List<NDArray> inputs() {
    return form == Form.RECTANGLE
        ? List.of(array(first()), array(second()))
        : List.of(array(first()));
  }

  /** The kernel's arguments, with arrays spelt out. */
  List<Double> parameters() {
    return formula.arguments(features).stream()
        .flatMapToDouble(
            value ->
                value instanceof double[] all
                    ? Arrays.stream(all)
                    : DoubleStream.of((double) value))
        .boxed()
        .toList();
  }

  /** Points that never share a value would all be at a Hamming distance of 1. */
  private Points points(long seed, int count) {
    return new Points(seed, count, features, formula.name().equals("hamming") ? 4 : 0);
  }

  private NDArray array(Points points) {
    return dtype == DType.F32 ? NDArray.of(points.floats()) : NDArray.of(points.doubles());
  }

  private int rowStep() {
    return Answers.step(rows);
  }

  private double elementBytes() {
    return dtype == DType.F32 ? Float.BYTES : Double.BYTES;
  }

  /** Makes the kernel during the first call, whose time must include the loading of its classes. */
  private static final class KilnCall implements Supplier<Object> {
    private final Work work;
    private final List<NDArray> inputs;
    private final @Nullable NDArray out;
    private @Nullable PairKernel kernel;

    KilnCall(Work work) {
      this.work = work;
      inputs = work.inputs();
      out = work.form == Form.SQUARE_INTO ? NDArray.zeros(work.dtype, work.rows, work.rows) : null;
    }

    @Override
    public Object get() {
      if (kernel == null) {
        kernel = work.formula.kernel(work.features);
      }
      NDArray x = inputs.getFirst();
      if (out != null) {
        return kernel.matrixInto(out, x);
      }
      return inputs.size() == 1 ? kernel.matrix(x) : kernel.matrix(x, inputs.getLast());
    }
  }
}
