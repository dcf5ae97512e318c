package dev.kiln.methods;

import dev.kiln.NDArray;
import dev.kiln.PairKernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A test of whether two samples come from one distribution, by their maximum mean discrepancy.
 *
 * @param statistic the unbiased estimate of the squared discrepancy, which can be below 0
 * @param pValue the share of splits of the pooled points, the given one among them, whose statistic
 *     is at least as large
 */
public record TwoSampleTest(double statistic, double pValue) {
  /** Splits that share a pass over the kernel matrix. */
  private static final int BATCH = 64;

  /** Statistics this close, as a share of the kernel's values, differ only by rounding. */
  private static final double TIE = 1e-12;

  /**
   * Runs the test with a symmetric kernel, not a distance, and that many random splits. The same
   * seed gives the same result, and the least p-value is {@code 1 / (permutations + 1)}.
   */
  public static TwoSampleTest mmd(
      PairKernel kernel, NDArray x, NDArray y, int permutations, long seed) {
    Points xs = Points.of("x", x, 2);
    Points ys = Points.of("y", y, 2);
    int first = xs.count();
    int all = Math.addExact(first, ys.count());
    Arguments.positive("The number of permutations", permutations);
    Points both =
        new Points(pooled(x, y), row -> row < first ? xs.name(row) : ys.name(row - first));
    Gram gram = SpotCheck.definiteOnceCentred(new Gram(kernel, both));
    double[] ones = new double[all];
    Arrays.fill(ones, 1);
    double[] split = new double[all];
    Arrays.fill(split, 0, first, 1);
    List<double[]> products = gram.times(List.of(ones, split));
    Pool pool = new Pool(first, all - first, gram.diagonal(), products.getFirst());
    double observed = pool.statistic(split, products.getLast());
    double tie = TIE * Arrays.stream(pool.rowSums).map(Math::abs).max().orElseThrow() / all;

    SplittableRandom random = new SplittableRandom(seed);
    int asLarge = 0;
    for (int left = permutations; left > 0; left -= BATCH) {
      List<double[]> splits = new ArrayList<>();
      while (splits.size() < Math.min(BATCH, left)) {
        splits.add(shuffled(split, random));
      }
      products = gram.times(splits);
      for (int i = 0; i < splits.size(); i++) {
        asLarge += pool.statistic(splits.get(i), products.get(i)) >= observed - tie ? 1 : 0;
      }
    }
    return new TwoSampleTest(observed, (asLarge + 1.0) / (permutations + 1.0));
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pool(double first, double second, double[] diagonal, double[] rowSums) {
    /**
     * Takes 1 for each point of the first sample and 0 for the others, and the matrix times that.
     */
    double statistic(double[] split, double[] product) {
      double withinFirst = 0;
      double withinSecond = 0;
      double between = 0;
      for (int i = 0; i < split.length; i++) {
        if (split[i] == 1) {
          withinFirst += product[i] - diagonal[i];
        } else {
          withinSecond += rowSums[i] - product[i] - diagonal[i];
          between += product[i];
        }
      }
      return withinFirst / (first * (first - 1))
          + withinSecond / (second * (second - 1))
          - 2 * between / (first * second);
    }
  }

  private static double[] shuffled(double[] values, SplittableRandom random) {
    double[] shuffled = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int j = random.nextInt(i + 1);
      shuffled[i] = shuffled[j];
      shuffled[j] = values[i];
    }
    return shuffled;
  }

  private static NDArray pooled(NDArray x, NDArray y) {
    if (x.shape()[1] != y.shape()[1]) {
      throw new IllegalArgumentException(
          "The samples must have the same number of features, not %d and %d."
              .formatted(x.shape()[1], y.shape()[1]));
    }
    return NDArray.concat(0, x, y);
  }
}
