package dev.kiln.processor.prelude;

/**
 * Powers in {@code double}, as exp(y ln |x|) unless a few products will do. The exponential
 * multiplies the logarithm's relative error by up to 745, so the logarithm is carried as a sum of
 * two numbers.
 */
final class DoublePow {
  private static final double TWELFTH = 0x1.5555555555555p-4;
  private static final double TWELFTH_LOW = 0x1.5555555555555p-58;

  /** Each further factor adds a rounding, and beyond this the error would pass a few ulp. */
  private static final double MAX_SMALL = 4;

  /** Adding it rounds a small number to a multiple of ½. */
  private static final double HALVES = 0x1p51;

  /** A little more than the ratio of the least normal number to the least subnormal one. */
  private static final double HEADROOM = 0x1p60;

  private DoublePow() {}

  /** The exponent is nearly always the same in all lanes, and then only one side runs. */
  static double pow(double x, double y) {
    double size = Math.abs(y);
    if (size <= MAX_SMALL && (size + HALVES) - HALVES == size) {
      return smallPower(x, y);
    }
    double power = powerOfSize(Math.abs(x), y);
    if (x <= 0) {
      power = withSign(x, y, power);
    }
    return power;
  }

  /** A product of three factors, or its reciprocal, where y is a small multiple of ½. */
  private static double smallPower(double x, double y) {
    double size = Math.abs(y);
    double base = x;
    double last = size == 4 ? x : 1.0;
    if ((size + 2 * HALVES) - 2 * HALVES != size) {
      // Unlike their square roots, the fractional powers of -0 and -∞ are positive.
      base = x == Double.NEGATIVE_INFINITY ? Double.POSITIVE_INFINITY : x + 0.0;
      last = Math.sqrt(base);
    }
    double first = size >= 1 ? base : 1.0;
    double middle = size >= 3 ? base * base : size >= 2 ? base : 1.0;
    if (y < 0) {
      // The product must stay normal wherever its reciprocal is finite and not zero.
      double scale = Math.abs(x) > 1 ? 1 / HEADROOM : HEADROOM;
      return scale / (first * scale * last * middle);
    }
    return first * last * middle;
  }

  private static double powerOfSize(double x, double y) {
    long parts = DoubleLog.split(x);
    double e = DoubleLog.exponent(parts);
    double f = DoubleLog.fraction(parts);

    // ln(1 + f) = u + u³/12 + u⁵/80 + ..., where u = f / (1 + f/2).
    double half = 0.5 * f;
    double inverse = 1 / (1 + half);
    double u = f * inverse;
    double uLow = Math.fma(-u, half, f - u) * inverse;
    double square = u * u;
    double cube = square * u;
    double cubeLow = Math.fma(Math.fma(u, u, -square), u, Math.fma(square, u, -cube));
    double head = Math.fma(cube, TWELFTH, u);
    double tail = Math.fma(cubeLow, TWELFTH, Math.fma(cube, TWELFTH, u - head));
    double slope = Math.fma(Math.fma(square, 0.0625, 0.25), square, 1.0);
    tail = Math.fma(uLow, slope, tail);

    double high = Math.fma(e, DoubleExp.LN2, head);
    double low = DoubleLog.lost(e, head, high) + tail;
    low = Math.fma(cube, Math.fma(series(square), square, TWELFTH_LOW), low);

    double product = y * high;
    double productLow = Math.fma(y, low, Math.fma(y, high, -product));
    return DoubleExp.expOfSum(y * DoubleLog.withEdges(x, high + low), product, productLow);
  }

  /** A negative base gives its sign to odd powers and, if finite, has no fractional ones. */
  private static double withSign(double x, double y, double power) {
    double size = Math.abs(y);
    double shifter = size < 0x1p52 ? 0x1p52 : 0.0;
    double shifted = size + shifter;
    long odd = size < 0x1p53 ? Double.doubleToRawLongBits(shifted) << 63 : 0L;
    double whole =
        Double.longBitsToDouble(
            Double.doubleToRawLongBits(power) | (odd & Double.doubleToRawLongBits(x)));
    double fractional = x < 0 && x > Double.NEGATIVE_INFINITY ? Double.NaN : power;
    return shifted - shifter == size ? whole : fractional;
  }

  /** 1/80 + v/448 + ... Remez fit "pow", relative error 1.1e-20 in the logarithm. */
  private static double series(double v) {
    double p = 0x1.0e42ac0416385p-20;
    p = Math.fma(p, v, 0x1.0f7fea11233b1p-18);
    p = Math.fma(p, v, 0x1.3b1eec016b684p-16);
    p = Math.fma(p, v, 0x1.745ce9e3a6aaap-14);
    p = Math.fma(p, v, 0x1.c71c722d65562p-12);
    p = Math.fma(p, v, 0x1.2492492457d69p-9);
    p = Math.fma(p, v, 0x1.9999999999b3p-7);
    return p;
  }
}
