package dev.kiln.engine;

import dev.kiln.spi.Deriver;
import dev.kiln.spi.Loops;
import dev.kiln.spi.PairCode;
import dev.kiln.spi.PairTile;
import dev.kiln.spi.TileShape;
import dev.kiln.spi.Tiling;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a kernel matrix, in blocks that go to a consumer while they are in cache. The
 * second points are packed once if they fit; each thread copies only the band of first points that
 * it is on.
 */
final class PairJob {
  /**
   * Pairs times features that plain Java does in about the second of CPU time that a warm-up takes
   * from it. A smaller job is sooner done without one.
   */
  private static final double REPAYS_WARM_UP = 3e10;

  /** A job that has run this long is costlier than its size says, and gains by a warm-up too. */
  private static final long LONG_JOB_NANOS = 600_000_000;

  /** Deriving a point costs what 64 of its pairs save, if they save only a norm. */
  private static final int REPAYS_DERIVING = Loops.GRAIN > 0 ? Loops.GRAIN : 64;

  /** Deriving holds {@link Deriver#LANES} points at once, which must not be a burden. */
  private static final int MAX_DERIVED_FEATURES = 1 << 18;

  /** With so many bands, the threads finish a triangle together though each takes whole ones. */
  private static final int BANDS_PER_THREAD = 6;

  final PairCode code;
  final Tiling tiling;
  final Points x;
  final Points y;
  final Blocking blocking;

  /** All the second points, or null if each thread packs those that it is on. */
  @Nullable Panels panels;

  final WarmUp warmUp;
  final FirstFailure failure = new FirstFailure();

  /** Whether blocks wholly below the diagonal are left out. */
  final boolean upperOnly;

  private final AtomicReference<@Nullable Supplier<Runnable>> postponed = new AtomicReference<>();

  /** The columns of a band that go to one consumer, in order. */
  private final long segment;

  /** Takes a multiple of {@link Blocking#MAX_SPAN} as the segment, or 0 if any will do. */
  PairJob(PairCode code, Points x, Points y, boolean upperOnly, boolean simd, long segment) {
    this.code = code;
    this.x = x;
    this.y = y;
    this.upperOnly = upperOnly;
    Tiling derived = code.derived();
    boolean derives =
        Math.min(x.count(), y.count()) >= REPAYS_DERIVING && x.features() <= MAX_DERIVED_FEATURES;
    tiling = derives && derived != null ? derived : code;
    blocking = Blocking.of(x, y, tiling, simd);
    warmUp = WarmUp.of(tiling);
    boolean wholeBands =
        upperOnly && x.count() >= (long) BANDS_PER_THREAD * blocking.threads() * blocking.band();
    long spans = Math.ceilDiv(wholeBands ? y.count() : segment, blocking.span());
    this.segment = Math.max(1, spans) * blocking.span();
  }

  Packer firstPacker() {
    return new Packer(x, blocking.first(), tiling.firstDeriver(x.features()));
  }

  Packer secondPacker() {
    return new Packer(y, blocking.second(), tiling.secondDeriver(y.features()));
  }

  /** Runs it. Each thread gets a consumer of its own; progress is told on the calling thread. */
  void run(Supplier<Consumer<Block>> newConsumer, DoubleConsumer progress) {
    try {
      runTasks(newConsumer, progress);
    } finally {
      if (panels != null) {
        panels.release();
      }
      startPostponedWarmUp();
    }
  }

  private void startPostponedWarmUp() {
    Supplier<Runnable> newCall = postponed.getAndSet(null);
    if (newCall != null) {
      warmUp.start(newCall);
    }
  }

  private void runTasks(Supplier<Consumer<Block>> newConsumer, DoubleConsumer progress) {
    // A packed copy is no use to a single band.
    if (x.count() > blocking.band()) {
      panels = Panels.of(y, blocking.second(), blocking.threads(), this::secondPacker);
    }
    if (blocking.simd()) {
      warmUp.expect(Blocking.work(x, y));
    }
    long segments = Math.ceilDiv(y.count(), segment);
    long tasks = Math.ceilDiv(x.count(), blocking.band()) * segments;
    double pairs = (double) x.count() * (double) y.count() * (upperOnly ? 0.5 : 1);
    LongAdder done = new LongAdder();
    Thread caller = Thread.currentThread();
    long began = System.nanoTime();
    Workers.runInSteps(
        tasks,
        segment / blocking.span(),
        blocking.threads(),
        () -> {
          TileWorker worker = new TileWorker(this, newConsumer.get());
          return (task, step) -> {
            long column = task % segments * segment + step * blocking.span();
            done.add(worker.run(task / segments * blocking.band(), column));
            if (Thread.currentThread().equals(caller)) {
              progress.accept(Math.min(done.doubleValue() / pairs, Math.nextDown(1.0)));
              if (System.nanoTime() - began > LONG_JOB_NANOS) {
                startPostponedWarmUp();
              }
            }
          };
        });
    failure.throwIfAny();
  }

  /**
   * Starts the vector tile's warm-up, on copies of the points at the corner of a tile that has
   * succeeded: now if this job will gain by it, and otherwise at its end.
   */
  void startWarmUp(long row, long column) {
    int rows = blocking.first().width();
    int columns = blocking.panel();
    Packer firsts = firstPacker();
    Packer seconds = secondPacker();
    Object group = firsts.newArray(rows);
    Object panel = seconds.newArray(columns);
    firsts.pack(row, rows, group, 0);
    seconds.pack(column, columns, panel, 0);
    TileShape shape =
        new TileShape(
            rows, columns, blocking.first(), blocking.second(), x.features(), WarmUp.CHUNK);
    Tiling code = tiling;
    Supplier<Runnable> newCall =
        () -> {
          PairTile small = code.simdTile(shape);
          return () -> small.compute(group, 0, rows, panel, 0, columns);
        };
    if (Blocking.work(x, y) >= REPAYS_WARM_UP) {
      warmUp.start(newCall);
    } else {
      postponed.set(newCall);
    }
  }
}
