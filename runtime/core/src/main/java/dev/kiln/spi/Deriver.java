package dev.kiln.spi;

/**
 * Does the part of a pair kernel that depends on one point alone, such as its norm, and packs what
 * the tiles need of it. It holds working memory, so each thread has its own.
 */
public abstract class Deriver {
  /** The most points in one call. */
  public static final int LANES = 64;

  /** The length of a point. */
  protected final int features;

  private final long length;

  /** For points that become so many values, and so many numbers for each feature. */
  protected Deriver(int features, int values, int planes) {
    this.features = features;
    length = values + (long) planes * Math.max(1, features);
  }

  /** How many numbers a point becomes. */
  public final long length() {
    return length;
  }

  /**
   * Puts number {@code k} of point {@code i} at {@code out[starts[i] + k * stride]}. It throws if
   * any pair with one of these points would throw in that part, and may throw if none would.
   */
  public abstract void derive(Object[] points, int count, Object out, int[] starts, int stride);
}
