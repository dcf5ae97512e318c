package dev.kiln.spi;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * Computes a block of a kernel matrix. It holds working memory, so each thread has its own.
 *
 * <p>The first points come packed in groups, and the second in panels; see {@link
 * TileShape.Packing}. Spare rows and lanes hold real points too.
 */
public abstract class PairTile extends Tile {
  /** The length of a point. */
  protected final int features;

  /** The distance between the rows of a result. */
  protected final int width;

  /** How many first points are packed together. */
  protected final int group;

  /** How many second points are packed together. */
  protected final int panel;

  /** Where the present call's second points start. */
  protected int secondAt;

  private final int firstLength;
  private final int secondLength;
  private final int lanes;
  private int firstAt;
  private @Nullable Object block;

  /** A tile of that shape. */
  protected PairTile(TileShape shape) {
    super(shape.chunk());
    features = shape.features();
    width = shape.width();
    group = shape.first().width();
    panel = shape.second().width();
    firstLength = shape.first().length();
    secondLength = shape.second().length();
    lanes = shape.rows() * width;
  }

  /**
   * Computes the kernel of {@code rows} first points with {@code columns} second ones, which start
   * at those indices. If any pair would throw in Java, it throws some runtime exception.
   *
   * @return an array, good until the next call, with the value for row {@code i} and column {@code
   *     j} at {@code i * width + j}
   */
  public final Object compute(
      Object first, int firstAt, int rows, Object second, int secondAt, int columns) {
    this.firstAt = firstAt;
    this.secondAt = secondAt;
    return compute(first, rows, second, columns);
  }

  /** The same, once {@link #firstOf} and {@link #secondOf} know where the points start. */
  protected abstract Object compute(Object first, int rows, Object second, int columns);

  /** Where a row's point starts. Vector code passes a constant as the {@link #group}. */
  protected final int firstOf(int row, int group) {
    return firstAt + (row - row % group) * firstLength + row % group;
  }

  /** Where a column's point starts. */
  protected final int secondOf(int column) {
    return secondAt + (column & -panel) * secondLength + (column & (panel - 1));
  }

  /** Copies the number at that offset in each second point out of the panels. */
  protected final void spread(Object second, int offset, Object into, int columns) {
    for (int column = 0; column < columns; column += panel) {
      System.arraycopy(second, secondOf(column) + offset, into, column, panel);
    }
  }

  /** The result of a tile that keeps an array per row. */
  protected final Object joined(Object[] rows, int count) {
    Object joined = block(rows[0].getClass().componentType());
    for (int row = 0; row < count; row++) {
      System.arraycopy(rows[row], 0, joined, row * width, width);
    }
    return joined;
  }

  /** The result of a kernel that ignores its points. */
  protected final Object filled(int value) {
    return filled(int.class, value);
  }

  /** The result of a kernel that ignores its points. */
  protected final Object filled(long value) {
    return filled(long.class, value);
  }

  /** The result of a kernel that ignores its points. */
  protected final Object filled(float value) {
    return filled(float.class, value);
  }

  /** The result of a kernel that ignores its points. */
  protected final Object filled(double value) {
    return filled(double.class, value);
  }

  private Object filled(Class<?> type, Object value) {
    Object filled = block(type);
    Array.set(filled, 0, value);
    for (int done = 1; done < lanes; done *= 2) {
      System.arraycopy(filled, 0, filled, done, Math.min(done, lanes - done));
    }
    return filled;
  }

  private Object block(Class<?> type) {
    if (block == null) {
      block = Array.newInstance(type, lanes);
    }
    return block;
  }
}
