package dev.kiln.engine;

import dev.kiln.spi.LaneTile;
import dev.kiln.spi.MapCode;
import dev.kiln.storage.Cursor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One thread's part in a {@link MapJob}: it copies a run of input in, computes, and passes on. */
final class MapWorker {
  /** Enough lanes to meet the kernel's common branches, and few enough to make many calls. */
  private static final int WARM_UP_LANES = 192;

  private final MapJob job;
  private final MapCode code;
  private final MapJob.Sink sink;
  private final Cursor[] cursors;
  private final int capacity;

  private @Nullable LaneTile tile;
  private Object[] lanes = {};
  private @Nullable Object values;

  MapWorker(MapJob job, MapJob.Sink sink) {
    this.job = job;
    this.sink = sink;
    code = job.engine.code();
    capacity = (int) Math.min(LaneTile.LANES, job.size);
    cursors = new Cursor[job.inputs.length];
    Arrays.setAll(cursors, i -> new Cursor(job.inputs[i]));
  }

  /** Computes a range of elements, in runs of {@link LaneTile#LANES} and a remainder. */
  void run(long from, long to) {
    for (Cursor cursor : cursors) {
      cursor.seek(from);
      cursor.expect(to - from);
    }
    for (long first = from; first < to && !job.failure.precedes(first); first += capacity) {
      job.checkInterrupt();
      int count = (int) Math.min(capacity, to - first);
      Object out = prepare();
      for (int i = 0; i < cursors.length; i++) {
        if (!cursors[i].repeatsOneElement()) {
          cursors[i].read(lanes[i], 0, count);
        }
      }
      try {
        compute(out, count);
      } catch (RuntimeException e) {
        replay(first, out, count, e);
        return;
      }
      sink.accept(first, out, count);
    }
  }

  /** The most elements that some input is best read in, or 0. */
  long bandSize() {
    long most = 0;
    for (Cursor cursor : cursors) {
      most = Math.max(most, cursor.bandSize());
    }
    return most;
  }

  /** Lets another call have this one's tile. */
  void finish() {
    if (tile != null) {
      job.engine.giveBack(tile);
    }
  }

  /** Gets the arrays ready, at first and on moving to vectors, and returns that of the values. */
  private Object prepare() {
    if (tile == null && job.usesVectors()) {
      tile = job.engine.borrowTile();
      lanes = tile.inputs();
      values = tile.outputs()[0];
    } else if (values == null) {
      lanes = newLanes(capacity);
      values = Primitives.array(code.result(), capacity);
    } else {
      return values;
    }
    for (int i = 0; i < cursors.length; i++) {
      if (cursors[i].repeatsOneElement()) {
        job.inputs[i].read(job.inputs[i].offset(), 0, lanes[i], 0, capacity);
      }
    }
    return values;
  }

  private Object[] newLanes(int length) {
    Object[] arrays = new Object[cursors.length];
    Arrays.setAll(arrays, i -> Primitives.array(code.inputs().get(i), length));
    return arrays;
  }

  private void compute(Object out, int count) {
    if (tile != null) {
      tile.compute(count);
    } else if (job.simd && !job.warmUp.isDone()) {
      long start = System.nanoTime();
      code.scalar(lanes, out, 0, count);
      // A nanosecond stands for the unit of work, since the count says nothing of the cost.
      job.warmUp.expect((double) (System.nanoTime() - start));
      if (job.warmUp.claim()) {
        startWarmUp(count);
      }
    } else {
      code.scalar(lanes, out, 0, count);
    }
  }

  private void startWarmUp(int count) {
    int few = Math.min(count, WARM_UP_LANES);
    Object[] sample = newLanes(few);
    for (int i = 0; i < sample.length; i++) {
      for (int lane = 0; lane < few; lane++) {
        System.arraycopy(lanes[i], lane * count / few, sample[i], lane, 1);
      }
    }
    // A local, so that the background thread does not keep this job's arrays alive.
    MapCode warming = code;
    job.warmUp.start(
        () -> {
          LaneTile small = warming.simdTile(WarmUp.CHUNK);
          for (int i = 0; i < sample.length; i++) {
            System.arraycopy(sample[i], 0, small.inputs()[i], 0, few);
          }
          return () -> small.compute(few);
        });
  }

  /** Repeats a failed run one element at a time, for Java's own exception from the first. */
  private void replay(long first, Object out, int count, RuntimeException cause) {
    for (int i = 0; i < count; i++) {
      try {
        code.scalar(lanes, out, i, i + 1);
      } catch (RuntimeException e) {
        job.failure.record(first + i, e);
        return;
      }
    }
    throw new IllegalStateException(
        "A tile failed where scalar code does not. This is a fault in Kiln.", cause);
  }
}
