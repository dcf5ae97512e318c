package dev.kiln.processor.prelude;

/**
 * The replacements for {@link Math}'s approximate functions in {@code double}. Special values are
 * as in {@code Math}; {@code docs/maths.md} gives the errors.
 */
public final class DoubleMaths {
  private DoubleMaths() {}

  /** e raised to {@code x}. */
  public static double exp(double x) {
    return DoubleExp.exp(x);
  }

  /** e raised to {@code x}, less 1. */
  public static double expm1(double x) {
    return DoubleExp.expm1(x);
  }

  /** The hyperbolic tangent. */
  public static double tanh(double x) {
    return DoubleExp.tanh(x);
  }

  /** The hyperbolic sine. */
  public static double sinh(double x) {
    return DoubleExp.sinh(x);
  }

  /** The hyperbolic cosine. */
  public static double cosh(double x) {
    return DoubleExp.cosh(x);
  }

  /** The natural logarithm. */
  public static double log(double x) {
    return DoubleLog.log(x);
  }

  /** The natural logarithm of {@code 1 + x}. */
  public static double log1p(double x) {
    return DoubleLog.log1p(x);
  }

  /** The logarithm to base 10, exact at powers of ten. */
  public static double log10(double x) {
    return DoubleLog.log10(x);
  }

  /** {@code x} raised to {@code y}, exact for integers whose power is representable. */
  public static double pow(double x, double y) {
    return DoublePow.pow(x, y);
  }

  /** The cube root, exact for the cubes of integers. */
  public static double cbrt(double x) {
    return DoubleRoots.cbrt(x);
  }

  /** The length of (x, y), with no overflow or underflow on the way. */
  public static double hypot(double x, double y) {
    return DoubleRoots.hypot(x, y);
  }

  /** The sine of an angle in radians. */
  public static double sin(double x) {
    return DoubleTrig.sin(x);
  }

  /** The cosine of an angle in radians. */
  public static double cos(double x) {
    return DoubleTrig.cos(x);
  }

  /** The tangent of an angle in radians. */
  public static double tan(double x) {
    return DoubleTrig.tan(x);
  }

  /** The arc sine, from -π/2 to π/2. */
  public static double asin(double x) {
    return DoubleArc.asin(x);
  }

  /** The arc cosine, from 0 to π. */
  public static double acos(double x) {
    return DoubleArc.acos(x);
  }

  /** The arc tangent, from -π/2 to π/2. */
  public static double atan(double x) {
    return DoubleArc.atan(x);
  }

  /** The angle of the point (x, y), from -π to π. */
  public static double atan2(double y, double x) {
    return DoubleArc.atan2(y, x);
  }
}
