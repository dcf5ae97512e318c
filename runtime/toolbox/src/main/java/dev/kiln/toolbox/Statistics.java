package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.statistics.Covariances;
import dev.kiln.toolbox.statistics.Quantiles;
import dev.kiln.toolbox.statistics.WeightedMeans;

/**
 * Statistics beyond the reductions of {@link NDArray}.
 *
 * <p><b>Rows are observations and columns are variables</b>, as everywhere in Kiln, and as NumPy
 * has it with {@code rowvar=False}. A vector is one variable, and has no axis in the result. Work
 * is done in double precision, and rounded to single if all input is. NaN spreads to every result
 * that depends on it.
 */
public final class Statistics {
  private Statistics() {}

  /**
   * Returns the sample covariance of each column with each, which divides by one less than the
   * number of rows. There must be two rows or more.
   */
  public static NDArray covariance(NDArray points) {
    return covariance(points, points);
  }

  /**
   * Returns the sample covariance of each column of {@code x} with each of {@code y}, which is
   * conjugated if complex. Two vectors give one number, where {@code numpy.cov} gives a matrix.
   */
  public static NDArray covariance(NDArray x, NDArray y) {
    return Numbers.narrow(Covariances.covariance(x, y), x, y);
  }

  /** Returns Pearson's correlation of each column with each. A constant column gives NaN. */
  public static NDArray correlation(NDArray points) {
    return correlation(points, points);
  }

  /** Like {@link #covariance(NDArray, NDArray)}, for Pearson's correlation. */
  public static NDArray correlation(NDArray x, NDArray y) {
    return Numbers.narrow(Covariances.correlation(x, y), x, y);
  }

  /**
   * Returns Σ(weight · value) / Σ weight over some axes, or over all if none is given, as {@code
   * numpy.average}.
   *
   * @param weights in the shape of {@code a}, or in that of the axes that are given, in their order
   * @throws IllegalArgumentException if the weights have another shape, or sum to zero
   */
  public static NDArray weightedMean(NDArray a, NDArray weights, int... axes) {
    return Numbers.narrow(WeightedMeans.of(a, weights, axes), a, weights);
  }

  /**
   * Returns what lies a fraction {@code q} of the way through the sorted values, over some axes, or
   * over all if none is given. It interpolates linearly, as {@code numpy.quantile}.
   *
   * @throws IllegalArgumentException if {@code q} is not from 0 to 1, there are no values, or they
   *     are complex
   */
  public static NDArray quantile(NDArray a, double q, int... axes) {
    return quantiles(a, new double[] {q}, axes).row(0);
  }

  /** Like {@link #quantile}, for several fractions, which make the result's first axis. */
  public static NDArray quantiles(NDArray a, double[] q, int... axes) {
    return Numbers.narrow(Quantiles.of(a, q, axes), a);
  }
}
