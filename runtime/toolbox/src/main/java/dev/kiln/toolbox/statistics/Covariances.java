package dev.kiln.toolbox.statistics;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import dev.kiln.toolbox.linalg.Norms;

/** Covariance and correlation in double precision, as products of centred columns. */
public final class Covariances {
  private Covariances() {}

  /** Returns the sample covariances. */
  public static NDArray covariance(NDArray x, NDArray y) {
    check("covariance", x, y);
    NDArray left = centred(x);
    return products(left, x.equals(y) ? left : centred(y)).div(Shapes.length(x, 0) - 1);
  }

  /** Returns Pearson's correlations. */
  public static NDArray correlation(NDArray x, NDArray y) {
    check("correlation", x, y);
    NDArray left = standardised(x);
    NDArray r = products(left, x.equals(y) ? left : standardised(y));
    r.real().inPlace().clip(-1, 1);
    if (Numbers.isComplex(r)) {
      r.imag().inPlace().clip(-1, 1);
    } else if (x.equals(y)) {
      NDArray diagonal = r.rank() == 0 ? r : r.diag();
      diagonal.inPlace().sign();
    }
    return r;
  }

  private static NDArray products(NDArray x, NDArray y) {
    return x.transpose().matmul(Numbers.isComplex(y) ? y.conj() : y);
  }

  private static NDArray standardised(NDArray points) {
    NDArray centred = centred(points);
    return centred.inPlace().div(Norms.ofVectors(centred, 2, 0));
  }

  /** Taking the first row off first makes a constant column exactly zero, as its mean may not. */
  private static NDArray centred(NDArray points) {
    NDArray wide = Numbers.widen(points);
    NDArray shifted = wide.sub(wide.row(0));
    return shifted.inPlace().sub(shifted.mean(0));
  }

  private static void check(String operation, NDArray x, NDArray y) {
    for (NDArray points : new NDArray[] {x, y}) {
      if (points.rank() < 1 || points.rank() > 2 || Shapes.length(points, 0) < 2) {
        throw new IllegalArgumentException(
            ("%s needs a vector or a matrix of two or more observations, one in each row, but the"
                    + " array has shape %s.")
                .formatted(operation, Shapes.describe(points.shape())));
      }
    }
    if (Shapes.length(x, 0) != Shapes.length(y, 0)) {
      throw new IllegalArgumentException(
          "%s needs the same number of rows in both arrays, but their shapes are %s and %s."
              .formatted(operation, Shapes.describe(x.shape()), Shapes.describe(y.shape())));
    }
  }
}
