package kernels;

import dev.kiln.annotations.Kernel;

/** Functions of {@code Math}, in vectors and lane by lane. */
final class Maths {
  @Kernel
  static double hugeAngles(double[] x, double[] y) {
    if (x.length == 0) return 0;
    double angle = (x[0] - y[0]) * (y[0] > 1 ? 1e30 : x[0] > 1 ? 1e9 : 3);
    return Math.sin(angle) + 2 * Math.cos(angle);
  }

  @Kernel
  static double inVectors(double[] x, double[] y) {
    double t = x.length == 0 ? 0 : (x[0] - y[0]) / 2;
    return Math.expm1(t) + Math.log10(2 + t) + Math.acos(t) + Math.atan(t) + Math.atan2(t, 0.3);
  }

  @Kernel
  static double rootsAndRatios(double[] x, double[] y) {
    double t = x.length == 0 ? 0 : (x[0] - y[0]) / 2;
    return Math.tan(t) + Math.sinh(t) + Math.cosh(t) + Math.cbrt(t) + Math.hypot(t, 1) + t % 0.25;
  }

  @Kernel(strict = true)
  static double strictLaneByLane(double[] x, double[] y) {
    double t = x.length == 0 ? 0 : (x[0] - y[0]) / 2;
    return Math.tan(t) + Math.cbrt(t) + Math.hypot(t, 1);
  }

  /** The exponents are constant, uniform, and different from lane to lane. */
  @Kernel
  static double powers(double[] x, double[] y, int n) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double base = 1 + Math.abs(x[i] - y[i]);
      sum += Math.pow(base, -1.5) + Math.pow(base, -0.5 * n);
    }
    return x.length == 0 ? 0 : Math.pow(sum, x[0] < 0 ? 3 : y[0] < 0 ? -0.5 : 0.3);
  }

  @Kernel(strict = true)
  static double strictUniformBranches(double[] x, double[] y, int n) {
    double sum = 0;
    double last = 0;
    for (int i = 0; i < x.length; i++) {
      int twice = 2 * n;
      double t = x[i] - y[i];
      if (twice > 3) last = -t * twice;
      else sum += -t / 3;
      if (t > 1.5) break;
      if (n % 2 == 0) sum -= -t * last;
      else sum += -last * t;
    }
    return sum + last;
  }

  @Kernel
  static long divisions(int a, int b, long wide) {
    int guarded = b == 0 ? 1 : a / b + Math.floorMod(a, b) + Math.floorDiv(a, b);
    return guarded + a / 7 + a % -3 + a / 8 + a % 4 + wide / 16 + wide % 2 + wide % 10;
  }

  @Kernel(strict = true)
  static long strictConversions(long n, double v, float f) {
    double wide = (double) (n * 0x9e3779b97f4a7c15L) / 3 + (float) (n << 40 | 1);
    return (long) wide + (long) (v * 1e19) + (long) (f * 1e9f) + Math.round(v * 2.5);
  }

  @Kernel(strict = true)
  static double strictRemainders(double a, double b) {
    return a % b + (a * 1e30) % 0.7;
  }

  @Kernel
  static int bits(int a, long b) {
    return Integer.bitCount(a)
        + 3 * Long.bitCount(b)
        + Long.numberOfLeadingZeros(b)
        + Integer.rotateLeft(a, a)
        + Long.signum(b);
  }

  @Kernel(strict = true)
  static double strictClamps(double v, double least) {
    return Math.clamp(v, -0.5, 0.5) + (least <= 1 ? Math.clamp(v, least, 1.0) : Math.ulp(v));
  }

  @Kernel
  static int clampFailsInSomeLanes(int a, int least) {
    return Math.clamp(a, least, 1);
  }

  @Kernel
  static double exactFunctions(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < Math.min(x.length, 3); i++) {
      double t = 2.5 * (x[i] - y[i]);
      sum += Math.floor(t) + 3 * Math.ceil(t) + Math.rint(t) + Math.round(t) + Math.signum(t);
      sum += Math.copySign(x[i], t) + (Double.isFinite(1 / t) ? 1 : 0);
    }
    return sum;
  }

  @Kernel(strict = true)
  static double strictSum(double[] x, double[] y, double theta) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) sum -= (x[i] - y[i]) * (x[i] - y[i]);
    return Math.exp(sum / theta) + Math.pow(-sum, theta) * Math.sin(sum * 1e9);
  }

  @Kernel(strict = true)
  static double strictSpecialValues(double[] x, double[] y) {
    double t = x.length == 0 ? 0 : x[0] - y[0];
    double special = t < -1 ? Double.NaN : t < 0 ? -0.0 : t < 1 ? 0.0 : Double.NEGATIVE_INFINITY;
    return t * t > 0.25 ? Math.max(special, -0.0) : 1 / Math.min(0.0, special);
  }

  /** Each clamp's sign of zero, infinity or NaN becomes a digit of the result. */
  @Kernel(strict = true)
  static long strictClampedZeros(double[] x, double[] y) {
    double t = x.length == 0 ? 0 : x[0] - y[0];
    double v = t < -0.6 ? Double.NaN : t < -0.3 ? t : t < 0 ? -0.0 : t < 0.3 ? 0.0 : t;
    long digits = kind(Math.max(v, 0.0));
    digits = 10 * digits + kind(Math.max(-0.0, v));
    digits = 10 * digits + kind(Math.min(v, 0.0));
    digits = 10 * digits + kind(Math.min(-0.0, v));
    digits = 10 * digits + kind(Math.max(-0.4, Math.min(v, 0.5)));
    digits = 10 * digits + kind(Math.max(Math.abs(v), Math.abs(t)) - 0.3);
    return 10 * digits + kind(Math.min(v, Double.NaN));
  }

  /** The limit belongs to one point or to neither, and each side takes every special value. */
  @Kernel(strict = true)
  static long strictExtremesOfSpecials(double[] x, double[] y, int n) {
    double a = special(x.length == 0 ? 0 : x[0]);
    double b = special(y.length == 0 ? 0 : y[0]);
    double uniform = n > 1 ? -0.0 : 0.0;
    long hash = 0;
    hash = mix(mix(hash, Math.min(a, b)), Math.max(a, b));
    hash = mix(mix(hash, Math.min(b, a * b)), Math.max(a * b, a));
    hash = mix(mix(hash, Math.min(a, uniform)), Math.max(uniform, b));
    hash = mix(mix(hash, Math.min(a, -uniform)), Math.max(-uniform, b));
    hash = mix(mix(hash, Math.min(a, 0.0)), Math.max(b, -0.0));
    return mix(mix(hash, Math.min(a, uniform / uniform)), Math.max(uniform / uniform, b));
  }

  private static double special(double choice) {
    double sign = choice < 0 ? -1 : 1;
    double size = Math.abs(choice);
    double beyond = size < 0.8 ? Double.POSITIVE_INFINITY : Double.NaN;
    return sign * (size < 0.2 ? 0 : size < 0.4 ? Double.MIN_VALUE : size < 0.6 ? size : beyond);
  }

  private static long mix(long hash, double value) {
    return 31 * hash + kind(value) + 8 * (int) (100 * value);
  }

  private static long kind(double v) {
    return v != v ? 1 : v == 0 ? (1 / v < 0 ? 2 : 3) : v == -0.4 ? 4 : v == 0.5 ? 5 : v < 0 ? 6 : 7;
  }

  /** In F32 this must take the overload whose first parameter alone is a float. */
  @Kernel(strict = true)
  static double strictNeighbour(double[] x, double[] y) {
    return x.length == 0 ? 0 : Math.nextAfter(x[0], y[0]);
  }
}
