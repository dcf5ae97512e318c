package dev.kiln.engine;

import dev.kiln.engine.DeviceArgument.Window;
import dev.kiln.spi.DeviceCode;
import dev.kiln.spi.PairCode;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One pass over a kernel matrix on a device. Its blocks go to the same consumers as those of a
 * {@link PairJob}. Each row's come in the order of their columns, and never two at once.
 */
final class DevicePairJob {
  /** Which pairs are wanted. */
  enum Cover {
    ALL,
    UPPER,
    DIAGONAL
  }

  /** The tiles of one launch: rows and columns from one up to another, counted in tiles. */
  private record Patch(long top, long bottom, long left, long right) {}

  private static final int TILES = Slots.JOB;
  private static final int FIRST = TILES + 1;
  private static final int SECOND = TILES + 2;
  private static final int OUT = TILES + 3;

  /** Divides every tile that is taller, and is no more than consumers take. */
  private static final int BLOCK_ROWS = 32;

  /** Fewer elements are copied before a second thread would have woken. */
  private static final int PARALLEL_COPY = 1 << 17;

  private final DeviceEngine engine;
  private final String kernel;
  private final PairCode code;
  private final Points x;
  private final Points y;
  private final Cover cover;
  private final boolean mayFail;
  private final DeviceArguments arguments;
  private final DeviceTiling tiling;
  private final int tile;
  private final FirstFailure failure = new FirstFailure();
  private final Queue<Consumer<Block>> idleConsumers = new ConcurrentLinkedQueue<>();
  private boolean failed;
  private double done;

  DevicePairJob(
      DeviceEngine engine, String kernel, PairCode code, Points x, Points y, Cover cover) {
    this.engine = engine;
    this.kernel = kernel;
    this.code = code;
    this.x = x;
    this.y = y;
    this.cover = cover;
    DeviceCode device = engine.code(kernel, code);
    mayFail = device.has(DeviceCode.MAY_FAIL);
    arguments =
        new DeviceArguments(device, List.of(int.class, code.point(), code.point(), code.result()));
    tiling = DeviceTiling.of(engine, kernel, device, x, y);
    tile = tiling.tile();
  }

  /** Runs it. No consumer is used by two threads at once; progress is told on the calling one. */
  void run(Supplier<Consumer<Block>> newConsumer, DoubleConsumer progress) {
    engine.run(
        kernel,
        code,
        arguments.slots(),
        tiling.geometry(),
        slots -> {
          for (long top = 0; top < tiles(x); top += tiling.rowPart()) {
            long bottom = Math.min(tiles(x), top + tiling.rowPart());
            for (long left = 0; left < tiles(y); left += tiling.columnPart()) {
              long right = Math.min(tiles(y), left + tiling.columnPart());
              run(slots, new Patch(top, bottom, left, right), newConsumer, progress);
            }
          }
        });
    failure.throwIfAny();
  }

  /** Runs all the launches for the points that are on the device together. */
  private void run(
      Slots slots, Patch part, Supplier<Consumer<Block>> newConsumer, DoubleConsumer progress) {
    long columns = part.right() - part.left();
    long width = cover == Cover.DIAGONAL ? columns : Math.min(tiling.launchWidth(), columns);
    long height = cover == Cover.DIAGONAL ? tiling.launch() : tiling.launch() / width;
    double total =
        switch (cover) {
          case ALL -> (double) tiles(x) * (double) tiles(y);
          case UPPER -> tiles(x) * (tiles(x) + 1.0) / 2;
          case DIAGONAL -> (double) tiles(x);
        };
    for (long top = part.top(); top < part.bottom(); top += height) {
      for (long left = part.left(); left < part.right(); left += width) {
        Patch patch =
            new Patch(
                top, Math.min(part.bottom(), top + height),
                left, Math.min(part.right(), left + width));
        int[] corners = corners(patch, part);
        if (corners.length > 0 && !failure.precedes(top * tile, left * tile)) {
          DeviceEngine.checkInterrupt();
          launch(slots, part, corners);
          if (!failed) {
            long count = corners.length / 2L * tile * tile;
            slots.read(OUT, count, memory -> deliver(memory, patch, count, newConsumer));
          }
          done += corners.length / 2.0;
          progress.accept(Math.min(done / total, Math.nextDown(1.0)));
        }
      }
    }
  }

  /** The row and the column of each wanted tile, counted within the part. */
  private int[] corners(Patch patch, Patch part) {
    IntStream.Builder corners = IntStream.builder();
    for (long row = patch.top(); row < patch.bottom(); row++) {
      for (long column = left(patch, row); column < right(patch, row); column++) {
        corners.add((int) (row - part.top())).add((int) (column - part.left()));
      }
    }
    return corners.build().toArray();
  }

  private long left(Patch patch, long row) {
    return cover == Cover.ALL ? patch.left() : Math.max(patch.left(), row);
  }

