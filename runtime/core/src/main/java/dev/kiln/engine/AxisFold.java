package dev.kiln.engine;

import dev.kiln.spi.MapCode;
import dev.kiln.storage.Axes;
import dev.kiln.storage.Cursor;
import dev.kiln.storage.Strided;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reduces along an axis with a map kernel of two values, such as a sum. Whole rows are combined
 * lane by lane, so the kernel must be associative and commutative. The grouping depends on the
 * shape alone, and so the bits of the result do too.
 */
public final class AxisFold {
  /** Two arrays of this many {@code double}s stay in the L1 cache. */
  private static final int LANES = 1024;

  /** A wide row is combined in runs of this many lanes: a quarter faster than in runs of 1,024. */
  private static final int RUN = 256;

  /** Wider rows are cut into blocks. Short pieces of rows defeat the processor's prefetching. */
  private static final int WIDEST = 8192;

  /** The most values that a lane takes in turn, which bounds the rounding error of a sum. */
  private static final int CHAIN = 128;

  /**
   * Joining the lanes costs as much as a row, so each takes this many values first. More would
   * shorten the loops, and C2 does not vectorise a {@code float} loop that averages under 150
   * steps.
   */
  private static final int LEAST_CHAIN = 4;

  private final MapCode code;
  private final @Nullable VectorFold vectors;
  private final Strided array;
  private final long length;
  private final long inner;
  private final int width;
  private final int rows;
  private final long blocks;
  private final long segments;
  private final Strided partial;

  private AxisFold(
      MapCode code, @Nullable VectorFold vectors, Strided array, long length, long inner) {
    this.code = code;
    this.vectors = vectors;
    this.array = array;
    this.length = length;
    this.inner = inner;
    blocks = Math.ceilDiv(inner, WIDEST);
    width = (int) Math.ceilDiv(inner, blocks);
    rows = Integer.highestOneBit(Math.clamp(length / LEAST_CHAIN, 1, Math.max(1, LANES / width)));
    segments = Math.ceilDiv(length, (long) rows * CHAIN);
    partial = Strided.allocate(Primitives.element(code.result()), array.size() / length * segments);
  }

  /**
   * Takes the elements of an array that has some, in row-major order, as outer x {@code length} x
   * {@code inner}, and returns a vector of outer x {@code inner} values of the kernel's type. Any
   * {@code vectors} are ready to run, and do what the kernel does.
   */
  public static Strided reduce(
      MapCode code, @Nullable VectorFold vectors, Strided array, long length, long inner) {
    AxisFold fold = new AxisFold(code, vectors, array, length, inner);
    long pieces = fold.partial.size() / inner * fold.blocks;
    Batches.run(pieces, array.size() / pieces, () -> fold.newWorker()::reduce);
    return fold.segments == 1
        ? fold.partial
        : reduce(code, vectors, fold.partial, fold.segments, inner);
  }

  private Worker newWorker() {
    Object heap = array.element().isFloating() && Axes.isContiguous(array) ? array.heap() : null;
    return vectors == null || heap == null ? new KernelWorker() : new VectorWorker(vectors, heap);
  }

  /** It decides the grouping. Its subclasses hold the totals of the lanes. */
  private abstract class Worker {
    /** Reduces one segment of the axis, for one block of columns. */
    final void reduce(long piece) {
      long column = piece % blocks * width;
      long line = piece / blocks;
      long first = line % segments * rows * CHAIN;
      int count = (int) Math.min((long) rows * CHAIN, length - first);
      int columns = (int) Math.min(width, inner - column);
      take((line / segments * length + first) * inner + column, count, columns);
      for (int live = Math.min(rows, count); live > 1; live -= live / 2) {
        int lanes = live / 2 * columns;
        join(live * columns - lanes, lanes);
      }
      store(line * inner + column, columns);
    }

    /** Starts afresh with so many rows from an element on. The lanes take {@code rows} at once. */
    abstract void take(long element, int count, int columns);

    /** Gives the first lanes the totals of as many later ones. */
    abstract void join(int later, int lanes);

    abstract void store(long position, int lanes);

    /** Which of several NaNs an operation passes on may vary, so all are stored as the same one. */
    final void write(long position, Object totals, int lanes) {
      if (totals instanceof double[] reals) {
        for (int i = 0; i < lanes; i++) {
          if (Double.isNaN(reals[i])) {
            reals[i] = Double.NaN;
          }
        }
      }
      partial.write(position, 1, totals, 0, lanes);
    }
  }

  /** Copies values to where the kernel's plain loop wants them, which the JIT vectorises. */
  private final class KernelWorker extends Worker {
    private final Cursor cursor = new Cursor(array);
    private final int run = rows > 1 ? rows * width : Math.min(RUN, width);
    private final Object values = Primitives.array(code.result(), run);

    /** For each run of a row's lanes, its totals and then the next values. */
    private final Object[][] operands = new Object[Math.ceilDiv(width, run)][];

    KernelWorker() {
      Arrays.setAll(operands, _ -> new Object[] {Primitives.array(code.result(), run), values});
    }

    @Override
    void take(long element, int count, int columns) {
      cursor.seek(element);
      if (blocks == 1) {
        cursor.expect(count * inner);
      }
      for (int row = 0; row < count; row += rows) {
        if (blocks > 1) {
          cursor.seek(element + row * inner);
        }
        takeNext(Math.min(rows, count - row) * columns, row == 0);
      }
    }

    private void takeNext(int lanes, boolean begins) {
      for (int done = 0; done < lanes; done += run) {
        Object[] pair = operands[done / run];
        int count = Math.min(run, lanes - done);
        cursor.read(begins ? pair[0] : values, 0, count);
        if (!begins) {
          code.scalar(pair, pair[0], 0, count);
        }
      }
    }

    @Override
    void join(int later, int lanes) {
      System.arraycopy(operands[0][0], later, values, 0, lanes);
      code.scalar(operands[0], operands[0][0], 0, lanes);
    }

    @Override
    void store(long position, int lanes) {
      for (int done = 0; done < lanes; done += run) {
        write(position + done, operands[done / run][0], Math.min(run, lanes - done));
      }
    }
  }

  /** Reads row-major floating-point values where they lie. */
  private final class VectorWorker extends Worker {
    private final VectorFold fold;
    private final Object heap;
    private final double[] totals = new double[rows * width];

    VectorWorker(VectorFold fold, Object heap) {
      this.fold = fold;
      this.heap = heap;
    }

    @Override
    void take(long element, int count, int columns) {
      int at = (int) (array.offset() + element);
      int step = (int) (rows * inner);
      int whole = count / rows;
      fold.begin(totals, rows * columns);
      fold.take(totals, heap, at, step, whole, rows * columns);
      if (count % rows > 0) {
        fold.take(totals, heap, at + whole * step, step, 1, count % rows * columns);
      }
    }

    @Override
    void join(int later, int lanes) {
      fold.join(totals, later, lanes);
    }

    @Override
    void store(long position, int lanes) {
      fold.finish(totals, lanes);
      write(position, totals, lanes);
    }
  }
}
