package dev.kiln.toolbox.statistics;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Axes;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.Arrays;

/** Quantiles in double precision, by linear interpolation between sorted values. */
public final class Quantiles {
  private Quantiles() {}

  /** Returns the quantiles over some axes, with the fractions along the first axis. */
  public static NDArray of(NDArray a, double[] fractions, int... axes) {
    for (double q : fractions) {
      if (!(q >= 0 && q <= 1)) {
        throw new IllegalArgumentException("A quantile is from 0 to 1, not " + q + ".");
      }
    }
    if (Numbers.isComplex(a)) {
      throw new IllegalArgumentException("Complex numbers have no order, and so no quantiles.");
    }
    NDArray lines = Axes.last(a, axes);
    long count = Shapes.length(lines, -1);
    if (count == 0) {
      throw new IllegalArgumentException(
          "A quantile needs a value, but an array of shape %s has none along those axes."
              .formatted(Shapes.describe(a.shape())));
    }
    NDArray sorted = lines.sort(-1);
    double[] last = sorted.select(-1, -1).toDoubleArray();
    long[] shape = Arrays.copyOf(sorted.shape(), sorted.rank() - 1);
    NDArray result = NDArray.zeros(DType.F64, Shapes.join(new long[] {fractions.length}, shape));
    for (int k = 0; k < fractions.length; k++) {
      double place = fractions[k] * (double) (count - 1);
      double[] values = sorted.select(-1, (long) place).toDoubleArray();
      double[] next = sorted.select(-1, (long) Math.ceil(place)).toDoubleArray();
      for (int i = 0; i < values.length; i++) {
        // NaN sorts last.
        values[i] = Double.isNaN(last[i]) ? last[i] : between(values[i], next[i], place % 1);
      }
      result.row(k).set(NDArray.of(values).reshape(shape));
    }
    return result;
  }

  /** Measured from the nearer end, so that it stays between the two. */
  private static double between(double low, double high, double fraction) {
    if (low == high) {
      return low;
    }
    double gap = high - low;
    if (Double.isInfinite(gap)) {
      return low * (1 - fraction) + high * fraction;
    }
    return fraction < 0.5 ? low + gap * fraction : high - gap * (1 - fraction);
  }
}
