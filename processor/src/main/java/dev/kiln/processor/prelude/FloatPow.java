package dev.kiln.processor.prelude;

/**
 * Powers in {@code float}, as exp(y ln |x|) unless a few products will do. The exponential
 * multiplies the logarithm's relative error by up to 104, so the logarithm is carried as a sum of
 * two numbers.
 */
final class FloatPow {
  private static final float TWELFTH = 0x1.555556p-4f;
  private static final float TWELFTH_LOW = -0x1.555556p-29f;

  /** Each further factor adds a rounding, and beyond this the error would pass a few ulp. */
  private static final float MAX_SMALL = 4;

  /** Adding it rounds a small number to a multiple of ½. */
  private static final float HALVES = 0x1p22f;

  /** A little more than the ratio of the least normal number to the least subnormal one. */
  private static final float HEADROOM = 0x1p30f;

  private FloatPow() {}

  /** The exponent is nearly always the same in all lanes, and then only one side runs. */
  static float pow(float x, float y) {
    float size = Math.abs(y);
    if (size <= MAX_SMALL && (size + HALVES) - HALVES == size) {
      return smallPower(x, y);
    }
    float power = powerOfSize(Math.abs(x), y);
    if (x <= 0) {
      power = withSign(x, y, power);
    }
    return power;
  }

  /** A product of three factors, or its reciprocal, where y is a small multiple of ½. */
  private static float smallPower(float x, float y) {
    float size = Math.abs(y);
    float base = x;
    float last = size == 4 ? x : 1.0f;
    if ((size + 2 * HALVES) - 2 * HALVES != size) {
      // Unlike their square roots, the fractional powers of -0 and -∞ are positive.
      base = x == Float.NEGATIVE_INFINITY ? Float.POSITIVE_INFINITY : x + 0.0f;
      last = (float) Math.sqrt(base);
    }
    float first = size >= 1 ? base : 1.0f;
    float middle = size >= 3 ? base * base : size >= 2 ? base : 1.0f;
    if (y < 0) {
      // The product must stay normal wherever its reciprocal is finite and not zero.
      float scale = Math.abs(x) > 1 ? 1 / HEADROOM : HEADROOM;
      return scale / (first * scale * last * middle);
    }
    return first * last * middle;
  }

  private static float powerOfSize(float x, float y) {
    int parts = FloatLog.split(x);
    float e = FloatLog.exponent(parts);
    float f = FloatLog.fraction(parts);

    // ln(1 + f) = u + u³/12 + u⁵/80 + ..., where u = f / (1 + f/2).
    float half = 0.5f * f;
    float inverse = 1 / (1 + half);
    float u = f * inverse;
    float uLow = Math.fma(-u, half, f - u) * inverse;
    float square = u * u;
    float cube = square * u;
    float cubeLow = Math.fma(Math.fma(u, u, -square), u, Math.fma(square, u, -cube));
    float head = Math.fma(cube, TWELFTH, u);
    float tail = Math.fma(cubeLow, TWELFTH, Math.fma(cube, TWELFTH, u - head));
    float slope = Math.fma(Math.fma(square, 0.0625f, 0.25f), square, 1.0f);
    tail = Math.fma(uLow, slope, tail);

    float high = Math.fma(e, FloatExp.LN2, head);
    float low = FloatLog.lost(e, head, high) + tail;
    low = Math.fma(cube, Math.fma(series(square), square, TWELFTH_LOW), low);

    float product = y * high;
    float productLow = Math.fma(y, low, Math.fma(y, high, -product));
    return FloatExp.expOfSum(y * FloatLog.withEdges(x, high + low), product, productLow);
  }

  /** A negative base gives its sign to odd powers and, if finite, has no fractional ones. */
  private static float withSign(float x, float y, float power) {
    float size = Math.abs(y);
    float shifter = size < 0x1p23f ? 0x1p23f : 0.0f;
    float shifted = size + shifter;
    int odd = size < 0x1p24f ? Float.floatToRawIntBits(shifted) << 31 : 0;
    float whole =
        Float.intBitsToFloat(Float.floatToRawIntBits(power) | (odd & Float.floatToRawIntBits(x)));
    float fractional = x < 0 && x > Float.NEGATIVE_INFINITY ? Float.NaN : power;
    return shifted - shifter == size ? whole : fractional;
  }

  /** 1/80 + v/448 + ... Remez fit "pow", relative error 8.5e-12 in the logarithm. */
  private static float series(float v) {
    float p = 0x1.dfa10ep-12f;
    p = Math.fma(p, v, 0x1.24528p-9f);
    p = Math.fma(p, v, 0x1.999ap-7f);
    return p;
  }
}
