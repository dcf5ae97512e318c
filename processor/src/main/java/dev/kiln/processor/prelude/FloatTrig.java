package dev.kiln.processor.prelude;

/** Sine, cosine and tangent in {@code float}, from x = n π/2 + r with |r| about π/4 at most. */
final class FloatTrig {
  static final float HALF_PI = 0x1.921fb6p0f;
  static final float HALF_PI_LOW = -0x1.777a5cp-25f;
  private static final float HALF_PI_LOWEST = -0x1.ee59dap-50f;
  private static final float TWO_OVER_PI = 0x1.45f306p-1f;

  /** Adding it rounds to an integer, and leaves that in the low bits. */
  private static final float SHIFTER = 0x1.8p23f;

  /** Up to here three parts of π/2 give r in full, even next to a multiple of π/2. */
  private static final float HUGE = 0x1p17f;

  private FloatTrig() {}

  static float sin(float x) {
    float size = Math.abs(x);
    float result = sine(size, 0);
    if (size > HUGE) {
      result = rareSin(size);
    }
    return ExactMaths.withSignOf(result, x);
  }

  static float cos(float x) {
    float size = Math.abs(x);
    float result = sine(size, 1);
    if (size > HUGE) {
      result = rareCos(size);
    }
    return result;
  }

  static float tan(float x) {
    float size = Math.abs(x);
    float shifted = Math.fma(size, TWO_OVER_PI, SHIFTER);
    float n = shifted - SHIFTER;
    float result =
        reducedTangent(rest(size, n), restLow(size, n), Float.floatToRawIntBits(shifted));
    if (size > HUGE) {
      result = rareTan(size);
    }
    return ExactMaths.withSignOf(result, x);
  }

  static float rareTan(float size) {
    return (float) HugeAngles.tangent(size);
  }

  static float rareSin(float size) {
    return (float) HugeAngles.sine(size, 0L);
  }

  static float rareCos(float size) {
    return (float) HugeAngles.sine(size, 1L);
  }

  /** sin(x + quarters π/2). */
  private static float sine(float x, int quarters) {
    float shifted = Math.fma(x, TWO_OVER_PI, SHIFTER);
    float n = shifted - SHIFTER;
    return reducedSine(rest(x, n), restLow(x, n), Float.floatToRawIntBits(shifted) + quarters);
  }

  /** x - n π/2. */
  private static float rest(float x, float n) {
    float first = Math.fma(n, -HALF_PI, x);
    float second = n * -HALF_PI_LOW;
    return first + second;
  }

  /** What rounding took from {@link #rest}. */
  private static float restLow(float x, float n) {
    float first = Math.fma(n, -HALF_PI, x);
    float second = n * -HALF_PI_LOW;
    float low = ((first - (first + second)) + second) + Math.fma(n, -HALF_PI_LOW, -second);
    return Math.fma(n, -HALF_PI_LOWEST, low);
  }

  /** sin(r + low + quarters π/2), where {@code low} is a small correction to r. */
  private static float reducedSine(float r, float low, int quarters) {
    float head = cosineHead(r);
    float cosine = head + cosineTail(r, low, head);
    float sine = r + sineTail(r, low, head);
    float chosen = (quarters & 1) == 0 ? sine : cosine;
    return ExactMaths.withSignOf(chosen, Float.intBitsToFloat(quarters << 30));
  }

  /** tan(r + low + quarters π/2): a quotient, corrected by what each rounding took. */
  private static float reducedTangent(float r, float low, int quarters) {
    float head = cosineHead(r);
    float cosineTail = cosineTail(r, low, head);
    float sineTail = sineTail(r, low, head);
    float cosine = head + cosineTail;
    float sine = r + sineTail;
    float cosineLow = (head - cosine) + cosineTail;
    float sineLow = (r - sine) + sineTail;

    boolean even = (quarters & 1) == 0;
    float above = even ? sine : cosine;
    float below = even ? cosine : sine;
    float inverse = 1 / below;
    float quotient = above * inverse;
    float lows = Math.fma(-quotient, even ? cosineLow : sineLow, even ? sineLow : cosineLow);
    float result = Math.fma(Math.fma(-quotient, below, above) + lows, inverse, quotient);
    return even ? result : -result;
  }

  /** 1 - r²/2. */
  private static float cosineHead(float r) {
    float half = -0.5f * r;
    return Math.fma(half, r, 1.0f);
  }

  /** cos(r + low) - head. */
  private static float cosineTail(float r, float low, float head) {
    float square = r * r;
    float lost = Math.fma(-low, r, Math.fma(-0.5f * r, r, 1 - head));
    return Math.fma(square * square, cosineSeries(square), lost);
  }

  /** sin(r + low) - r. */
  private static float sineTail(float r, float low, float head) {
    float square = r * r;
    return Math.fma(r * square, sineSeries(square), low * head);
  }

  /** (sin r - r) / r³ at v = r². Remez fit "sin", relative error 4.1e-09 in the sine. */
  private static float sineSeries(float v) {
    float p = -0x1.991ec4p-13f;
    p = Math.fma(p, v, 0x1.1106ccp-7f);
    p = Math.fma(p, v, -0x1.555544p-3f);
    return p;
  }

  /** (cos r - 1 + r²/2) / r⁴ at v = r². Remez fit "cos", error 1.1e-10 in the cosine. */
  private static float cosineSeries(float v) {
    float p = 0x1.99e0e8p-16f;
    p = Math.fma(p, v, -0x1.6c0c1ap-10f);
    p = Math.fma(p, v, 0x1.55554ap-5f);
    return p;
  }
}
