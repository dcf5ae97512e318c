package dev.kiln.toolbox.plots;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;

/** Checks the arrays given to a layer. Each {@code what} names one, as in "x of a line". */
final class Inputs {
  private Inputs() {}

  static NDArray real(String what, NDArray array) {
    if (Numbers.isComplex(array)) {
      throw new IllegalArgumentException(
          "The %s must be real, not %s. Plot real(), imag() or abs()."
              .formatted(what, array.dtype()));
    }
    return array;
  }

  static NDArray matrix(String what, NDArray array) {
    if (array.rank() != 2) {
      throw wrongShape(what, "have two axes", array);
    }
    return real(what, array);
  }

  /** Copies a vector. A single column, which is how points with one feature are held, will do. */
  static double[] vector(String what, NDArray array) {
    if (array.rank() != 1 && (array.rank() != 2 || array.shape()[1] != 1)) {
      throw wrongShape(what, "be a vector or a single column", array);
    }
    return real(what, array).toDoubleArray();
  }

  /** Copies a vector that must have one value for each of {@code length} others. */
  static double[] vector(String what, NDArray array, long length, String others) {
    double[] values = vector(what, array);
    if (values.length != length) {
      throw new IllegalArgumentException(
          "The %s must have one value for each %s, so %d and not %d."
              .formatted(what, others, length, values.length));
    }
    return values;
  }

  static IllegalArgumentException wrongShape(String what, String rule, NDArray array) {
    return new IllegalArgumentException(
        "The %s must %s, not the shape %s.".formatted(what, rule, Shapes.describe(array.shape())));
  }
}
