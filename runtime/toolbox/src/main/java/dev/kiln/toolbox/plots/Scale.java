package dev.kiln.toolbox.plots;

/**
 * Maps values to places along an axis: 0 at {@code from} and 1 at {@code to}. JFreeChart sees only
 * places, so it never meets a range that overflows or a logarithm of zero.
 *
 * @param whole whether only whole numbers deserve ticks, as when it counts rows
 */
record Scale(double from, double to, boolean log, boolean whole) {
  /** As far outside as a place gets. Java 2D's {@code float} coordinates cope with it. */
  private static final double FAR = 1e5;

  /** Whether a value has a place on such an axis. */
  static boolean shows(double value, boolean log) {
    return Double.isFinite(value) && (!log || value > 0);
  }

  /** To where the axis is even. In halves, because a difference of values can overflow. */
  static double warp(double value, boolean log) {
    return log ? Math.log10(Math.max(value, 0)) : value / 2;
  }

  static double unwarp(double warped, boolean log) {
    return log
        ? Math.clamp(Math.pow(10, warped), Double.MIN_VALUE, Double.MAX_VALUE)
        : Math.clamp(2 * warped, -Double.MAX_VALUE, Double.MAX_VALUE);
  }

  double low() {
    return Math.min(from, to);
  }

  double high() {
    return Math.max(from, to);
  }

  /** The length in warped units, which is negative if the axis is reversed. */
  double span() {
    return warp(to, log) - warp(from, log);
  }

  /** The place of a value, or NaN if it has none. */
  double place(double value) {
    return shows(value, log) ? reach(value) : Double.NaN;
  }

  /** Like {@link #place}, but an infinity, or the logarithm of 0 or less, is far outside. */
  double reach(double value) {
    return Math.clamp((warp(value, log) - warp(from, log)) / span(), -FAR, FAR);
  }

  /** How fast the place changes with the value. */
  double slope(double value) {
    return (log ? 1 / (value * Math.log(10)) : 0.5) / span();
  }

  double valueAt(double place) {
    return unwarp(warp(from, log) * (1 - place) + warp(to, log) * place, log);
  }
}
