package dev.kiln.engine;

import dev.kiln.spi.PairTile;
import dev.kiln.spi.TileShape;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One thread's part in a {@link PairJob}: its tiles, and its copy of a band of first points. */
final class TileWorker {
  private final PairJob job;
  private final Blocking blocking;
  private final Consumer<Block> consumer;
  private final Block latest = new Block(0, 0, 0, 0, new int[0], 0);

  private final Packer bandPacker;
  private final Object band;
  private long bandStart = -1;
  private boolean bandIsPacked;

  private @Nullable Packer panelPacker;
  private Object panels = new int[0];
  private int panelsAt;
  private boolean panelsArePacked;

  private @Nullable PairTile tile;
  private boolean onVectors;
  private int width;

  TileWorker(PairJob job, Consumer<Block> consumer) {
    this.job = job;
    this.consumer = consumer;
    blocking = job.blocking;
    bandPacker = job.firstPacker();
    band = bandPacker.newArray((int) Math.min(blocking.band(), job.x.count()));
  }

  /** Runs the task with that corner, and returns how many pairs it covered. */
  long run(long firstRow, long firstColumn) {
    long endRow = Math.min(job.x.count(), firstRow + blocking.band());
    long endColumn = Math.min(job.y.count(), firstColumn + blocking.span());
    long start =
        job.upperOnly ? Math.max(firstColumn, firstRow - firstRow % blocking.panel()) : firstColumn;
    if (start >= endColumn || job.failure.precedes(firstRow, start)) {
      return 0;
    }
    if (bandStart != firstRow) {
      bandIsPacked = bandPacker.pack(firstRow, (int) (endRow - firstRow), band, 0);
      bandStart = firstRow;
    }
    long pairs = 0;
    for (long column = start; column < endColumn; column += width) {
      PairTile current = currentTile();
      int columns = (int) Math.min(width, endColumn - column);
      takePanels(column, columns);
      long end = job.upperOnly ? Math.min(endRow, column + columns) : endRow;
      for (long row = firstRow; row < end; row += blocking.rows()) {
        int rows = (int) Math.min(blocking.rows(), end - row);
        compute(current, row, rows, column, columns);
        pairs += (long) rows * columns;
      }
    }
    return pairs;
  }

  private void takePanels(long column, int columns) {
    Panels kept = job.panels;
    if (kept != null) {
      panels = kept.array();
      panelsAt = kept.at(column);
      panelsArePacked = kept.holds(column, columns);
      return;
    }
    if (panelPacker == null) {
      panelPacker = job.secondPacker();
      panels = panelPacker.newArray(width);
    }
    panelsArePacked = panelPacker.pack(column, columns, panels, 0);
  }

  /** The plain tile works until the vector tile, which is narrower, is compiled. */
  private PairTile currentTile() {
    if (tile == null || (blocking.simd() && !onVectors && job.warmUp.isDone())) {
      onVectors = blocking.simd() && job.warmUp.isDone();
      TileShape shape = onVectors ? blocking.simdShape() : blocking.javaShape(job.y.count());
      tile = onVectors ? job.tiling.simdTile(shape) : job.tiling.javaTile(shape);
      width = shape.width();
    }
    return tile;
  }

  private void compute(PairTile current, long row, int rows, long column, int columns) {
    if (job.failure.precedes(row, column)) {
      return;
    }
    if (!bandIsPacked || !panelsArePacked) {
      replay(row, rows, column, columns);
      return;
    }
    int bandAt = (int) (row - bandStart) * blocking.first().length();
    Object values;
    try {
      values = current.compute(band, bandAt, rows, panels, panelsAt, columns);
    } catch (RuntimeException e) {
      // A pair below the diagonal may have failed, and its value is not wanted.
      if (replay(row, rows, column, columns) && !job.upperOnly) {
        throw new IllegalStateException(
            "A tile failed where scalar code does not. This is a fault in Kiln.", e);
      }
      return;
    }
    if (blocking.simd() && !onVectors && job.warmUp.claim()) {
      job.startWarmUp(row, column);
    }
    consumer.accept(latest.move(row, rows, column, columns, values, width));
  }

  /**
   * Does a tile's work pair by pair, for Java's own exception from the first pair to throw.
   *
   * @return whether none threw
   */
  private boolean replay(long row, int rows, long column, int columns) {
    Object values = Primitives.array(job.code.result(), rows * width);
    Block block = new Block(row, rows, column, columns, values, width);
    Object first = job.x.newPoint();
    Object second = job.y.newPoint();
    for (int i = 0; i < rows; i++) {
      job.x.read(row + i, first);
      for (int j = job.upperOnly ? block.upperStart(i) : 0; j < columns; j++) {
        try {
          job.code.pair(first, job.y.read(column + j, second), values, i * width + j);
        } catch (RuntimeException e) {
          job.failure.record(row + i, column + j, e);
          return false;
        }
      }
    }
    consumer.accept(block);
    return true;
  }
}
