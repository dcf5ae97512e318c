package dev.kiln.methods;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.util.function.IntFunction;

/**
 * Points that are known to be the rows of an array, and to hold no NaN.
 *
 * @param names what a message calls the point in each row
 */
record Points(NDArray array, IntFunction<String> names) {
  /** The array may be larger than the heap, so it is searched this many elements at a time. */
  private static final int BAND = 1 << 16;

  static Points data(NDArray array) {
    return of("the data", array, 1);
  }

  static Points queries(NDArray array) {
    return of("the queries", array, 0);
  }

  /** Checks an array that must have at least {@code least} points. */
  static Points of(String name, NDArray array, int least) {
    String shape = Arguments.shape(array);
    if (array.rank() != 2) {
      throw new IllegalArgumentException(
          "Points are the rows of an array with two axes, but the shape of %s is %s.%s"
              .formatted(
                  name,
                  shape,
                  array.rank() == 1
                      ? " Use reshape(-1, 1) for points of one feature, or reshape(1, -1) for one point."
                      : ""));
    }
    if (array.shape()[0] < least) {
      throw new IllegalArgumentException(
          "The number of points must be at least %d, but the shape of %s is %s."
              .formatted(least, name, shape));
    }
    Points points = new Points(array, row -> "point " + row + " of " + name);
    if (array.size() > 0 && (array.dtype() == DType.F32 || array.dtype() == DType.F64)) {
      points.refuseNaN();
    }
    return points;
  }

  int count() {
    return Math.toIntExact(array.shape()[0]);
  }

  String name(int row) {
    return names.apply(row);
  }

  Points row(int row) {
    return new Points(array.slice(0, row, row + 1L, 1), _ -> name(row));
  }

  /** At most that many of the points, evenly spaced. */
  Points sample(int most) {
    int step = Math.ceilDiv(count(), most);
    return new Points(array.slice(0, 0, count(), step), row -> name(row * step));
  }

  private void refuseNaN() {
    long features = array.shape()[1];
    long rows = Math.max(1, BAND / features);
    for (long first = 0; first < count(); first += rows) {
      double[] band = array.slice(0, first, first + rows, 1).toDoubleArray();
      for (int i = 0; i < band.length; i++) {
        if (Double.isNaN(band[i])) {
          throw new IllegalArgumentException(
              "There is NaN at %s, in feature %d, counted from 0."
                  .formatted(name((int) (first + i / features)), i % features));
        }
      }
    }
  }
}
