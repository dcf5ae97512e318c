package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.toolbox.arrays.Axes;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;

/** Reads a grid of one or two dimensions between its samples. */
final class Interpolator {
  // Kernels have no enums.
  private static final int NEAREST = 0;
  private static final int LINEAR = 1;
  private static final int CUBIC = 2;
  private static final int SPLINE = 3;

  private Interpolator() {}

  static NDArray of(NDArray values, Interpolation method, double outside, NDArray[] positions) {
    int dimensions = positions.length;
    if (dimensions < 1 || dimensions > 2) {
      throw new IllegalArgumentException(
          "Interpolation takes one or two arrays of positions, not %d.".formatted(dimensions));
    }
    Batches.requireAxes("The values", values, dimensions);
    if (Numbers.isComplex(values)) {
      return NDArray.complex(
          of(values.real(), method, outside, positions), of(values.imag(), method, 0, positions));
    }
    DType type = values.dtype() == DType.F32 ? DType.F32 : DType.F64;
    DType work = type;
    for (NDArray position : positions) {
      if (Numbers.isComplex(position)) {
        throw new IllegalArgumentException(
            "Positions must be real, not %s.".formatted(position.dtype()));
      }
      work = work.promote(position.dtype());
    }
    long[] places = Batches.broadcast(positions[0], positions[dimensions - 1], 0);
    long[] shape = Shapes.join(Batches.leading(values, dimensions), places);
    if (Flat.count(shape) == 0) {
      return NDArray.zeros(type, shape);
    }
    NDArray grid = method == Interpolation.SPLINE ? fit(values, dimensions) : values;
    NDArray y = spread(positions[0], places);
    NDArray x = spread(positions[dimensions - 1], places);
    int height = (int) Batches.trailing(grid, dimensions)[0];
    int width = (int) Shapes.length(grid, -1);
    int code = code(method);
    if (work == DType.F32) {
      float[] out = Flat.newFloats(shape);
      if (dimensions == 1) {
        InterpolatorKernels.lines(
            Flat.floats(grid), width, Flat.floats(x), code, (float) outside, out);
      } else {
        InterpolatorKernels.planes(
            Flat.floats(grid),
            height,
            width,
            Flat.floats(y),
            Flat.floats(x),
            code,
            (float) outside,
            out);
      }
      return Flat.wrap(out, shape);
    }
    double[] out = Flat.newDoubles(shape);
    if (dimensions == 1) {
      InterpolatorKernels.lines(Flat.doubles(grid), width, Flat.doubles(x), code, outside, out);
    } else {
      InterpolatorKernels.planes(
          Flat.doubles(grid), height, width, Flat.doubles(y), Flat.doubles(x), code, outside, out);
    }
    return Numbers.as(Flat.wrap(out, shape), type);
  }

  /** A broadcast view is read-only, and so would be copied even if nothing repeats. */
  private static NDArray spread(NDArray position, long[] places) {
    return position.size() == Flat.count(places) ? position : position.broadcastTo(places);
  }

  private static NDArray fit(NDArray values, int dimensions) {
    NDArray alongRows = Splines.coefficients(values);
    if (dimensions == 1) {
      return alongRows;
    }
    return Axes.swap(Splines.coefficients(Axes.swap(alongRows, -2, -1)), -2, -1);
  }

  private static int code(Interpolation method) {
    return switch (method) {
      case NEAREST -> NEAREST;
      case LINEAR -> LINEAR;
      case CUBIC -> CUBIC;
      case SPLINE -> SPLINE;
    };
  }

  @Kernel(types = {float.class, double.class})
  static void lines(
      double[] grid, int width, double[] xs, int method, double outside, double[] out) {
    for (@Parallel int i = 0; i < out.length; i++) {
      double x = xs[i % xs.length];
      out[i] =
          isOutside(x, width, method)
              ? outside
              : line(grid, i / xs.length * width, width, x, method);
    }
  }

  @Kernel(types = {float.class, double.class})
  static void planes(
      double[] grid,
      int height,
      int width,
      double[] ys,
      double[] xs,
      int method,
      double outside,
      double[] out) {
    for (@Parallel int i = 0; i < out.length; i++) {
      double y = ys[i % xs.length];
      double x = xs[i % xs.length];
      double sum = outside;
      if (!isOutside(y, height, method) && !isOutside(x, width, method)) {
        sum = 0;
        for (int tap = -reach(method); tap <= 1 + reach(method); tap++) {
          double weight = weight(y, tap, method);
          if (weight != 0) {
            int row = i / xs.length * height + index(y, tap, height, method);
            sum += weight * line(grid, row * width, width, x, method);
          }
        }
      }
      out[i] = sum;
    }
  }

  private static double line(double[] grid, int start, int width, double x, int method) {
    double sum = 0;
    for (int tap = -reach(method); tap <= 1 + reach(method); tap++) {
      double weight = weight(x, tap, method);
      // A sample with no weight is left out, in case it is NaN or infinite.
      if (weight != 0) {
        sum += weight * grid[start + index(x, tap, width, method)];
      }
    }
    return sum;
  }

  /** How many samples count on each side, besides the two around the place. */
  private static int reach(int method) {
    return method >= CUBIC ? 1 : 0;
  }

  /** How many coefficients the grid has beyond each end of the samples. */
  private static int margin(int method) {
    return method == SPLINE ? 1 : 0;
  }

  private static boolean isOutside(double x, int size, int method) {
    return x < 0 || x > size - 1 - 2 * margin(method);
  }

  private static int index(double x, int tap, int size, int method) {
    return Math.max(0, Math.min(size - 1, (int) x + tap + margin(method)));
  }

  /** The weight of the sample that lies {@code tap} after the last one up to x. NaN for NaN. */
  private static double weight(double x, int tap, int method) {
    double t = x - Math.floor(x);
    double d = Math.abs(t - tap);
    if (method == NEAREST) {
      return Double.isNaN(t) ? t : (t < 0.5) == (tap == 0) ? 1 : 0;
    } else if (method == LINEAR) {
      return tap == 0 ? 1 - t : t;
    } else if (method == CUBIC) {
      return d < 1 ? 1 + d * d * (1.5 * d - 2.5) : -0.5 * (d - 1) * (d - 2) * (d - 2);
    }
    return (d < 1 ? 4 + d * d * (3 * d - 6) : (2 - d) * (2 - d) * (2 - d)) / 6;
  }
}
