package dev.kiln.processor.prelude;

/**
 * Operators and JDK methods that vector units lack, with Java's very bits. Only vector code uses
 * them: scalar code and devices have something shorter. Where Java throws, the result is arbitrary,
 * and the caller checks first.
 */
public final class VectorForms {
  /**
   * Lifts a product with a rounded reciprocal onto a whole quotient that it might just miss, and is
   * too small to lift any other quotient of two {@code int}s that far.
   */
  private static final double NUDGE = 1 + 0x1p-40;

  private static final long LOW_HALF = 0xffffffffL;

  /** Adding it rounds to an integer, and leaves that in the low bits. */
  private static final double SHIFTER = 0x1.8p52;

  private VectorForms() {}

  /** {@code a / b}. Only the reciprocal takes a division, so a uniform divisor takes none. */
  public static int divide(int a, int b) {
    int quotient = (int) (a * (NUDGE / b));
    // The least integer wraps, where the cast would saturate.
    return b == -1 ? -a : quotient;
  }

  /** {@code a / (1 << shift)}, for a shift from 1 to 30. */
  public static int divideByShift(int a, int shift) {
    return (a + ((a >> 31) >>> -shift)) >> shift;
  }

  /** {@code a / (1L << shift)}, for a shift from 1 to 62. */
  public static long divideByShift(long a, int shift) {
    return (a + ((a >> 63) >>> -shift)) >> shift;
  }

  /** {@code a % (1 << shift)}, for a shift from 1 to 30. */
  public static int remainderByShift(int a, int shift) {
    return a - (divideByShift(a, shift) << shift);
  }

  /** {@code a % (1L << shift)}, for a shift from 1 to 62. */
  public static long remainderByShift(long a, int shift) {
    return a - (divideByShift(a, shift) << shift);
  }

  /** {@code a % b}. */
  public static int remainder(int a, int b) {
    return a - divide(a, b) * b;
  }

  /** {@code a % b}. While the type holds the quotient's integer part, one fused step is exact. */
  public static float remainder(float a, float b) {
    float size = Math.abs(a);
    float divisor = Math.abs(b);
    float quotient = size / divisor;
    float near = Math.fma(0x1p23f - (quotient + 0x1p23f), divisor, size);
    float rest = near < 0 ? near + divisor : near;
    if (quotient >= 0x1p23f) {
      rest = rareRemainder(size, divisor);
    }
    return size < divisor ? a : ExactMaths.withSignOf(rest, a);
  }

  /** {@code a % b}, likewise. */
  public static double remainder(double a, double b) {
    double size = Math.abs(a);
    double divisor = Math.abs(b);
    double quotient = size / divisor;
    double near = Math.fma(0x1p52 - (quotient + 0x1p52), divisor, size);
    double rest = near < 0 ? near + divisor : near;
    if (quotient >= 0x1p52) {
      rest = rareRemainder(size, divisor);
    }
    return size < divisor ? a : ExactMaths.withSignOf(rest, a);
  }

  static float rareRemainder(float a, float b) {
    return a % b;
  }

  static double rareRemainder(double a, double b) {
    return a % b;
  }

  /** As {@code Math.floorDiv}. */
  public static int floorDiv(int a, int b) {
    int quotient = divide(a, b);
    return (a ^ b) < 0 && quotient * b != a ? quotient - 1 : quotient;
  }

  /** As {@code Math.floorMod}. */
  public static int floorMod(int a, int b) {
    int rest = remainder(a, b);
    return rest != 0 && (rest ^ b) < 0 ? rest + b : rest;
  }

  /** {@code (double) a}. Each half is exact in the low bits of a power of two; the sum rounds. */
  public static double toDouble(long a) {
    double high = Double.longBitsToDouble((a >>> 32) ^ Double.doubleToRawLongBits(0x1p84 + 0x1p63));
    double low = Double.longBitsToDouble((a & LOW_HALF) | Double.doubleToRawLongBits(0x1p52));
    return (high - (0x1p84 + 0x1p63 + 0x1p52)) + low;
  }

  /** {@code (float) a}. The bits that a double would round away become one, so as to round once. */
  public static float toFloat(long a) {
    long sticky = (a | ((a & 0x7ff) + 0x7ff)) & ~0x7ffL;
    return (float) toDouble((a + (1L << 53)) >>> 54 == 0 ? a : sticky);
  }

  /** {@code (long) x}, from the nearest multiple of 2^32 and the floor of what that leaves. */
  public static long toLong(double x) {
    double size = Math.abs(x);
    double high = size + 0x1p84;
    double rest = size - (high - 0x1p84);
    double low = rest + SHIFTER;
    long near =
        (Double.doubleToRawLongBits(high) << 32)
            + (Double.doubleToRawLongBits(low) - Double.doubleToRawLongBits(SHIFTER));
    long whole = low - SHIFTER > rest ? near - 1 : near;
    long inRange = size < 0x1p63 ? whole : 0L;
    long below = x <= -0x1p63 ? Long.MIN_VALUE : -inRange;
    return x < 0 ? below : x >= 0x1p63 ? Long.MAX_VALUE : inRange;
  }

  /** {@code (long) x}. */
  public static long toLong(float x) {
    return toLong((double) x);
  }

  /** As {@code Math.round}. */
  public static long round(double x) {
    double near = ExactMaths.rint(x);
    return toLong(x - near == 0.5 ? near + 1 : near);
  }

  /** As {@code Long.bitCount}. Only the last step is in {@code int}, which can be multiplied. */
  public static int bitCount(long a) {
    long pairs = a - ((a >>> 1) & 0x5555555555555555L);
    long fours = (pairs & 0x3333333333333333L) + ((pairs >>> 2) & 0x3333333333333333L);
    long sums = (fours + (fours >>> 4)) & 0x0f0f0f0f0f0f0f0fL;
    return ((int) (sums + (sums >>> 32)) * 0x01010101) >>> 24;
  }

  /** As {@code Math.clamp}. */
  public static int clamp(long value, int least, int most) {
    return (int) Math.min(most, Math.max(value, least));
  }

  /** As {@code Math.clamp}. */
  public static long clamp(long value, long least, long most) {
    return Math.min(most, Math.max(value, least));
  }

  /** As {@code Math.clamp}. */
  public static float clamp(float value, float least, float most) {
    return Math.min(most, Math.max(value, least));
  }

  /** As {@code Math.clamp}. */
  public static double clamp(double value, double least, double most) {
    return Math.min(most, Math.max(value, least));
  }

  /** Whether {@code Math.clamp} takes these bounds. */
  public static boolean areBounds(int least, int most) {
    return least <= most;
  }

  /** Whether {@code Math.clamp} takes these bounds. */
  public static boolean areBounds(long least, long most) {
    return least <= most;
  }

  /** Whether {@code Math.clamp} takes these bounds, of which neither is NaN and -0 is below 0. */
  public static boolean areBounds(float least, float most) {
    return least < most
        || (least == most && Float.floatToRawIntBits(least) <= Float.floatToRawIntBits(most));
  }

  /** Whether {@code Math.clamp} takes these bounds, likewise. */
  public static boolean areBounds(double least, double most) {
    return least < most
        || (least == most && Double.doubleToRawLongBits(least) <= Double.doubleToRawLongBits(most));
  }
}
