package dev.kiln.samples.benchmark.pairs;

import dev.kiln.samples.benchmark.jobs.NotOffered;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Smile's kernel and distance matrices, which are always in {@code double}. It is under the GPL, so
 * it is reached by reflection and nothing is built against it.
 */
final class Smile {
  private Smile() {}

  static Supplier<Object> prepare(Work work) {
    try {
      Object function = function(work.formula().name(), work.parameters());
      Object[] points =
          work.form() == Work.Form.RECTANGLE
              ? new Object[] {work.first().doubles(), work.second().doubles()}
              : new Object[] {work.first().doubles()};
      Class<?>[] types = new Class<?>[points.length];
      Arrays.fill(types, Object[].class);
      boolean isKernel = function.getClass().getName().endsWith("Kernel");
      Method matrix = function.getClass().getMethod(isKernel ? "K" : "pdist", types);
      return () -> invoke(matrix, function, points);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This is not the Smile that the benchmark knows.", e);
    }
  }

  /** The rows of one of its matrices. */
  static Object toArray(Object matrix) {
    try {
      return invoke(matrix.getClass().getMethod("toArray"), matrix);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("This is not the Smile that the benchmark knows.", e);
    }
  }

  private static Object function(String name, List<Double> p) throws ReflectiveOperationException {
    return switch (name) {
      case "dot" -> make("kernel.LinearKernel");
      case "gaussian" -> make("kernel.GaussianKernel", Math.sqrt(p.getFirst() / 2));
      case "rbf" -> make("kernel.GaussianKernel", Math.sqrt(0.5 / p.getFirst()));
      case "polynomial" -> make("kernel.PolynomialKernel", p.get(1).intValue(), 1.0, p.getFirst());
      case "sigmoid" -> make("kernel.HyperbolicTangentKernel", p.getFirst(), p.get(1));
      case "matern12" -> make("kernel.MaternKernel", p.getFirst(), 0.5);
      case "matern32" -> make("kernel.MaternKernel", p.getFirst(), 1.5);
      case "matern52" -> make("kernel.MaternKernel", p.getFirst(), 2.5);
      case "euclidean" -> make("distance.EuclideanDistance");
      case "manhattan" -> make("distance.ManhattanDistance");
      case "chebyshev" -> make("distance.ChebyshevDistance");
      case "minkowski" -> make("distance.MinkowskiDistance", p.getFirst().intValue());
      case "correlation" -> make("distance.CorrelationDistance");
      default -> throw new NotOffered();
    };
  }

  private static Object make(String name, Object... arguments) throws ReflectiveOperationException {
    Class<?>[] types =
        Stream.of(arguments)
            .map(a -> a instanceof Integer ? int.class : double.class)
            .toArray(Class<?>[]::new);
    return Class.forName("smile.math." + name).getConstructor(types).newInstance(arguments);
  }

  private static Object invoke(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Smile failed in " + method.getName(), e);
    }
  }
}
