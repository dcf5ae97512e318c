package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Axes;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.List;
import java.util.OptionalDouble;

/** The pseudo-inverse as V·S⁺·Uᵀ. Least squares applies the factors in turn, to lose no digits. */
public final class PseudoInverse {
  private final NDArray values;
  private final NDArray kept;
  private final NDArray v;

  /** S⁺·Uᵀ. */
  private final NDArray scaledUt;

  private PseudoInverse(String operation, NDArray a, OptionalDouble cutoff) {
    cutoff.ifPresent(value -> Checks.tolerance(operation, value));
    List<NDArray> svd = Ejml.svd(Embedding.of(Spectra.checked(operation, a)), false);
    values = Embedding.distinct(svd.get(1), a);
    kept = Spectra.above(values, cutoff.orElse(Math.ulp(1.0) * Spectra.longerSide(a)));
    // The two values of an embedded pair are kept or dropped together.
    NDArray mask = Numbers.isComplex(a) ? kept.repeat(2, -1) : kept;
    NDArray divisors = NDArray.where(mask, svd.get(1), Double.POSITIVE_INFINITY);
    scaledUt = Axes.swap(svd.get(0), -2, -1).div(divisors.expandDims(-1));
    v = Axes.swap(svd.get(2), -2, -1);
  }

  /** Returns the pseudo-inverse. */
  public static NDArray of(NDArray a, OptionalDouble cutoff) {
    PseudoInverse inverse = new PseudoInverse("pinv", a, cutoff);
    NDArray product = inverse.v.matmul(inverse.scaledUt.slice(-1, 0, Shapes.length(a, -2), 1));
    return Numbers.narrow(Numbers.isComplex(a) ? Embedding.joinParts(product) : product, a);
  }

  /** Returns the solution, the sums of squared residuals, the rank and the singular values. */
  public static List<NDArray> leastSquares(NDArray a, NDArray b, OptionalDouble cutoff) {
    if (a.rank() != 2 || b.rank() > 2) {
      throw new IllegalArgumentException(
          ("lstsq needs one matrix, and a vector or a matrix, but the shapes are %s and %s. pinv"
                  + " takes stacks.")
              .formatted(Shapes.describe(a.shape()), Shapes.describe(b.shape())));
    }
    NDArray sides = Numbers.widen(Checks.rightSide("lstsq", a, b));
    PseudoInverse inverse = new PseudoInverse("lstsq", a, cutoff);
    NDArray x =
        Numbers.isComplex(a)
            ? Embedding.joinParts(inverse.times(Embedding.stackParts(sides)))
            : inverse.times(sides);
    NDArray residuals = sides.sub(Numbers.widen(a).matmul(x)).abs().square().sum(0);
    return List.of(
        Numbers.narrow(b.rank() == 1 ? x.squeeze(1) : x, a, b),
        Numbers.narrow(residuals, a, b),
        inverse.kept.countNonzero(),
        Numbers.narrow(inverse.values, a, b));
  }

  private NDArray times(NDArray b) {
    return v.matmul(scaledUt.matmul(b));
  }
}
