package dev.kiln.processor.prelude;

/**
 * The JDK's exact functions of floating point that {@link ExactMaths} lacks, for devices. Vector
 * code borrows those that are all vector operations.
 */
public final class DeviceFloats {
  private DeviceFloats() {}

  /** As {@code Math.round}. */
  public static long round(double x) {
    double near = ExactMaths.rint(x);
    return (long) (x - near == 0.5 ? near + 1 : near);
  }

  /** As {@code Float.floatToIntBits}. */
  public static int floatToIntBits(float x) {
    return Float.floatToRawIntBits(ExactMaths.isNaN(x) ? Float.NaN : x);
  }

  /** As {@code Double.doubleToLongBits}. */
  public static long doubleToLongBits(double x) {
    return Double.doubleToRawLongBits(ExactMaths.isNaN(x) ? Double.NaN : x);
  }

  /** As {@code Float.hashCode}. */
  public static int hashCode(float x) {
    return DeviceBits.hashCode(floatToIntBits(x));
  }

  /** As {@code Double.hashCode}. */
  public static int hashCode(double x) {
    return DeviceBits.hashCode(doubleToLongBits(x));
  }

  /** As {@code Float.compare}. */
  public static int compare(float a, float b) {
    return a < b ? -1 : a > b ? 1 : DeviceIntegers.compare(floatToIntBits(a), floatToIntBits(b));
  }

  /** As {@code Double.compare}. */
  public static int compare(double a, double b) {
    return a < b
        ? -1
        : a > b ? 1 : DeviceIntegers.compare(doubleToLongBits(a), doubleToLongBits(b));
  }

  /** As {@code Float.sum}. */
  public static float sum(float a, float b) {
    return a + b;
  }

  /** As {@code Double.sum}. */
  public static double sum(double a, double b) {
    return a + b;
  }

  /** As {@code Float.min}. */
  public static float min(float a, float b) {
    return Math.min(a, b);
  }

  /** As {@code Double.min}. */
  public static double min(double a, double b) {
    return Math.min(a, b);
  }

  /** As {@code Float.max}. */
  public static float max(float a, float b) {
    return Math.max(a, b);
  }

  /** As {@code Double.max}. */
  public static double max(double a, double b) {
    return Math.max(a, b);
  }

  /** As {@code Math.clamp}. */
  public static float clamp(float value, float least, float most) {
    boolean ordered = least <= most && compare(least, most) <= 0;
    int one = 1 / (ordered ? 1 : 0);
    return Math.min(most, Math.max(value, least)) * one;
  }

  /** As {@code Math.clamp}. */
  public static double clamp(double value, double least, double most) {
    boolean ordered = least <= most && compare(least, most) <= 0;
    int one = 1 / (ordered ? 1 : 0);
    return Math.min(most, Math.max(value, least)) * one;
  }

  /** As {@code StrictMath.copySign}. */
  public static float strictCopySign(float magnitude, float sign) {
    return ExactMaths.copySign(magnitude, ExactMaths.isNaN(sign) ? 1 : sign);
  }

  /** As {@code StrictMath.copySign}. */
  public static double strictCopySign(double magnitude, double sign) {
    return ExactMaths.copySign(magnitude, ExactMaths.isNaN(sign) ? 1 : sign);
  }

  /** As {@code Math.getExponent}. */
  public static int getExponent(float x) {
    return (Float.floatToRawIntBits(Math.abs(x)) >>> 23) - 127;
  }

  /** As {@code Math.getExponent}. */
  public static int getExponent(double x) {
    return (int) (Double.doubleToRawLongBits(Math.abs(x)) >>> 52) - 1023;
  }

  /** As {@code Math.nextUp}. */
  public static float nextUp(float x) {
    int bits = x == 0 ? 0 : Float.floatToRawIntBits(x);
    return x < Float.POSITIVE_INFINITY ? Float.intBitsToFloat(bits < 0 ? bits - 1 : bits + 1) : x;
  }

  /** As {@code Math.nextUp}. */
  public static double nextUp(double x) {
    long bits = x == 0 ? 0 : Double.doubleToRawLongBits(x);
    return x < Double.POSITIVE_INFINITY
        ? Double.longBitsToDouble(bits < 0 ? bits - 1 : bits + 1)
        : x;
  }

  /** As {@code Math.nextDown}. */
  public static float nextDown(float x) {
    return -nextUp(-x);
  }

  /** As {@code Math.nextDown}. */
  public static double nextDown(double x) {
    return -nextUp(-x);
  }

