package dev.kiln.processor.prelude;

/** The exponential and its relatives in {@code double}, from x = n ln 2 + r with |r| ≤ ln 2 / 2. */
final class DoubleExp {
  static final double LN2 = 0x1.62e42fefa39efp-1;
  static final double LN2_LOW = 0x1.abc9e3b39803fp-56;
  private static final double LOG2_E = 0x1.71547652b82fep0;

  /**
   * Adding it rounds to an integer n, and leaves n plus twice the exponent bias in the low bits.
   */
  static final double SHIFTER = 0x1.8p52 + 2046;

  // Between these limits, scaling overflows and underflows by itself.
  private static final double OVERFLOW = 710;
  private static final double UNDERFLOW = -746;

  /** Just past where e^x / 2 overflows. */
  private static final double HALF_OVERFLOW = 710.5;

  private DoubleExp() {}

  static double exp(double x) {
    double shifted = Math.fma(x, LOG2_E, SHIFTER);
    return saturate(x, scale(reducedExp(x, shifted), shifted));
  }

  /** e^r. */
  private static double reducedExp(double x, double shifted) {
    double n = shifted - SHIFTER;
    double r = Math.fma(n, -LN2_LOW, Math.fma(n, -LN2, x));
    return Math.fma(Math.fma(series(r), r, 1.0), r, 1.0);
  }

  /**
   * The exponential of {@code high + low}, of which {@code x} is a rounded value that also carries
   * infinities and NaN. The error before the last rounding is under half an ulp, so a result that
   * is representable comes out exactly.
   */
  static double expOfSum(double x, double high, double low) {
    double shifted = Math.fma(x, LOG2_E, SHIFTER);
    double n = shifted - SHIFTER;
    double a = Math.fma(n, -LN2, high);
    double b = Math.fma(n, -LN2_LOW, low);
    double r = a + b;
    double head = 1 + r;
    double lost = Math.fma((a - r) + b, head, (1 - head) + r);
    return saturate(x, scale(head + Math.fma(r * r, series(r), lost), shifted));
  }

  static double expm1(double x) {
    double result = 2 * halfExpm1(x);
    result = x > OVERFLOW ? Double.POSITIVE_INFINITY : result;
    result = x < -38 ? -1.0 : result;
    return Math.abs(x) < 0x1p-54 ? x : result;
  }

  static double tanh(double x) {
    double size = Math.abs(x);
    double half = halfExpm1(size + size);
    double result = size > 20 ? 1.0 : half / (half + 1);
    return size < 0x1p-27 ? x : ExactMaths.withSignOf(result, x);
  }

  /** The result is finite for a little longer than e^x is, and so is a quarter of that. */
  static double sinh(double x) {
    double size = Math.abs(x);
    double shifted = Math.fma(size, LOG2_E, SHIFTER);
    double quarter = partOfExpm1(size, shifted, halfPower(shifted - 1), 0.25);
    double result = Math.fma(0.5, quarter / (quarter + 0.25), quarter + quarter);
    result = size > HALF_OVERFLOW ? Double.POSITIVE_INFINITY : result;
    return size < 0x1p-27 ? x : ExactMaths.withSignOf(result, x);
  }

  static double cosh(double x) {
    double size = Math.abs(x);
    double shifted = Math.fma(size, LOG2_E, SHIFTER);
    double half = scale(reducedExp(size, shifted), shifted - 1);
    return size > HALF_OVERFLOW ? Double.POSITIVE_INFINITY : half + 0.25 / half;
  }

  /** (e^x - 1) / 2. Halving keeps the power of two finite wherever the result is. */
  private static double halfExpm1(double x) {
    double shifted = Math.fma(x, LOG2_E, SHIFTER);
    return partOfExpm1(x, shifted, halfPower(shifted), 0.5);
  }

  /** part (e^x - 1), where {@code power} is part 2^n. */
  private static double partOfExpm1(double x, double shifted, double power, double part) {
    double n = shifted - SHIFTER;
    double r = Math.fma(n, -LN2, x);
    double low = n * -LN2_LOW;
    double curve = r * r * series(r);
    double tail = Math.fma(low, r + curve, low) + curve;
    return Math.fma(power, tail, Math.fma(power, r, power - part));
  }

  /** 2^n / 2. */
  static double halfPower(double shifted) {
    return Double.longBitsToDouble((Double.doubleToRawLongBits(shifted) - 1024) << 52);
  }

  /** p 2^n, in two factors so that each is normal even when the result is not. */
  private static double scale(double p, double shifted) {
    long both = Double.doubleToRawLongBits(shifted);
    long first = (both >>> 1) << 52;
    return p * Double.longBitsToDouble(first) * Double.longBitsToDouble((both << 52) - first);
  }

  /**
   * Selecting last, instead of clamping first, keeps far lanes clear of slow subnormal products.
   */
  private static double saturate(double x, double result) {
    double capped = x > OVERFLOW ? Double.POSITIVE_INFINITY : result;
    return x < UNDERFLOW ? 0.0 : capped;
  }

  /** (e^v - 1 - v) / v². Remez fit "exp", relative error 3.8e-18 in e^v. */
  private static double series(double v) {
    double p = 0x1.ad90a1aab8775p-26;
    p = Math.fma(p, v, 0x1.28ae170b90773p-22);
    p = Math.fma(p, v, 0x1.71df1aac26acp-19);
    p = Math.fma(p, v, 0x1.a01999454cba8p-16);
    p = Math.fma(p, v, 0x1.a01a012f008ddp-13);
    p = Math.fma(p, v, 0x1.6c16c1847f06p-10);
    p = Math.fma(p, v, 0x1.1111111126e8p-7);
    p = Math.fma(p, v, 0x1.55555555506a3p-5);
    p = Math.fma(p, v, 0x1.55555555554fdp-3);
    p = Math.fma(p, v, 0x1.000000000000ap-1);
    return p;
  }
}
