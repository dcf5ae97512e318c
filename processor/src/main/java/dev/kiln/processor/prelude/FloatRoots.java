package dev.kiln.processor.prelude;

/** The cube root and the hypotenuse in {@code float}. */
final class FloatRoots {
  // 1 + t (SLOPE + t CURVE) is the cube root of 2^t where t is -1, 0 or 1.
  private static final float SLOPE = 0.23311026f;
  private static final float CURVE = 0.026810788f;

  // Between these limits a square is normal and finite.
  private static final float LARGE = 0x1p60f;
  private static final float SMALL = 0x1p-50f;

  /** Brings any number beyond those limits to where its square is normal and finite. */
  private static final float STEP = 0x1p100f;

  private FloatRoots() {}

  /**
   * From |x| = 2^(3n + t) (1 + f): a guess at the root of 2^t (1 + f), and one step of Halley's.
   */
  static float cbrt(float x) {
    float size = Math.abs(x);
    int parts = FloatLog.split(size);
    float e = FloatLog.exponent(parts);
    float f = FloatLog.fraction(parts);
    float shifted = Math.fma(e, 1.0f / 3, FloatExp.SHIFTER);
    float t = Math.fma(shifted - FloatExp.SHIFTER, -3.0f, e);
    float cube = (1 + f) * Math.fma(Math.fma(t, 0.25f, 0.75f), t, 1.0f);
    float guess = Math.fma(series(f), f, 1.0f) * Math.fma(Math.fma(t, CURVE, SLOPE), t, 1.0f);

    float square = guess * guess;
    float squareLow = Math.fma(guess, guess, -square);
    float excess = Math.fma(squareLow, guess, Math.fma(square, guess, -cube));
    float root = Math.fma(-guess, excess / Math.fma(square + square, guess, cube), guess);
    float result = ExactMaths.withSignOf(root * FloatExp.halfPower(shifted + 1), x);
    return size > 0 && size < Float.POSITIVE_INFINITY ? result : x;
  }

  /** Sorting the sides makes the result the same in either order. */
  static float hypot(float x, float y) {
    float a = Math.abs(x);
    float b = Math.abs(y);
    boolean ordered = a > b;
    float longer = ordered ? a : b;
    boolean large = longer > LARGE;
    boolean small = longer < SMALL;
    float scale = large ? 1 / STEP : small ? STEP : 1.0f;
    float first = longer * scale;
    float second = (ordered ? b : a) * scale;
    float root = (float) Math.sqrt(Math.fma(first, first, second * second));
    float result = root * (large ? STEP : small ? 1 / STEP : 1.0f);
    boolean infinite = a == Float.POSITIVE_INFINITY || b == Float.POSITIVE_INFINITY;
    return infinite ? Float.POSITIVE_INFINITY : result;
  }

  /** (∛(1 + v) - 1) / v. Remez fit "cbrt", relative error 6.9e-04 in the root. */
  private static float series(float v) {
    return Math.fma(-0x1.bbc91ep-4f, v, 0x1.5ac712p-2f);
  }
}