  private long right(Patch patch, long row) {
    long right = cover == Cover.DIAGONAL ? Math.min(patch.right(), row + 1) : patch.right();
    return Math.max(left(patch, row), right);
  }

  private void launch(Slots slots, Patch part, int[] corners) {
    int groups = corners.length / 2;
    int items = tiling.geometry().group();
    upload(slots, FIRST, x, part.top(), part.bottom());
    upload(slots, SECOND, y, part.left(), part.right());
    arguments.upload(slots, Window.ALL, 0, x.features());
    slots.write(TILES, corners);
    slots.reserve(OUT, (long) groups * tile * tile);
    slots.reserve(Slots.FAILURES, mayFail ? (long) groups * items : 1);
    slots.launch(groups);
    if (mayFail) {
      int[] failures = slots.failures(groups * items);
      for (int group = 0; group < groups; group++) {
        if (IntStream.range(group * items, (group + 1) * items).anyMatch(i -> failures[i] >= 0)) {
          replay(
              (part.top() + corners[2 * group]) * tile,
              (part.left() + corners[2 * group + 1]) * tile);
        }
      }
    }
  }

  /** Each tile's points make a panel, in which neighbouring work-items read neighbouring cells. */
  private void upload(Slots slots, int slot, Points points, long from, long to) {
    int size = Math.max(1, points.features()) * tile;
    long count = (to - from) * size;
    slots.write(
        slot,
        count,
        Slots.part(arguments.job, points.array(), from, to),
        memory ->
            Workers.run(
                to - from,
                threads(count),
                () -> {
                  Object panel = Primitives.array(points.type(), size);
                  return index -> {
                    points.pack((from + index) * tile, tile, panel, 0);
                    Staging.put(panel, 0, memory, index * size, size);
                  };
                }));
  }

  /** Repeats a tile's wanted pairs in scalar code. It may be only an unwanted one that failed. */
  private void replay(long top, long left) {
    Object first = x.newPoint();
    Object second = y.newPoint();
    Object value = Primitives.array(code.result(), 1);
    for (long row = top; row < Math.min(x.count(), top + tile); row++) {
      x.read(row, first);
      long end = Math.min(y.count(), cover == Cover.DIAGONAL ? row + 1 : left + tile);
      for (long column = cover == Cover.ALL ? left : Math.max(left, row); column < end; column++) {
        if (failure.precedes(row, column)) {
          return;
        }
        try {
          code.pair(first, y.read(column, second), value, 0);
        } catch (RuntimeException e) {
          failure.record(row, column, e);
          failed = true;
          return;
        }
      }
    }
    if (cover == Cover.ALL || top != left) {
      throw new IllegalStateException(
          "A device failed where scalar code does not. This is a fault in Kiln or the driver.");
    }
  }

  private void deliver(
      MemorySegment memory, Patch patch, long count, Supplier<Consumer<Block>> newConsumer) {
    long[] starts = new long[(int) (patch.bottom() - patch.top()) + 1];
    for (int i = 0; i + 1 < starts.length; i++) {
      long row = patch.top() + i;
      starts[i + 1] = starts[i] + (right(patch, row) - left(patch, row)) * tile * tile;
    }
    int stride = (int) Math.min(DeviceTiling.PIECE, tiles(y) * tile);
    Workers.run(
        starts.length - 1L,
        threads(count),
        () -> {
          Object values = Primitives.array(code.result(), BLOCK_ROWS * stride);
          return band -> {
            Consumer<Block> consumer =
                Objects.requireNonNullElseGet(idleConsumers.poll(), newConsumer);
            long row = patch.top() + band;
            deliverBand(memory, starts[(int) band], patch, row, values, stride, consumer);
            idleConsumers.add(consumer);
          };
        });
  }

  /** Turns one row of tiles, whose values begin at {@code start}, into blocks. */
  private void deliverBand(
      MemorySegment memory,
      long start,
      Patch patch,
      long band,
      Object values,
      int stride,
      Consumer<Block> consumer) {
    long first = left(patch, band) * tile;
    long last = Math.min(y.count(), right(patch, band) * tile);
    int height = (int) Math.min(tile, x.count() - band * tile);
    for (long column = first; column < last; ) {
      int columns = (int) Math.min(last - column, DeviceTiling.PIECE - column % DeviceTiling.PIECE);
      for (int top = 0; top < height; top += BLOCK_ROWS) {
        int rows = Math.min(BLOCK_ROWS, height - top);
        for (int j = 0; j < columns; j += tile) {
          long at = start + (column + j - first + top) * tile;
          for (int i = 0; i < rows; i++) {
            Staging.get(memory, at + (long) i * tile, values, i * stride + j, tile);
          }
        }
        consumer.accept(new Block(band * tile + top, rows, column, columns, values, stride));
      }
      column += columns;
    }
  }

  private long tiles(Points points) {
    return Math.ceilDiv(points.count(), tile);
  }

  private static int threads(long elements) {
    return elements < PARALLEL_COPY ? 1 : Workers.threads();
  }
}
