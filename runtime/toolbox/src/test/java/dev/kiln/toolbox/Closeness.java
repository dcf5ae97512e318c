package dev.kiln.toolbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.kiln.NDArray;
import java.util.Arrays;

/** Compares arrays, real or complex. NaN matches NaN, and an infinity matches itself. */
public final class Closeness {
  private Closeness() {}

  /** Asserts equal shapes, and parts that differ by no more than a distance. */
  public static void assertWithin(String what, NDArray actual, NDArray expected, double distance) {
    assertThat(actual.shape()).as("%s: shape", what).containsExactly(expected.shape());
    compare(what, actual.real(), expected.real(), distance);
    compare(what + " (imaginary part)", actual.imag(), expected.imag(), distance);
  }

  /** Like {@link #assertWithin}, as a fraction of the largest finite expected magnitude. */
  public static void assertClose(String what, NDArray actual, NDArray expected, double fraction) {
    double scale = Math.max(largest(expected.real()), largest(expected.imag()));
    assertWithin(what, actual, expected, fraction * scale);
  }

  private static double largest(NDArray array) {
    return Arrays.stream(array.toDoubleArray())
        .filter(Double::isFinite)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  private static void compare(String what, NDArray actual, NDArray expected, double distance) {
    double[] is = actual.toDoubleArray();
    double[] wanted = expected.toDoubleArray();
    for (int i = 0; i < is.length; i++) {
      if (Double.compare(is[i], wanted[i]) != 0 && !(Math.abs(is[i] - wanted[i]) <= distance)) {
        fail("%s: element %d is %s, not %s within %s", what, i, is[i], wanted[i], distance);
      }
    }
  }
}
