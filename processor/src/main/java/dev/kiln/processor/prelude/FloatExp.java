package dev.kiln.processor.prelude;

/** The exponential and its relatives in {@code float}, from x = n ln 2 + r with |r| ≤ ln 2 / 2. */
final class FloatExp {
  static final float LN2 = 0x1.62e43p-1f;
  static final float LN2_LOW = -0x1.05c61p-29f;
  private static final float LOG2_E = 0x1.715476p0f;

  /**
   * Adding it rounds to an integer n, and leaves n plus twice the exponent bias in the low bits.
   */
  static final float SHIFTER = 0x1.8p23f + 254;

  // Between these limits, scaling overflows and underflows by itself.
  private static final float OVERFLOW = 89;
  private static final float UNDERFLOW = -104;

  /** Just past where e^x / 2 overflows. */
  private static final float HALF_OVERFLOW = 89.5f;

  private FloatExp() {}

  static float exp(float x) {
    float shifted = Math.fma(x, LOG2_E, SHIFTER);
    return saturate(x, scale(reducedExp(x, shifted), shifted));
  }

  /** e^r. */
  private static float reducedExp(float x, float shifted) {
    float n = shifted - SHIFTER;
    float r = Math.fma(n, -LN2_LOW, Math.fma(n, -LN2, x));
    return Math.fma(Math.fma(series(r), r, 1.0f), r, 1.0f);
  }

  /**
   * The exponential of {@code high + low}, of which {@code x} is a rounded value that also carries
   * infinities and NaN. The error before the last rounding is under half an ulp, so a result that
   * is representable comes out exactly.
   */
  static float expOfSum(float x, float high, float low) {
    float shifted = Math.fma(x, LOG2_E, SHIFTER);
    float n = shifted - SHIFTER;
    float a = Math.fma(n, -LN2, high);
    float b = Math.fma(n, -LN2_LOW, low);
    float r = a + b;
    float head = 1 + r;
    float lost = Math.fma((a - r) + b, head, (1 - head) + r);
    return saturate(x, scale(head + Math.fma(r * r, series(r), lost), shifted));
  }

  static float expm1(float x) {
    float result = 2 * halfExpm1(x);
    result = x > OVERFLOW ? Float.POSITIVE_INFINITY : result;
    result = x < -18 ? -1.0f : result;
    return Math.abs(x) < 0x1p-25f ? x : result;
  }

  static float tanh(float x) {
    float size = Math.abs(x);
    float half = halfExpm1(size + size);
    float result = size > 10 ? 1.0f : half / (half + 1);
    return size < 0x1p-13f ? x : ExactMaths.withSignOf(result, x);
  }

  /** The result is finite for a little longer than e^x is, and so is a quarter of that. */
  static float sinh(float x) {
    float size = Math.abs(x);
    float shifted = Math.fma(size, LOG2_E, SHIFTER);
    float quarter = partOfExpm1(size, shifted, halfPower(shifted - 1), 0.25f);
    float result = Math.fma(0.5f, quarter / (quarter + 0.25f), quarter + quarter);
    result = size > HALF_OVERFLOW ? Float.POSITIVE_INFINITY : result;
    return size < 0x1p-13f ? x : ExactMaths.withSignOf(result, x);
  }

  static float cosh(float x) {
    float size = Math.abs(x);
    float shifted = Math.fma(size, LOG2_E, SHIFTER);
    float half = scale(reducedExp(size, shifted), shifted - 1);
    return size > HALF_OVERFLOW ? Float.POSITIVE_INFINITY : half + 0.25f / half;
  }

  /** (e^x - 1) / 2. Halving keeps the power of two finite wherever the result is. */
  private static float halfExpm1(float x) {
    float shifted = Math.fma(x, LOG2_E, SHIFTER);
    return partOfExpm1(x, shifted, halfPower(shifted), 0.5f);
  }

  /** part (e^x - 1), where {@code power} is part 2^n. */
  private static float partOfExpm1(float x, float shifted, float power, float part) {
    float n = shifted - SHIFTER;
    float r = Math.fma(n, -LN2, x);
    float low = n * -LN2_LOW;
    float curve = r * r * series(r);
    float tail = Math.fma(low, r + curve, low) + curve;
    return Math.fma(power, tail, Math.fma(power, r, power - part));
  }

  /** 2^n / 2. */
  static float halfPower(float shifted) {
    return Float.intBitsToFloat((Float.floatToRawIntBits(shifted) - 128) << 23);
  }

  /** p 2^n, in two factors so that each is normal even when the result is not. */
  private static float scale(float p, float shifted) {
    int both = Float.floatToRawIntBits(shifted);
    int first = (both >>> 1) << 23;
    return p * Float.intBitsToFloat(first) * Float.intBitsToFloat((both << 23) - first);
  }

  /**
   * Selecting last, instead of clamping first, keeps far lanes clear of slow subnormal products.
   */
  private static float saturate(float x, float result) {
    float capped = x > OVERFLOW ? Float.POSITIVE_INFINITY : result;
    return x < UNDERFLOW ? 0.0f : capped;
  }

  /** (e^v - 1 - v) / v². Remez fit "exp", relative error 3.1e-09 in e^v. */
  private static float series(float v) {
    float p = 0x1.6a51d2p-10f;
    p = Math.fma(p, v, 0x1.123988p-7f);
    p = Math.fma(p, v, 0x1.5558acp-5f);
    p = Math.fma(p, v, 0x1.555492p-3f);
    p = Math.fma(p, v, 0x1.fffffcp-2f);
    return p;
  }
}
