package dev.kiln.engine;

import dev.kiln.spi.LaneTile;
import dev.kiln.storage.Shapes;
import dev.kiln.storage.Strided;
import dev.kiln.storage.Views;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * One call of a map kernel. An element may cost a cycle or a second, so the calling thread starts
 * alone, and shares with other threads what is left after a moment. Each task is timed, and that
 * sets the length of the next. Elements are numbered in row-major order.
 */
final class MapJob implements MapValues {
  /** What one thread does with the values that it computes. */
  interface Sink {
    /** Takes the values of {@code count} elements from {@code first}, at the array's start. */
    void accept(long first, Object values, int count);
  }

  /** Work that takes less than this is done before a second thread would have woken. */
  private static final long ALONE_NANOS = 50_000;

  /** Later elements may cost far more than the timed ones, so a task is never more than this. */
  private static final int MAX_TASK = 16 * LaneTile.LANES;

  /** A task is at most one such part of a thread's share of the rest, so uneven ones even out. */
  private static final int TASKS_PER_THREAD = 8;

  /** Fewer elements take less time than it does to make a vector tile, unless they are costly. */
  private static final int WORTH_A_TILE = 128;

  final MapEngine engine;
  final Strided[] inputs;
  final long size;
  final WarmUp warmUp;
  final boolean simd;
  final LowestFailure failure = new LowestFailure();

  private final long[] shape;
  private final Pace pace;
  private final boolean suitsVectors;
  private final Thread caller = Thread.currentThread();
  private final AtomicLong next = new AtomicLong();

  MapJob(MapEngine engine, long[] shape, Strided[] inputs, boolean simd) {
    this.engine = engine;
    this.simd = simd;
    this.inputs = new Strided[inputs.length];
    Arrays.setAll(this.inputs, i -> Views.broadcast(inputs[i], shape));
    size = Shapes.count(shape);
    this.shape = shape;
    warmUp = WarmUp.of(engine.code());
    pace = Pace.of(engine.code());
    suitsVectors = size >= WORTH_A_TILE || (size > 1 && pace.isCostly()) || WarmUp.isSkipped();
  }

  @Override
  public void runInGroups(long group, Supplier<Sink> newSink) {
    MapWorker own = new MapWorker(this, newSink.get());
    work(own, group, 1, ALONE_NANOS);
    if (next.get() < size && !failure.isKnown()) {
      share(group, own, newSink);
    }
    own.finish();
    failure.throwIfAny(shape);
  }

  /** The plain code works until the vector tile is compiled. Both give the same bits. */
  boolean usesVectors() {
    return simd && suitsVectors && warmUp.isDone();
  }

  void checkInterrupt() {
    if (caller.isInterrupted()) {
      throw new CancellationException("The computation was interrupted.");
    }
  }

  private void share(long group, MapWorker own, Supplier<Sink> newSink) {
    int threads = Workers.threads();
    Workers.run(
        threads,
        threads,
        () ->
            _ -> {
              boolean helps = !Thread.currentThread().equals(caller);
              try {
                MapWorker worker = helps ? new MapWorker(this, newSink.get()) : own;
                work(worker, group, threads, Long.MAX_VALUE);
                if (helps) {
                  worker.finish();
                }
              } finally {
                // Whatever has ended one thread's work ends that of the others.
                next.set(size);
              }
            });
  }

  /** Takes tasks in order, each sized by the latest pace, until none is left or the time is up. */
  private void work(MapWorker worker, long group, int threads, long nanos) {
    long start = System.nanoTime();
    for (long now = start; now - start < nanos && !failure.isKnown(); ) {
      long length = group > 1 ? group : taskLength(threads, worker.bandSize());
      long first = next.getAndUpdate(taken -> taken + Math.min(length, size - taken));
      long count = Math.min(length, size - first);
      if (count == 0) {
        return;
      }
      worker.run(first, first + count);
      long before = now;
      now = System.nanoTime();
      pace.record(count, now - before);
    }
  }

  private long taskLength(int threads, long band) {
    int run = pace.runLength(usesVectors());
    if (band > 0 && run == LaneTile.LANES && size / band >= 2L * threads) {
      return band - next.get() % band;
    }
    if (run < LaneTile.LANES || threads == 1) {
      return run;
    }
    long even = (size - next.get()) / ((long) TASKS_PER_THREAD * threads);
    return Math.clamp(even - even % run, run, MAX_TASK);
  }
}
