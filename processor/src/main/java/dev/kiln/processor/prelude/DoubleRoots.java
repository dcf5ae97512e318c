package dev.kiln.processor.prelude;

/** The cube root and the hypotenuse in {@code double}. */
final class DoubleRoots {
  // 1 + t (SLOPE + t CURVE) is the cube root of 2^t where t is -1, 0 or 1.
  private static final double SLOPE = 0.2331102619553867;
  private static final double CURVE = 0.0268107879394865;

  // Between these limits a square is normal and finite.
  private static final double LARGE = 0x1p500;
  private static final double SMALL = 0x1p-450;

  /** Brings any number beyond those limits to where its square is normal and finite. */
  private static final double STEP = 0x1p700;

  private DoubleRoots() {}

  /**
   * From |x| = 2^(3n + t) (1 + f): a guess at the root of 2^t (1 + f), and one step of Halley's.
   */
  static double cbrt(double x) {
    double size = Math.abs(x);
    long parts = DoubleLog.split(size);
    double e = DoubleLog.exponent(parts);
    double f = DoubleLog.fraction(parts);
    double shifted = Math.fma(e, 1.0 / 3, DoubleExp.SHIFTER);
    double t = Math.fma(shifted - DoubleExp.SHIFTER, -3.0, e);
    double cube = (1 + f) * Math.fma(Math.fma(t, 0.25, 0.75), t, 1.0);
    double guess = Math.fma(series(f), f, 1.0) * Math.fma(Math.fma(t, CURVE, SLOPE), t, 1.0);

    double square = guess * guess;
    double squareLow = Math.fma(guess, guess, -square);
    double excess = Math.fma(squareLow, guess, Math.fma(square, guess, -cube));
    double root = Math.fma(-guess, excess / Math.fma(square + square, guess, cube), guess);
    double result = ExactMaths.withSignOf(root * DoubleExp.halfPower(shifted + 1), x);
    return size > 0 && size < Double.POSITIVE_INFINITY ? result : x;
  }

  /** Sorting the sides makes the result the same in either order. */
  static double hypot(double x, double y) {
    double a = Math.abs(x);
    double b = Math.abs(y);
    boolean ordered = a > b;
    double longer = ordered ? a : b;
    boolean large = longer > LARGE;
    boolean small = longer < SMALL;
    double scale = large ? 1 / STEP : small ? STEP : 1.0;
    double first = longer * scale;
    double second = (ordered ? b : a) * scale;
    double root = Math.sqrt(Math.fma(first, first, second * second));
    double result = root * (large ? STEP : small ? 1 / STEP : 1.0);
    boolean infinite = a == Double.POSITIVE_INFINITY || b == Double.POSITIVE_INFINITY;
    return infinite ? Double.POSITIVE_INFINITY : result;
  }

  /** (∛(1 + v) - 1) / v. Remez fit "cbrt", relative error 2.0e-07 in the root. */
  private static double series(double v) {
    double p = -0x1.4faa6b9ed241bp-6;
    p = Math.fma(p, v, 0x1.115584f6cd961p-5);
    p = Math.fma(p, v, -0x1.5609b369dcce1p-5);
    p = Math.fma(p, v, 0x1.f86afcf14030ep-5);
    p = Math.fma(p, v, -0x1.c7089b93748efp-4);
    p = Math.fma(p, v, 0x1.5555d7a28f9f9p-2);
    return p;
  }
}
