package dev.kiln.spi;

import java.util.Arrays;

/** Generated code that computes many lanes at once. It holds working memory for one thread. */
public abstract class Tile {
  /** The bits of each byte in turn, the lowest first. */
  private static final boolean[] BITS = new boolean[256 * Byte.SIZE];

  static {
    for (int i = 0; i < BITS.length; i++) {
      BITS[i] = ((i / Byte.SIZE) >> (i % Byte.SIZE) & 1) == 1;
    }
  }

  /** See {@link TileShape#chunk}. */
  protected final int chunk;

  Tile(int chunk) {
    this.chunk = chunk;
  }

  /** Whether any of the first {@code count} lanes is set. */
  protected static boolean any(boolean[] mask, int count) {
    // Lanes all equal the first if the mask equals itself moved by one, which is an intrinsic.
    return mask[0] || !Arrays.equals(mask, 0, count - 1, mask, 1, count);
  }

  /** Sets so many lanes from {@code at} on to the lowest bits of a number. */
  protected static void storeMask(long bits, int lanes, boolean[] mask, int at) {
    for (int done = 0; done < lanes; done += Byte.SIZE) {
      int pattern = (int) (bits >>> done) & 0xFF;
      System.arraycopy(BITS, pattern * Byte.SIZE, mask, at + done, Math.min(lanes, Byte.SIZE));
    }
  }

  /** The least multiple that is not below {@code value}. */
  protected static int roundUp(int value, int multiple) {
    return Math.ceilDiv(value, multiple) * multiple;
  }
}
