package dev.kiln.processor.prelude;

/**
 * Payne–Hanek reduction, for the rare methods. An angle is an integer times a power of two, so only
 * a window of the bits of 2/π matters: those before it add whole turns, and those after too little.
 */
final class HugeAngles {
  private static final long LOW_HALF = 0xffffffffL;

  private HugeAngles() {}

  /** sin(x + quarters π/2), for x of at least 1. */
  static double sine(double x, long quarters) {
    return evaluate(x, quarters, false);
  }

  /** tan x, for the same angles. */
  static double tangent(double x) {
    return evaluate(x, 0L, true);
  }

  private static double evaluate(double x, long quarters, boolean isTangent) {
    long bits = Double.doubleToRawLongBits(x);
    long mantissa = (bits & ((1L << 52) - 1)) | (1L << 52);
    int start = (int) (bits >>> 52) - 1075 - 2;
    int index = start >> 6;
    long second = word(index + 1);
    long third = word(index + 2);
    long top = window(word(index), second, start);
    long middle = window(second, third, start);
    long bottom = window(third, word(index + 3), start);

    // x 2/π modulo 4, with 126 bits after the point. No double cancels more than 62 of them.
    long partial = mantissa * middle;
    long carried = productHigh(mantissa, bottom);
    long low = partial + carried;
    long carry = ((partial | carried) & ~low) >>> 63;
    long high = mantissa * top + productHigh(mantissa, middle) + carry;
    long nearest = (high + (1L << 61)) >>> 62;

    // The signed distance from the nearest quarter, in three pieces that each convert exactly.
    double a = (double) ((high << 2) >> 11) * 0x1p-53;
    double b = (double) (((high & 0x1ff) << 44) | (low >>> 20)) * 0x1p-106;
    double c = (double) (low & 0xfffff) * 0x1p-126;
    double turn = a + b;
    double turnLow = ((a - turn) + b) + c;

    double r = turn * DoubleTrig.HALF_PI;
    double rLow = Math.fma(turn, DoubleTrig.HALF_PI_LOW, Math.fma(turn, DoubleTrig.HALF_PI, -r));
    rLow = Math.fma(turnLow, DoubleTrig.HALF_PI, rLow);
    double result =
        isTangent
            ? DoubleTrig.reducedTangent(r, rLow, nearest + quarters)
            : DoubleTrig.reducedSine(r, rLow, nearest + quarters);
    return x <= Double.MAX_VALUE ? result : Double.NaN;
  }

  /** The 64 bits that begin {@code start} modulo 64 bits into a pair of words. */
  private static long window(long first, long second, int start) {
    int shift = start & 63;
    return (first << shift) | ((second >>> 1) >>> (63 - shift));
  }

  /** The upper half of an unsigned 128-bit product. */
  static long productHigh(long a, long b) {
    long cross = (a >>> 32) * (b & LOW_HALF) + (((a & LOW_HALF) * (b & LOW_HALF)) >>> 32);
    long other = (a & LOW_HALF) * (b >>> 32) + (cross & LOW_HALF);
    return (a >>> 32) * (b >>> 32) + (cross >>> 32) + (other >>> 32);
  }

  /** The bits of 2/π after the point, 64 at a time: floor(2^(64 (index + 1)) 2/π) modulo 2^64. */
  private static long word(int index) {
    if (index < 0) {
      return 0L;
    }
    if (index < 2) {
      return index == 0 ? 0xa2f9836e4e441529L : 0xfc2757d1f534ddc0L;
    }
    if (index < 4) {
      return index == 2 ? 0xdb6295993c439041L : 0xfe5163abdebbc561L;
    }
    if (index < 6) {
      return index == 4 ? 0xb7246e3a424dd2e0L : 0x06492eea09d1921cL;
    }
    if (index < 8) {
      return index == 6 ? 0xfe1deb1cb129a73eL : 0xe88235f52ebb4484L;
    }
    if (index < 10) {
      return index == 8 ? 0xe99c7026b45f7e41L : 0x3991d639835339f4L;
    }
    if (index < 12) {
      return index == 10 ? 0x9c845f8bbdf9283bL : 0x1ff897ffde05980fL;
    }
    if (index < 14) {
      return index == 12 ? 0xef2f118b5a0a6d1fL : 0x6d367ecf27cb09b7L;
    }
    if (index < 16) {
      return index == 14 ? 0x4f463f669e5fea2dL : 0x7527bac7ebe5f17bL;
    }
    if (index < 18) {
      return index == 16 ? 0x3d0739f78a5292eaL : 0x6bfb5fb11f8d5d08L;
    }
    return 0x56033046fc7b6babL;
  }
}
