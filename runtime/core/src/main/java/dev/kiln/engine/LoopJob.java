package dev.kiln.engine;

import dev.kiln.spi.LaneTile;
import dev.kiln.spi.LoopCode;
import dev.kiln.spi.LoopRunner;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One run of a parallel loop. Here iterations are counted from 0, whatever the counter holds. */
final class LoopJob {
  /** A loop that has run this long on one thread is worth waking others for. */
  private static final long ALONE_NANOS = 50_000;

  private final LoopCode loop;
  private final int start;
  private final long count;
  private final int step;
  private final LoopRunner nested;
  private final @Nullable LoopVectors vectors;

  LoopJob(
      LoopCode loop,
      int start,
      long count,
      int step,
      LoopRunner nested,
      @Nullable LoopVectors vectors) {
    this.loop = loop;
    this.start = start;
    this.count = count;
    this.step = step;
    this.nested = nested;
    this.vectors = vectors;
  }

  /** Runs the loop in segments of that size. Unless it is known to be long, it starts alone. */
  void runSegments(long size, int threads, boolean isLong) {
    LoopCode[] forks = new LoopCode[(int) Math.ceilDiv(count, size)];
    LongConsumer segment =
        index -> {
          LoopCode fork = loop.fork((int) Math.min(size, LaneTile.LANES));
          run(fork, index * size, Math.min(count, (index + 1) * size));
          forks[(int) index] = fork;
        };
    int done = 0;
    long began = System.nanoTime();
    while (done < forks.length
        && (threads == 1 || (!isLong && System.nanoTime() - began < ALONE_NANOS))) {
      segment.accept(done++);
    }
    if (done < forks.length) {
      share(segment, done, forks.length, threads);
    }
    for (LoopCode fork : forks) {
      loop.join(fork);
    }
  }

  /** Segments start in order, so all those before a failed one still run to their end. */
  private void share(LongConsumer segment, int from, int to, int threads) {
    LowestFailure failure = new LowestFailure();
    LongConsumer guarded =
        task -> {
          try {
            if (!failure.precedes(task)) {
              segment.accept(from + task);
            }
          } catch (RuntimeException e) {
            failure.record(task, e);
          }
        };
    Workers.runUninterruptibly(to - from, threads, () -> guarded);
    failure.throwIfAny();
  }

  /** Runs some iterations in order on this thread. */
  void run(LoopCode code, long from, long to) {
    int most = vectors != null || code.has(LoopCode.REDUCES) ? LaneTile.LANES : 1 << 30;
    for (long first = from; first < to; first += most) {
      int size = (int) Math.min(most, to - first);
      if (vectors == null) {
        code.scalar(nested, counter(first), size, 0);
      } else {
        block(code, vectors, first, size);
      }
      code.fold(size);
    }
  }

  private void block(LoopCode code, LoopVectors vectors, long first, int size) {
    int head = Math.clamp(vectors.margin() - first, 0, size);
    int middle = Math.clamp(count - vectors.margin() - first, head, size) - head;
    if (code.has(LoopCode.WHOLE_VECTORS)) {
      middle -= middle % LaneTile.VECTOR;
    }
    if (middle == 0) {
      code.scalar(nested, counter(first), size, 0);
    } else if (!vectors.isWarm()) {
      vectors.practise(code, counter(first + head), middle, step);
      long began = System.nanoTime();
      code.scalar(nested, counter(first), size, 0);
      vectors.ranScalar(System.nanoTime() - began);
    } else {
      scalar(code, first, 0, head);
      if (!vectors.run(code, counter(first + head), middle, head)) {
        scalar(code, first, head, head + middle);
        if (first + head <= vectors.margin() || first + size + vectors.margin() >= count) {
          vectors.widenMargin();
        }
      }
      scalar(code, first, head + middle, size);
    }
  }

  private void scalar(LoopCode code, long first, int from, int to) {
    if (from < to) {
      code.scalar(nested, counter(first + from), to - from, from);
    }
  }

  private int counter(long iteration) {
    return (int) (start + iteration * step);
  }
}
