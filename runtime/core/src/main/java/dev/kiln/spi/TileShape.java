package dev.kiln.spi;

/**
 * The sizes that a {@link PairTile} works with.
 *
 * @param rows the most first points in one call, a multiple of {@code first}'s width
 * @param width the most second points in one call, a multiple of {@code second}'s width, which is a
 *     power of two
 * @param features the length of a point, as the kernel sees it
 * @param chunk how many iterations a loop runs before it moves to the next register tile
 */
public record TileShape(
    int rows, int width, Packing first, Packing second, int features, int chunk) {
  /**
   * How points lie in an array: in runs of {@code width} points, where number {@code k} of point
   * {@code j} is at {@code k * width + j}.
   *
   * @param length the numbers in a point
   */
  public record Packing(int width, int length) {}
}
