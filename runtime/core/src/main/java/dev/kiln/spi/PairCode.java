package dev.kiln.spi;

import org.jspecify.annotations.Nullable;

/**
 * A pair kernel's generated code for one element type, with the values of its parameters. Points
 * and results whose type is narrower than {@code int} are held in {@code int} arrays.
 */
public abstract class PairCode extends Offloadable implements Tiling {
  private final Class<?> point;
  private final Class<?> result;
  private final boolean hasSimd;

  /** Takes the primitive types of a point's elements and of the result. */
  protected PairCode(Class<?> point, Class<?> result, boolean hasSimd) {
    this.point = point;
    this.result = result;
    this.hasSimd = hasSimd;
  }

  /** The type of a point's elements. */
  public final Class<?> point() {
    return point;
  }

  /** The type of the result. */
  public final Class<?> result() {
    return result;
  }

  /** Whether {@link #simdTile} was generated. */
  public final boolean hasSimd() {
    return hasSimd;
  }

  /** Computes one pair in scalar code into {@code out[at]}, or throws what Java would. */
  public abstract void pair(Object first, Object second, Object out, int at);

  /** Tiles that do less for each pair, after more for each point; or null if there are none. */
  public @Nullable Tiling derived() {
    return null;
  }
}
