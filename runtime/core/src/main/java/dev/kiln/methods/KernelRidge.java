package dev.kiln.methods;

import dev.kiln.NDArray;
import dev.kiln.PairKernel;
import java.util.List;

/**
 * Kernel ridge regression: it solves {@code (K + alpha·I)·c = y} by preconditioned conjugate
 * gradients, in {@code F64}. There is no intercept. The kernel must be symmetric and positive
 * definite.
 */
public final class KernelRidge {
  private final Gram gram;
  private final NDArray coefficients;

  KernelRidge(Gram gram, ConjugateGradients solver, NDArray targets) {
    this.gram = gram;
    List<double[]> sides = Vectors.columns(targets);
    sides.forEach(side -> Arguments.finite("The targets", side));
    coefficients = Vectors.matrix(solver.solve(sides)).reshape(targets.shape());
  }

  /**
   * Fits targets that have an element or a row for each point.
   *
   * @throws IllegalStateException if the solver does not converge
   */
  public static KernelRidge fit(PairKernel kernel, NDArray points, NDArray targets, double alpha) {
    return fit(kernel, points, targets, alpha, Convergence.DEFAULT);
  }

  /** Like {@link #fit(PairKernel, NDArray, NDArray, double)}, with other limits for the solver. */
  public static KernelRidge fit(
      PairKernel kernel, NDArray points, NDArray targets, double alpha, Convergence convergence) {
    Gram gram = new Gram(kernel, Points.data(points));
    Arguments.checkTargets(targets, gram.size(), 2);
    return new KernelRidge(
        gram, new ConjugateGradients(gram, "alpha", alpha, convergence), targets);
  }

  /** Returns an element or a row for each query, as the targets had for each point. */
  public NDArray predict(NDArray queries) {
    return gram.times(queries, coefficients);
  }

  /** Returns a copy of {@code c}, which has the shape of the targets. */
  public NDArray coefficients() {
    return coefficients.copy();
  }
}
