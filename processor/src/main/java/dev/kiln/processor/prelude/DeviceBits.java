package dev.kiln.processor.prelude;

/** The JDK's operations on the bits of an integer, for devices and for vector code. */
public final class DeviceBits {
  private DeviceBits() {}

  /** As {@code Integer.bitCount}. */
  public static int bitCount(int a) {
    int pairs = (a & 0x55555555) + ((a >>> 1) & 0x55555555);
    int fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    return (((fours + (fours >>> 4)) & 0x0f0f0f0f) * 0x01010101) >>> 24;
  }

  /** As {@code Long.bitCount}. */
  public static int bitCount(long a) {
    return bitCount((int) a) + bitCount((int) (a >>> 32));
  }

  /** As {@code Integer.numberOfLeadingZeros}. */
  public static int numberOfLeadingZeros(int a) {
    return bitCount(~smear(a));
  }

  /** As {@code Long.numberOfLeadingZeros}. */
  public static int numberOfLeadingZeros(long a) {
    return bitCount(~smear(a));
  }

  /** As {@code Integer.numberOfTrailingZeros}. */
  public static int numberOfTrailingZeros(int a) {
    return bitCount(~a & (a - 1));
  }

  /** As {@code Long.numberOfTrailingZeros}. */
  public static int numberOfTrailingZeros(long a) {
    return bitCount(~a & (a - 1));
  }

  /** As {@code Integer.highestOneBit}. */
  public static int highestOneBit(int a) {
    int ones = smear(a);
    return ones ^ (ones >>> 1);
  }

  /** As {@code Long.highestOneBit}. */
  public static long highestOneBit(long a) {
    long ones = smear(a);
    return ones ^ (ones >>> 1);
  }

  /** As {@code Integer.lowestOneBit}. */
  public static int lowestOneBit(int a) {
    return a & -a;
  }

  /** As {@code Long.lowestOneBit}. */
  public static long lowestOneBit(long a) {
    return a & -a;
  }

  /** As {@code Integer.rotateLeft}. */
  public static int rotateLeft(int a, int distance) {
    return (a << distance) | (a >>> -distance);
  }

  /** As {@code Long.rotateLeft}. */
  public static long rotateLeft(long a, int distance) {
    return (a << distance) | (a >>> -distance);
  }

  /** As {@code Integer.rotateRight}. */
  public static int rotateRight(int a, int distance) {
    return rotateLeft(a, -distance);
  }

  /** As {@code Long.rotateRight}. */
  public static long rotateRight(long a, int distance) {
    return rotateLeft(a, -distance);
  }

  /** As {@code Integer.reverseBytes}. */
  public static int reverseBytes(int a) {
    return rotateLeft(swap(a, 8, 0x00ff00ff), 16);
  }

  /** As {@code Integer.reverse}. */
  public static int reverse(int a) {
    return reverseBytes(swap(swap(swap(a, 1, 0x55555555), 2, 0x33333333), 4, 0x0f0f0f0f));
  }

  /** As {@code Long.reverseBytes}. */
  public static long reverseBytes(long a) {
    return ((long) reverseBytes((int) a) << 32) | (reverseBytes((int) (a >>> 32)) & 0xffffffffL);
  }

  /** As {@code Long.reverse}. */
  public static long reverse(long a) {
    return ((long) reverse((int) a) << 32) | (reverse((int) (a >>> 32)) & 0xffffffffL);
  }

  /** As {@code Integer.compress}. */
  public static int compress(int a, int mask) {
    int packed = 0;
    int next = 1;
    for (int left = mask; left != 0; left &= left - 1) {
      packed |= (a & left & -left) != 0 ? next : 0;
      next <<= 1;
    }
    return packed;
  }

  /** As {@code Long.compress}. */
  public static long compress(long a, long mask) {
    long packed = 0;
    long next = 1;
    for (long left = mask; left != 0; left &= left - 1) {
      packed |= (a & left & -left) != 0 ? next : 0;
      next <<= 1;
    }
    return packed;
  }

  /** As {@code Integer.expand}. */
  public static int expand(int a, int mask) {
    int spread = 0;
    int next = 1;
    for (int left = mask; left != 0; left &= left - 1) {
      spread |= (a & next) != 0 ? left & -left : 0;
      next <<= 1;
    }
    return spread;
  }

  /** As {@code Long.expand}. */
  public static long expand(long a, long mask) {
    long spread = 0;
    long next = 1;
    for (long left = mask; left != 0; left &= left - 1) {
      spread |= (a & next) != 0 ? left & -left : 0;
      next <<= 1;
    }
    return spread;
  }

  /** As {@code Integer.hashCode}. */
  public static int hashCode(int a) {
    return a;
  }

  /** As {@code Long.hashCode}. */
  public static int hashCode(long a) {
    return (int) (a ^ (a >>> 32));
  }

  /** Exchanges the groups of bits that the mask picks with those so far above them. */
  private static int swap(int a, int distance, int mask) {
    return ((a & mask) << distance) | ((a >>> distance) & mask);
  }

  /** Sets every bit below the highest one. */
  private static int smear(int a) {
    int ones = a | (a >>> 1);
    ones |= ones >>> 2;
    ones |= ones >>> 4;
    ones |= ones >>> 8;
    return ones | (ones >>> 16);
  }

  private static long smear(long a) {
    int high = smear((int) (a >>> 32));
    return ((long) high << 32) | ((high != 0 ? -1 : smear((int) a)) & 0xffffffffL);
  }
}
