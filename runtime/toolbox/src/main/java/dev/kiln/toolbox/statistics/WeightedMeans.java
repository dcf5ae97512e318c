package dev.kiln.toolbox.statistics;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Axes;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.Arrays;

/** Weighted means in double precision. */
public final class WeightedMeans {
  private WeightedMeans() {}

  /** Returns the weighted mean over some axes. */
  public static NDArray of(NDArray a, NDArray weights, int... axes) {
    long[] shape = a.shape();
    long[] reduced = Arrays.stream(Axes.resolve(a, axes)).mapToLong(i -> shape[i]).toArray();
    boolean whole = Arrays.equals(weights.shape(), shape);
    if (!whole && !Arrays.equals(weights.shape(), reduced)) {
      throw new IllegalArgumentException(
          "The weights have shape %s, but must have that of the array, %s%s."
              .formatted(
                  Shapes.describe(weights.shape()),
                  Shapes.describe(shape),
                  axes.length == 0
                      ? ", unless an axis is given"
                      : ", or of the axes that are given, " + Shapes.describe(reduced)));
    }
    NDArray lines = Numbers.widen(whole ? Axes.last(weights, axes) : Axes.last(weights));
    NDArray totals = lines.sum(-1);
    NDArray zero = totals.eq(0);
    if (zero.any().getBoolean()) {
      throw new IllegalArgumentException(
          "The weights%s sum to zero."
              .formatted(
                  zero.rank() == 0
                      ? ""
                      : " of result " + Shapes.index(zero.argmax().getLong(), zero.shape())));
    }
    return Axes.last(a, axes).mul(lines).sum(-1).div(totals);
  }
}
