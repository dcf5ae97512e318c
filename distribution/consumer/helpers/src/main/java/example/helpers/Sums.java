package example.helpers;

import dev.kiln.annotations.Inline;
import java.util.function.DoubleBinaryOperator;

public final class Sums {
  private Sums() {}

  @Inline
  public static double over(double[] x, double[] y, DoubleBinaryOperator term) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += term.applyAsDouble(x[i], y[i]);
    }
    return sum;
  }
}
