package dev.kiln.engine;

/**
 * Sums of the exponentials of numbers that are not above 0. Each is a power of 2 times a series,
 * within 2 ulp. The series is a loop of plain arithmetic, which the JIT vectorises and whose bits
 * never vary.
 */
final class Decay {
  /** The three arrays stay in the L1 cache beside the values. */
  private static final int PIECE = 512;

  /** ln 2 in two parts. The first has so few bits that its multiples are exact. */
  private static final double LN2_HIGH = 0x1.62e42feep-1;

  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** The terms are added at 2 to this power times their size, so that none is subnormal. */
  private static final int LIFT = 256;

  /** Adding this leaves the nearest integer in the low bits, as a lifted exponent field. */
  private static final double ROUNDER = 0x1.8p52 + Double.MAX_EXPONENT + LIFT;

  /** No number of terms this small adds up to a {@code double}. */
  private static final double VANISHES = -800;

  private static final ThreadLocal<Decay> OF_THREAD = ThreadLocal.withInitial(Decay::new);

  private final double[] exponents = new double[PIECE];
  private final double[] powers = new double[PIECE];
  private final double[] series = new double[PIECE];

  private Decay() {}

  static Decay ofThisThread() {
    return OF_THREAD.get();
  }

  /** The sum of {@code exp(value - top)}, less the 1 of {@code top}: the greatest, and finite. */
  double sumOfOthers(Object values, int from, int to, double top) {
    double below = 0;
    int ties = 0;
    for (int start = from; start < to; start += PIECE) {
      int count = Math.min(PIECE, to - start);
      for (int i = 0; i < count; i++) {
        exponents[i] = Primitives.getDouble(values, start + i) - top;
      }
      reduce(exponents, powers, series, count);
      expand(series, count);
      for (int i = 0; i < count; i++) {
        if (exponents[i] == 0) {
          ties++;
        } else {
          below += series[i] * Double.longBitsToDouble(Double.doubleToRawLongBits(powers[i]) << 52);
        }
      }
    }
    return Math.scalb(below, -LIFT) + (ties - 1);
  }

  /** Splits each exponent into a multiple of ln 2 and a rest. */
  private static void reduce(double[] exponents, double[] powers, double[] rests, int count) {
    for (int i = 0; i < count; i++) {
      double x = Math.max(exponents[i], VANISHES);
      double rounded = x * (1 / (LN2_HIGH + LN2_LOW)) + ROUNDER;
      double whole = rounded - ROUNDER;
      powers[i] = rounded;
      rests[i] = (x - whole * LN2_HIGH) - whole * LN2_LOW;
    }
  }

  /** Replaces each rest by its exponential: Taylor's series, to the 13th power. */
  private static void expand(double[] rests, int count) {
    for (int i = 0; i < count; i++) {
      double r = rests[i];
      double r2 = r * r;
      double r4 = r2 * r2;
      double low = (1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120));
      double middle = (1.0 / 720 + r * (1.0 / 5040)) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
      double high =
          (1.0 / 3628800 + r * (1.0 / 39916800)) + r2 * (1.0 / 479001600 + r * (1.0 / 6227020800L));
      rests[i] = 1 + (r + r2 * (low + r4 * (middle + r4 * high)));
    }
  }
}
