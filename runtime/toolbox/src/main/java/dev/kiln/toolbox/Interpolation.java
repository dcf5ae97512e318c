package dev.kiln.toolbox;

/** How a value between the samples of a grid is found. Each passes through the samples. */
public enum Interpolation {
  /** The nearest sample, or the later of two that are as near. */
  NEAREST,
  /** The straight line between the two samples around the place. */
  LINEAR,
  /** The Catmull-Rom spline through the four samples around the place. */
  CUBIC,
  /** The not-a-knot cubic spline through all the samples, as SciPy's {@code CubicSpline}. */
  SPLINE
}
