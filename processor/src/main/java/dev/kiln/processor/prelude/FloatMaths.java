package dev.kiln.processor.prelude;

/**
 * The replacements for {@link Math}'s approximate functions in {@code float}. Special values are as
 * in {@code Math}; {@code docs/maths.md} gives the errors.
 */
public final class FloatMaths {
  private FloatMaths() {}

  /** e raised to {@code x}. */
  public static float exp(float x) {
    return FloatExp.exp(x);
  }

  /** e raised to {@code x}, less 1. */
  public static float expm1(float x) {
    return FloatExp.expm1(x);
  }

  /** The hyperbolic tangent. */
  public static float tanh(float x) {
    return FloatExp.tanh(x);
  }

  /** The hyperbolic sine. */
  public static float sinh(float x) {
    return FloatExp.sinh(x);
  }

  /** The hyperbolic cosine. */
  public static float cosh(float x) {
    return FloatExp.cosh(x);
  }

  /** The natural logarithm. */
  public static float log(float x) {
    return FloatLog.log(x);
  }

  /** The natural logarithm of {@code 1 + x}. */
  public static float log1p(float x) {
    return FloatLog.log1p(x);
  }

  /** The logarithm to base 10, exact at powers of ten. */
  public static float log10(float x) {
    return FloatLog.log10(x);
  }

  /** {@code x} raised to {@code y}, exact for integers whose power is representable. */
  public static float pow(float x, float y) {
    return FloatPow.pow(x, y);
  }

  /** The cube root, exact for the cubes of integers. */
  public static float cbrt(float x) {
    return FloatRoots.cbrt(x);
  }

  /** The length of (x, y), with no overflow or underflow on the way. */
  public static float hypot(float x, float y) {
    return FloatRoots.hypot(x, y);
  }

  /** The sine of an angle in radians. */
  public static float sin(float x) {
    return FloatTrig.sin(x);
  }

  /** The cosine of an angle in radians. */
  public static float cos(float x) {
    return FloatTrig.cos(x);
  }

  /** The tangent of an angle in radians. */
  public static float tan(float x) {
    return FloatTrig.tan(x);
  }

  /** The arc sine, from -π/2 to π/2. */
  public static float asin(float x) {
    return FloatArc.asin(x);
  }

  /** The arc cosine, from 0 to π. */
  public static float acos(float x) {
    return FloatArc.acos(x);
  }

  /** The arc tangent, from -π/2 to π/2. */
  public static float atan(float x) {
    return FloatArc.atan(x);
  }

  /** The angle of the point (x, y), from -π to π. */
  public static float atan2(float y, float x) {
    return FloatArc.atan2(y, x);
  }
}
