package dev.kiln.samples.benchmark.pairs;

import dev.kiln.DType;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** A matrix without Kiln: the method, called from a stream, for one triangle if that is enough. */
final class PlainLoop {
  private PlainLoop() {}

  static Supplier<Object> prepare(Work work, boolean parallel) {
    if (work.dtype() == DType.F32) {
      float[][] x = work.first().floats();
      float[][] y = work.form() == Work.Form.RECTANGLE ? work.second().floats() : x;
      ToDoubleBiFunction<float[], float[]> method = PlainMethods.bound(work);
      return () -> matrix(method, x, y, work.isMirrored(), parallel);
    }
    double[][] x = work.first().doubles();
    double[][] y = work.form() == Work.Form.RECTANGLE ? work.second().doubles() : x;
    ToDoubleBiFunction<double[], double[]> method = PlainMethods.bound(work);
    return () -> matrix(method, x, y, work.isMirrored(), parallel);
  }

  private static float[][] matrix(
      ToDoubleBiFunction<float[], float[]> method,
      float[][] x,
      float[][] y,
      boolean mirrored,
      boolean parallel) {
    float[][] k = new float[x.length][y.length];
    if (x.length == 1) {
      forEach(y.length, parallel, j -> k[0][j] = (float) method.applyAsDouble(x[0], y[j]));
      return k;
    }
    forEachRow(
        x.length,
        mirrored,
        parallel,
        i -> {
          for (int j = 0; j < (mirrored ? i + 1 : y.length); j++) {
            k[i][j] = (float) method.applyAsDouble(x[i], y[j]);
            if (mirrored) {
              k[j][i] = k[i][j];
            }
          }
        });
    return k;
  }

  private static double[][] matrix(
      ToDoubleBiFunction<double[], double[]> method,
      double[][] x,
      double[][] y,
      boolean mirrored,
      boolean parallel) {
    double[][] k = new double[x.length][y.length];
    forEachRow(
        x.length,
        mirrored,
        parallel,
        i -> {
          for (int j = 0; j < (mirrored ? i + 1 : y.length); j++) {
            k[i][j] = method.applyAsDouble(x[i], y[j]);
            if (mirrored) {
              k[j][i] = k[i][j];
            }
          }
        });
    return k;
  }

  /** Short and long rows alternate, so that the stream's halves are equal and no core idles. */
  private static void forEachRow(int rows, boolean triangle, boolean parallel, IntConsumer action) {
    forEach(
        rows,
        parallel,
        triangle ? k -> action.accept(k % 2 == 0 ? k / 2 : rows - 1 - k / 2) : action);
  }

  private static void forEach(int count, boolean parallel, IntConsumer action) {
    IntStream all = IntStream.range(0, count);
    (parallel ? all.parallel() : all).forEach(action);
  }
}
