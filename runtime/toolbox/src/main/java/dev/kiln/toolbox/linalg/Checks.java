package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;

/** What the operations ask of their arguments. */
final class Checks {
  private Checks() {}

  static void matrices(String operation, NDArray a) {
    if (a.rank() < 2) {
      throw new IllegalArgumentException(
          "%s needs a matrix or a stack of matrices, but the array has shape %s."
              .formatted(operation, Shapes.describe(a.shape())));
    }
  }

  static void square(String operation, NDArray a) {
    matrices(operation, a);
    if (Shapes.length(a, -1) != Shapes.length(a, -2)) {
      throw new IllegalArgumentException(
          "%s needs a square matrix, but the array has shape %s.%s"
              .formatted(
                  operation,
                  Shapes.describe(a.shape()),
                  switch (operation) {
                    case "solve" -> " lstsq takes any matrix.";
                    case "inv" -> " pinv takes any matrix.";
                    default -> "";
                  }));
    }
  }

  static void real(String operation, NDArray a) {
    if (Numbers.isComplex(a)) {
      throw new IllegalArgumentException(
          "%s takes only real matrices, but this one is %s.".formatted(operation, a.dtype()));
    }
  }

  /** Returns the right-hand side as matrices: a vector becomes a column. */
  static NDArray rightSide(String operation, NDArray a, NDArray b) {
    NDArray columns = b.rank() == 1 ? b.expandDims(1) : b;
    if (b.rank() == 0 || Shapes.length(columns, -2) != Shapes.length(a, -2)) {
      throw new IllegalArgumentException(
          "%s needs a right-hand side with %d rows for a matrix of shape %s, but it has shape %s."
              .formatted(
                  operation,
                  Shapes.length(a, -2),
                  Shapes.describe(a.shape()),
                  Shapes.describe(b.shape())));
    }
    NDArray finite = b.isFinite();
    if (!finite.all().getBoolean()) {
      long place = finite.not().argmax().getLong();
      throw notFinite(
          operation,
          "right-hand side",
          b.flatten().row(place).isNaN().getBoolean(),
          place,
          b.shape());
    }
    return columns;
  }

  static IllegalArgumentException notFinite(
      String operation, String role, boolean nan, long place, long[] shape) {
    return new IllegalArgumentException(
        "%s needs finite numbers, but element %s of the %s is %s."
            .formatted(operation, Shapes.index(place, shape), role, nan ? "NaN" : "infinite"));
  }

  static void tolerance(String operation, double value) {
    if (!(value >= 0)) {
      throw new IllegalArgumentException(
          "%s needs a tolerance of 0 or more, not %s.".formatted(operation, value));
    }
  }
}
