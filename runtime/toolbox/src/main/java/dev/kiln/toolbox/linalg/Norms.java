package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Axes;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;

/** Norms in double precision. The norm of no elements is zero. */
public final class Norms {
  private Norms() {}

  /** Returns the p-norm over some axes, or over all if none is given. */
  public static NDArray ofVectors(NDArray a, double p, int... axes) {
    if (Double.isNaN(p)) {
      throw new IllegalArgumentException("The order of a norm cannot be NaN.");
    }
    NDArray sizes = Numbers.widen(Axes.last(a, axes)).abs();
    if (p == 1 || Shapes.length(sizes, -1) == 0) {
      return sizes.sum(-1);
    }
    if (p == 0) {
      return Numbers.widen(sizes.countNonzero(-1));
    }
    NDArray extreme = p > 0 ? sizes.max(-1) : sizes.min(-1);
    if (Double.isInfinite(p)) {
      return extreme;
    }
    // Powers of the raw sizes may overflow or vanish. A power of two scales squares exactly.
    NDArray scale = p == 2 ? powerOfTwoNear(extreme) : extreme;
    scale = NDArray.where(extreme.gt(0).and(extreme.isFinite()), scale, 1);
    sizes.inPlace().div(scale.expandDims(-1));
    return (p == 2
            ? sizes.inPlace().square().sum(-1).sqrt()
            : sizes.inPlace().pow(p).sum(-1).pow(1 / p))
        .mul(scale);
  }

  private static NDArray powerOfTwoNear(NDArray sizes) {
    double[] powers = sizes.toDoubleArray();
    for (int i = 0; i < powers.length; i++) {
      powers[i] = Math.scalb(1.0, Math.getExponent(powers[i]));
    }
    return Flat.wrap(powers, sizes.shape());
  }

  /** Returns the {@code outer} norm of the {@code inner} norms along one of the last two axes. */
  public static NDArray ofLines(NDArray a, double inner, int axis, double outer) {
    Checks.matrices("matrixNorm", a);
    return ofVectors(ofVectors(a, inner, axis), outer, -1);
  }

  /** Returns the p-norm of the singular values. */
  public static NDArray ofSingularValues(NDArray a, double p) {
    return ofVectors(Spectra.singularValues("matrixNorm", a), p, -1);
  }
}
