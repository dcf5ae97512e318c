package dev.kiln.methods;

import dev.kiln.NDArray;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The checks that the methods share. */
final class Arguments {
  private Arguments() {}

  static void checkTargets(NDArray targets, int count, int mostAxes) {
    if (targets.rank() < 1
        || targets.rank() > mostAxes
        || targets.shape()[0] != count
        || targets.size() == 0) {
      throw new IllegalArgumentException(
          "There must be %s for each of the %d points, but the shape is %s."
              .formatted(mostAxes == 1 ? "one value" : "a value or a row", count, shape(targets)));
    }
  }

  /** A shape as {@link NDArray}'s messages word it: {@code 2 x 3}, or {@code [3]} for one axis. */
  static String shape(NDArray array) {
    return array.rank() < 2
        ? Arrays.toString(array.shape())
        : Arrays.stream(array.shape()).mapToObj(Long::toString).collect(Collectors.joining(" x "));
  }

  static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "%s must be above 0 and finite, not %s.".formatted(name, value));
    }
    return value;
  }

  /** Returns values, one for each point, if they are all finite. */
  static double[] finite(String what, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new IllegalArgumentException(
            "%s must be finite, but there is %s at point %d, counted from 0."
                .formatted(what, values[i], i));
      }
    }
    return values;
  }
}
