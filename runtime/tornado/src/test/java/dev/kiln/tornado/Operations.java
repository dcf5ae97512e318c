package dev.kiln.tornado;

import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;

/** Each operation that TornadoVM 5.2.0 gets wrong or lacks, when it is given as Java writes it. */
@SuppressWarnings({"ShortCircuitBoolean", "NarrowCalculation", "IntLongMath"})
final class Operations {
  /** The most results of one pair of operands. */
  static final int RESULTS = 24;

  private Operations() {}

  @Kernel(strict = true)
  static void ints(int[] x, int[] y, long[][] out) {
    for (@Parallel int i = 0; i < x.length; i++) {
      int a = x[i];
      int b = y[i];
      long[] r = out[i];
      r[0] = a >>> b;
      r[1] = a >>> 3;
      r[2] = a << b;
      r[3] = a >> b;
      r[4] = a / 4;
      r[5] = a % 8;
      r[6] = a / 7;
      r[7] = b == 0 ? 0 : a / b;
      r[8] = b == 0 ? 0 : a % b;
      r[9] = a + 1 > a ? 1 : 0;
      r[10] = a * 2 / 2;
      r[11] = Math.abs(a) < 0 ? 1 : 0;
      r[12] = (byte) (a + b);
      r[13] = (short) (a * b);
      r[14] = (char) (a - b);
      r[15] = a < 0 ? 1 : 0;
      r[16] = a >= 0 && a < 10 ? 3 : 4;
      r[17] = (long) (a & 0xffff) - 70_000 < b ? 1 : 0;
      r[18] = (a & 0xffffffffL) - b;
      r[19] = Math.min(a, Integer.MIN_VALUE) + Math.max(a, b);
      r[20] = Integer.bitCount(a) + 100 * Integer.compareUnsigned(a, b);
      r[21] = -a;
    }
  }

  @Kernel
  static void longs(long[] x, long[] y, long[][] out) {
    for (@Parallel int i = 0; i < x.length; i++) {
      long a = x[i];
      long b = y[i];
      long[] r = out[i];
      r[0] = a >>> b;
      r[1] = a >>> 40;
      r[2] = a << b;
      r[3] = Long.MIN_VALUE >> b;
      r[4] = a / 4;
      r[5] = a % 8;
      r[6] = b == 0 ? 0 : a / b;
      r[7] = b == 0 ? 0 : Long.MIN_VALUE % b;
      r[8] = a + 1 > a ? 1 : 0;
      r[9] = Math.abs(a);
      r[10] = (int) (a + b);
      r[11] = (short) (int) (a * b);
      r[12] = a > Long.MIN_VALUE ? a : b;
      r[13] = Math.min(a, b);
      r[14] = (long) (float) a;
      r[15] = (long) (double) a;
      r[16] = Double.doubleToLongBits(Double.longBitsToDouble(a));
      r[17] = Float.floatToIntBits(Float.intBitsToFloat((int) a));
    }
  }

  @Kernel(strict = true)
  static void doubles(double[] x, double[] y, double[][] out) {
    for (@Parallel int i = 0; i < x.length; i++) {
      double a = x[i];
      double b = y[i];
      double[] r = out[i];
      r[0] = a * a - b * b;
      r[1] = a * b + a;
      r[2] = Math.fma(a, b, -a);
      r[3] = Math.fma(a, a, b * b);
      r[4] = 1 / Math.sqrt(a);
      r[5] = a <= b ? 1 : 2;
      r[6] = !(a >= b) ? 1 : 2;
      r[7] = a != b ? -0.0 : Double.NaN;
      r[8] = Math.min(a, b);
      r[9] = Math.max(a, b);
      r[10] = (int) a;
      r[11] = (double) ((long) a >> 11);
      r[12] = (double) ((long) a & 0xffff);
      r[13] = (byte) a;
      r[14] = a % b;
      r[15] = Math.floor(a);
      r[16] = -a;
      r[17] = a > 0 ? Double.NEGATIVE_INFINITY : Double.MIN_VALUE;
    }
  }

  /** Not strict, which a device with a rough division would refuse; nothing here may differ. */
  @Kernel
  static void floats(float[] x, float[] y, float[][] out) {
    for (@Parallel int i = 0; i < x.length; i++) {
      float a = x[i];
      float b = y[i];
      float[] r = out[i];
      r[0] = a * a - b * b;
      r[1] = Math.fma(a, b, -a);
      r[2] = Math.fma(0.1f, 0.3f, a);
      r[3] = (float) Math.sqrt(a);
      r[4] = a >= b ? 1 : 2;
      r[5] = Math.min(a, b);
      r[6] = Math.max(a, b);
      r[7] = (float) (int) a;
      r[8] = (float) (long) a;
      r[9] = Math.signum(a);
      r[10] = Math.nextUp(a);
    }
  }

  @Kernel(strict = true)
  static void loops(double[] x, double[] y, double[][] out) {
    for (@Parallel int i = 0; i < x.length; i++) {
      double a = x[i];
      double b = y[i];
      double[] r = out[i];
      double first = a;
      double second = b;
      int p = 1;
      int q = 2;
      for (int k = 0; k < i % 4; k++) {
        double kept = first;
        first = second;
        second = kept;
        int sum = p + q;
        q = p;
        p = sum;
      }
      r[0] = first;
      r[1] = second;
      r[2] = 100 * p + q;
      int steps = 0;
      if (a < b) {
        while (steps < i % 3) {
          steps++;
        }
      } else {
        while (steps > -(i % 5)) {
          steps--;
        }
      }
      r[3] = steps;
      int halvings = 0;
      for (double v = a; !(v < 1) && halvings < 9; v /= 2) {
        if (v == b || v == 3) {
          break;
        }
        halvings++;
      }
      r[4] = halvings;
    }
  }

  @Kernel
  static void maths(double[] x, double[] y, double[][] out) {
    for (@Parallel int i = 0; i < x.length; i++) {
      double[] r = out[i];
      r[0] = Math.exp(x[i]);
      r[1] = Math.log(x[i]);
      r[2] = Math.tanh(x[i]);
      r[3] = Math.pow(x[i], y[i]);
      r[4] = Math.sinh(x[i]);
      r[5] = Math.hypot(x[i], y[i]);
      r[6] = (float) x[i];
    }
  }

  @Kernel
  static void rootsAndRatios(double[] x, double[] y, double[][] out) {
    for (@Parallel int i = 0; i < x.length; i++) {
      double[] r = out[i];
      r[0] = Math.cosh(x[i]);
      r[1] = Math.cbrt(x[i]);
      r[2] = Math.tan(x[i]);
      r[3] = Math.pow(y[i], -1.5);
    }
  }
}
