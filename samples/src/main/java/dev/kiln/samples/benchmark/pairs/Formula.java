package dev.kiln.samples.benchmark.pairs;

import dev.kiln.PairKernel;
import dev.kiln.Standard;
import dev.kiln.StandardKernels;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** A pair kernel that is measured, by the name of its method. */
public record Formula(Family family, String name) implements Serializable {
  /** A class of kernels. */
  public enum Family {
    /** Kiln's own. */
    STANDARD,
    /** Written as users would, and never tuned on. */
    FRESH,
    /** Loops of 20 and 200 operations. */
    LONG;

    /** Its kernels, in alphabetical order. */
    public List<Formula> formulas() {
      return Stream.of(generated().getDeclaredMethods())
          .filter(method -> method.getReturnType() == PairKernel.class)
          .map(Method::getName)
          .filter(
              name ->
                  Stream.of(source().getDeclaredMethods()).anyMatch(m -> m.getName().equals(name)))
          .distinct()
          .sorted()
          .map(name -> new Formula(this, name))
          .toList();
    }

    Class<?> source() {
      return switch (this) {
        case STANDARD -> Standard.class;
        case FRESH -> Fresh.class;
        case LONG -> LongBodies.class;
      };
    }

    private Class<?> generated() {
      return switch (this) {
        case STANDARD -> StandardKernels.class;
        case FRESH -> FreshKernels.class;
        case LONG -> LongBodiesKernels.class;
      };
    }
  }

  /** One of {@link Standard}'s. */
  public static Formula standard(String name) {
    return new Formula(Family.STANDARD, name);
  }

  @Override
  public String toString() {
    return name;
  }

  /** What bounds its speed. */
  public Mix mix() {
    return switch (name) {
      case "dot", "cosine", "correlation", "polynomial", "sigmoid" -> Mix.PRODUCTS;
      case "laplacian", "manhattan", "chebyshev", "minkowski", "braycurtis", "hamming" ->
          Mix.DIFFERENCES;
      case "chi2", "canberra" -> Mix.QUOTIENTS;
      default -> Mix.SQUARES;
    };
  }

  /** The nearest number of features that it takes. */
  public int features(int wanted) {
    return name.equals("haversine") ? 2 : wanted;
  }

  /**
   * Roughly what a pair costs in scalar code, in multiply-adds. It sizes the slow peers' slices.
   */
  public double cost(int features) {
    int perFeature =
        switch (name) {
          case "twoHundredOperations" -> 100;
          case "minkowski", "jensenShannon", "logSpectralDistance" -> 25;
          default -> family == Family.STANDARD && mix() != Mix.QUOTIENTS ? 1 : 4;
        };
    return 40.0 + perFeature * features;
  }

  /** Whether the method says that its points may be swapped. */
  public boolean isSymmetric() {
    return !name.equals("drawdown");
  }

  /** The compiled kernel. */
  public PairKernel kernel(int features) {
    return (PairKernel) call(method(family.generated(), name), arguments(features).toArray());
  }

  /** The method itself, which is the specification. */
  ToDoubleBiFunction<double[], double[]> reference(int features) {
    Method method = method(family.source(), name);
    List<Object> rest = arguments(features);
    return (x, y) -> {
      List<Object> all = new ArrayList<>(List.of(x, y));
      all.addAll(rest);
      return (double) call(method, all.toArray());
    };
  }

  /**
   * They make a typical exponent -1: results that underflowed would agree with any wrong answer.
   */
  List<Object> arguments(int features) {
    double squared = features / 6.0;
    double distance = Math.sqrt(squared);
    return switch (name) {
      case "gaussian", "cauchy" -> List.of(squared);
      case "rbf", "chi2" -> List.of(1 / squared);
      case "laplacian" -> List.of(3.0 / features);
      case "polynomial" -> List.of(1.0, 3.0);
      case "sigmoid" -> List.of(2.0 / features, 0.25);
      case "matern12", "matern32", "matern52", "wave" -> List.of(distance);
      case "rationalQuadratic" -> List.of(1.5, distance);
      case "periodic" -> List.of(3 * distance, 1.25);
      case "power", "log" -> List.of(1.5);
      case "minkowski" -> List.of(3.0);
      case "ard" -> List.of(weights(features, distance));
      case "arcCosine" -> List.of(1.0);
      case "variogram" -> List.of(weights(features, 0.75), 0.125);
      case "logSpectralDistance" -> List.of(0.001);
      case "matchFactor", "identityByState" -> List.of(weights(features, 1));
      case "fadingCorrelation" -> List.of(0.9921875);
      case "drawdown" -> List.of(0.001);
      case "bestSegment" -> List.of(0.125);
      default -> List.of();
    };
  }

  private static double[] weights(int features, double typical) {
    double[] weights = new double[features];
    Arrays.setAll(weights, i -> typical * (0.75 + i % 7 / 12.0));
    return weights;
  }

  private static Method method(Class<?> owner, String name) {
    for (Method method : owner.getDeclaredMethods()) {
      if (method.getName().equals(name)) {
        return method;
      }
    }
    throw new IllegalArgumentException(owner.getSimpleName() + " has no kernel " + name + ".");
  }

  static Object call(Method method, Object... arguments) {
    try {
      return method.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot call " + method, e);
    }
  }
}
