package dev.kiln.processor.prelude;

/** Sine, cosine and tangent in {@code double}, from x = n π/2 + r with |r| about π/4 at most. */
final class DoubleTrig {
  static final double HALF_PI = 0x1.921fb54442d18p0;
  static final double HALF_PI_LOW = 0x1.1a62633145c07p-54;
  private static final double HALF_PI_LOWEST = -0x1.f1976b7ed8fbcp-110;
  private static final double TWO_OVER_PI = 0x1.45f306dc9c883p-1;

  /** Adding it rounds to an integer, and leaves that in the low bits. */
  private static final double SHIFTER = 0x1.8p52;

  /** Up to here three parts of π/2 give r in full, even next to a multiple of π/2. */
  private static final double HUGE = 0x1p40;

  private DoubleTrig() {}

  static double sin(double x) {
    double size = Math.abs(x);
    double result = sine(size, 0L);
    if (size > HUGE) {
      result = rareSin(size);
    }
    return ExactMaths.withSignOf(result, x);
  }

  static double cos(double x) {
    double size = Math.abs(x);
    double result = sine(size, 1L);
    if (size > HUGE) {
      result = rareCos(size);
    }
    return result;
  }

  static double tan(double x) {
    double size = Math.abs(x);
    double shifted = Math.fma(size, TWO_OVER_PI, SHIFTER);
    double n = shifted - SHIFTER;
    double result =
        reducedTangent(rest(size, n), restLow(size, n), Double.doubleToRawLongBits(shifted));
    if (size > HUGE) {
      result = rareTan(size);
    }
    return ExactMaths.withSignOf(result, x);
  }

  static double rareTan(double size) {
    return HugeAngles.tangent(size);
  }

  static double rareSin(double size) {
    return HugeAngles.sine(size, 0L);
  }

  static double rareCos(double size) {
    return HugeAngles.sine(size, 1L);
  }

  /** sin(x + quarters π/2). */
  private static double sine(double x, long quarters) {
    double shifted = Math.fma(x, TWO_OVER_PI, SHIFTER);
    double n = shifted - SHIFTER;
    return reducedSine(rest(x, n), restLow(x, n), Double.doubleToRawLongBits(shifted) + quarters);
  }

  /** x - n π/2. */
  private static double rest(double x, double n) {
    double first = Math.fma(n, -HALF_PI, x);
    double second = n * -HALF_PI_LOW;
    return first + second;
  }

  /** What rounding took from {@link #rest}. */
  private static double restLow(double x, double n) {
    double first = Math.fma(n, -HALF_PI, x);
    double second = n * -HALF_PI_LOW;
    double low = ((first - (first + second)) + second) + Math.fma(n, -HALF_PI_LOW, -second);
    return Math.fma(n, -HALF_PI_LOWEST, low);
  }

  /** sin(r + low + quarters π/2), where {@code low} is a small correction to r. */
  static double reducedSine(double r, double low, long quarters) {
    double head = cosineHead(r);
    double cosine = head + cosineTail(r, low, head);
    double sine = r + sineTail(r, low, head);
    double chosen = (quarters & 1) == 0 ? sine : cosine;
    return ExactMaths.withSignOf(chosen, Double.longBitsToDouble(quarters << 62));
  }

  /** tan(r + low + quarters π/2): a quotient, corrected by what each rounding took. */
  static double reducedTangent(double r, double low, long quarters) {
    double head = cosineHead(r);
    double cosineTail = cosineTail(r, low, head);
    double sineTail = sineTail(r, low, head);
    double cosine = head + cosineTail;
    double sine = r + sineTail;
    double cosineLow = (head - cosine) + cosineTail;
    double sineLow = (r - sine) + sineTail;

    boolean even = (quarters & 1) == 0;
    double above = even ? sine : cosine;
    double below = even ? cosine : sine;
    double inverse = 1 / below;
    double quotient = above * inverse;
    double lows = Math.fma(-quotient, even ? cosineLow : sineLow, even ? sineLow : cosineLow);
    double result = Math.fma(Math.fma(-quotient, below, above) + lows, inverse, quotient);
    return even ? result : -result;
  }

  /** 1 - r²/2. */
  private static double cosineHead(double r) {
    double half = -0.5 * r;
    return Math.fma(half, r, 1.0);
  }

  /** cos(r + low) - head. */
  private static double cosineTail(double r, double low, double head) {
    double square = r * r;
    double lost = Math.fma(-low, r, Math.fma(-0.5 * r, r, 1 - head));
    return Math.fma(square * square, cosineSeries(square), lost);
  }

  /** sin(r + low) - r. */
  private static double sineTail(double r, double low, double head) {
    double square = r * r;
    return Math.fma(r * square, sineSeries(square), low * head);
  }

  /** (sin r - r) / r³ at v = r². Remez fit "sin", relative error 4.1e-18 in the sine. */
  private static double sineSeries(double v) {
    double p = 0x1.5d7f292e046bap-33;
    p = Math.fma(p, v, -0x1.ae5e22fd8c9c5p-26);
    p = Math.fma(p, v, 0x1.71de35237b2f3p-19);
    p = Math.fma(p, v, -0x1.a01a019bb26e1p-13);
    p = Math.fma(p, v, 0x1.111111110f59p-7);
    p = Math.fma(p, v, -0x1.5555555555547p-3);
    return p;
  }

  /** (cos r - 1 + r²/2) / r⁴ at v = r². Remez fit "cos", error 5.8e-20 in the cosine. */
  private static double cosineSeries(double v) {
    double p = -0x1.8f970f14aab94p-37;
    p = Math.fma(p, v, 0x1.1ee9bee9fc803p-29);
    p = Math.fma(p, v, -0x1.27e4f7c86ece3p-22);
    p = Math.fma(p, v, 0x1.a01a019c57e58p-16);
    p = Math.fma(p, v, -0x1.6c16c16c14debp-10);
    p = Math.fma(p, v, 0x1.555555555554ap-5);
    return p;
  }
}
