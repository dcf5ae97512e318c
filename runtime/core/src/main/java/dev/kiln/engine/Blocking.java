package dev.kiln.engine;

import dev.kiln.spi.Cpu;
import dev.kiln.spi.Deriver;
import dev.kiln.spi.TileShape;
import dev.kiln.spi.TileShape.Packing;
import dev.kiln.spi.Tiling;
import org.jspecify.annotations.Nullable;

/**
 * How a job is cut up. A task is a band of rows by a span of columns, and runs as tiles. None of
 * these sizes changes a result.
 *
 * @param simd whether the packings suit the vector tiles
 */
record Blocking(
    boolean simd,
    int features,
    Packing first,
    Packing second,
    int rows,
    int band,
    int span,
    int chunk,
    int threads) {

  /**
   * A multiple of every group. With 64 lanes of {@code float} a tile's variable takes 12 kB, so
   * several fit in the L1 cache.
   */
  static final int ROWS = 48;

  /** An auto-vectorised loop needs this many lanes to pay for its scalar start and end. */
  private static final int JAVA_WIDTH = 512;

  private static final int JAVA_PANEL = 64;

  /**
   * The part of a panel that every register tile reads in turn stays in the L2 cache. Parts that
   * fit in L1 lose more on saving their sums than they gain: 5% at 784 features.
   */
  private static final int CHUNK_BYTES = 256 << 10;

  /** A band's points pass once per panel, in order, so they need only stay in some cache. */
  private static final int BAND_BYTES = 2048 << 10;

  static final int MAX_BAND = 4 * ROWS;
  static final int MAX_SPAN = 4 * JAVA_WIDTH;

  /** Pairs times features in a task: a few milliseconds, which is how long an interrupt waits. */
  private static final long TASK_WORK = 1L << 28;

  /** Less work than this is done before a second thread would have woken. */
  private static final long PARALLEL_WORK = 1L << 20;

  /** What a pair costs beside its features, counted in features. */
  private static final int PAIR_OVERHEAD = 16;

  /** Past this size, a group or a panel is narrowed to the points that there are. */
  private static final long MAX_PADDED_BYTES = 64L << 20;

  /** The most elements that a tile reads of either side. */
  private static final int MAX_PACKED = 1 << 30;

  static Blocking of(Points x, Points y, Tiling tiling, boolean wantsSimd) {
    int features = x.features();
    int bytes = Primitives.heldBytes(x.type());
    int group = wantsSimd ? tiling.simdGroup() : 1;
    int panel = wantsSimd ? Cpu.panelWidth(Primitives.held(x.type())) : JAVA_PANEL;
    Packing first = packing(x, group, tiling.firstDeriver(features));
    Packing second = packing(y, panel, tiling.secondDeriver(features));
    int rows = (int) roundUp(Math.min(Math.min(ROWS, x.count()), fitting(first)), first.width());
    int threads = work(x, y) < PARALLEL_WORK ? 1 : Workers.threads();
    long bandLimit = Math.min(BAND_BYTES / bytes / first.length(), x.count() / (4L * threads));
    int band = rows * Math.clamp(bandLimit / rows, 1, MAX_BAND / ROWS);
    long spanLimit = TASK_WORK / band / (features + (long) PAIR_OVERHEAD);
    int span = Integer.highestOneBit(Math.clamp(spanLimit, second.width(), MAX_SPAN));
    boolean simd = wantsSimd && first.width() == group && second.width() == panel;
    int chunk = Math.min(CHUNK_BYTES / (panel * bytes), 1024);
    return new Blocking(simd, features, first, second, rows, band, span, chunk, threads);
  }

  /** A job's size, in pairs times features. */
  static double work(Points x, Points y) {
    return (double) x.count() * (double) y.count() * (x.features() + (double) PAIR_OVERHEAD);
  }

  int panel() {
    return second.width();
  }

  TileShape javaShape(long columns) {
    long most = Math.min(Math.min(JAVA_WIDTH, span), Integer.highestOneBit(fitting(second)));
    int width = (int) roundUp(Math.min(most, columns), panel());
    return new TileShape(rows, width, first, second, features, chunk);
  }

  TileShape simdShape() {
    return new TileShape(rows, panel(), first, second, features, chunk);
  }

  private static Packing packing(Points points, int wanted, @Nullable Deriver deriver) {
    long length = Math.max(1, deriver == null ? points.features() : deriver.length());
    int width = wanted;
    while (width > 1
        && width * length * Primitives.heldBytes(points.type()) > MAX_PADDED_BYTES
        && (width / 2 >= points.count() || width * length > MAX_PACKED)) {
      width /= 2;
    }
    return new Packing(width, Math.toIntExact(length));
  }

  private static int fitting(Packing packing) {
    return Math.max(1, MAX_PACKED / packing.length());
  }

  private static long roundUp(long value, int multiple) {
    return Math.ceilDiv(value, multiple) * multiple;
  }
}