  /** As {@code Math.nextAfter}. */
  public static float nextAfter(float x, double towards) {
    float same = x == towards ? (float) towards : Float.NaN;
    return x < towards ? nextUp(x) : x > towards ? nextDown(x) : same;
  }

  /** As {@code Math.nextAfter}. */
  public static double nextAfter(double x, double towards) {
    double same = x == towards ? towards : Double.NaN;
    return x < towards ? nextUp(x) : x > towards ? nextDown(x) : same;
  }

  /** As {@code Math.ulp}. */
  public static float ulp(float x) {
    float size = Math.abs(x);
    float gap = size == Float.MAX_VALUE ? size - nextDown(size) : nextUp(size) - size;
    return size == Float.POSITIVE_INFINITY ? size : gap;
  }

  /** As {@code Math.ulp}. */
  public static double ulp(double x) {
    double size = Math.abs(x);
    double gap = size == Double.MAX_VALUE ? size - nextDown(size) : nextUp(size) - size;
    return size == Double.POSITIVE_INFINITY ? size : gap;
  }

  /** As {@code Math.scalb}. */
  public static float scalb(float x, int n) {
    return (float) (x * power(Math.max(-300, Math.min(300, n))));
  }

  /** As {@code Math.scalb}. */
  public static double scalb(double x, int n) {
    // The odd part comes first, so that only the step into the subnormals rounds.
    int left = Math.max(-2200, Math.min(2200, n));
    double scaled = x * power(left % 512);
    for (int steps = Math.abs(left) / 512; steps > 0; steps--) {
      scaled *= left < 0 ? 0x1p-512 : 0x1p512;
    }
    return scaled;
  }

  /** As {@code a % b}, which drivers get wrong for large quotients. Each step is exact. */
  public static float remainder(float a, float b) {
    float divisor = Math.abs(b);
    float rest = divisor > 0 && ExactMaths.isFinite(a) ? Math.abs(a) : Float.NaN;
    float multiple = divisor;
    while (multiple + multiple <= rest) {
      multiple += multiple;
    }
    while (rest >= divisor) {
      rest -= rest >= multiple ? multiple : 0;
      multiple *= 0.5f;
    }
    return ExactMaths.withSignOf(rest, a);
  }

  /** As {@code a % b}, which drivers get wrong for large quotients. Each step is exact. */
  public static double remainder(double a, double b) {
    double divisor = Math.abs(b);
    double rest = divisor > 0 && ExactMaths.isFinite(a) ? Math.abs(a) : Double.NaN;
    double multiple = divisor;
    while (multiple + multiple <= rest) {
      multiple += multiple;
    }
    while (rest >= divisor) {
      rest -= rest >= multiple ? multiple : 0;
      multiple *= 0.5f;
    }
    return ExactMaths.withSignOf(rest, a);
  }

  /** As {@code Math.IEEEremainder}. */
  public static double IEEEremainder(double a, double b) {
    double divisor = Math.abs(b);
    double rest = Math.abs(remainder(a, divisor + divisor));
    if (rest + rest > divisor) {
      rest -= divisor;
      rest -= rest + rest >= divisor ? divisor : 0;
    }
    return ExactMaths.withSignOf(rest, a);
  }

  /** As {@code Float.float16ToFloat}. */
  public static float float16ToFloat(short half) {
    int size = half & 0x7fff;
    int exponent = size >= 0x7c00 ? 255 - 31 : 127 - 15;
    float normal = Float.intBitsToFloat((size << 13) + (exponent << 23));
    return ExactMaths.withSignOf(size < 0x400 ? size * 0x1p-24f : normal, half);
  }

  /** As {@code Float.floatToFloat16}. */
  public static short floatToFloat16(float x) {
    int bits = Float.floatToRawIntBits(Math.abs(x));
    int rounded = ((bits + 0xfff + ((bits >> 13) & 1)) >> 13) - ((127 - 15) << 10);
    int size =
        Math.abs(x) < 0x1p-14f
            ? (int) ExactMaths.rint(Math.abs(x) * 0x1p24f)
            : Math.min(rounded, 0x7c00);
    int payload = (bits & 0x7fffff) >> 13 | (bits & 0x1ff0) >> 4 | (bits & 0xf);
    size = ExactMaths.isNaN(x) ? 0x7c00 | payload : size;
    return (short) (size | (Float.floatToRawIntBits(x) >> 31 << 15));
  }

  private static double power(int n) {
    return Double.longBitsToDouble((n + 1023L) << 52);
  }
}
