package dev.kiln.samples.benchmark.timing;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Repeats a call until the JVM has nothing more to give it, and keeps the best time. */
final class Calls {
  /** A time that is this much of the best so far shows that the warm-up is still going on. */
  private static final double IMPROVED = 0.93;

  /** So does this much compiling in one call. Vector code takes far more. */
  private static final long COMPILING_MILLIS = 40;

  /** So does this change in a call's garbage: vector code allocates until it is compiled. */
  private static final long GARBAGE_BYTES = 4 << 20;

  /** Kiln's own warm-up is waited out. Other signs count for this many steady times after it. */
  private static final int PATIENCE = 25;

  /** While the heap grows, each large result waits for the first touch of its memory. */
  private static final int LEAST_KILN_CALLS = 10;

  /** Below this, reading the clock and the meters would count, so JMH takes over. */
  private static final double SHORT_MILLIS = 0.1;

  private final Supplier<Object> call;
  private @Nullable Object last;

  Calls(Supplier<Object> call) {
    this.call = call;
  }

  /** The result of the last call. */
  Object last() {
    return Objects.requireNonNull(last);
  }

  Result once() {
    double millis = time();
    return new Result(millis, millis, 1, Double.NaN, 0);
  }

  /**
   * Calls until there has been no sign of warming up for some seconds. Plain Java is warm once C2
   * is idle, so the other signs count only for Kiln.
   */
  Result untilSteady(double seconds, boolean isKiln) {
    // Before the meters are loaded, since Kiln's first call has to load them itself.
    double first = time();
    ThreadMXBean heap = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    long warmSince = System.nanoTime();
    long steadySince = warmSince;
    double best = first;
    long calls = 1;
    long garbage = 0;
    long leastGarbage = Long.MAX_VALUE;
    while (true) {
      boolean warming = Background.isKilnWarmingUp();
      long compiled = jit.getTotalCompilationTime();
      long allocated = heap.getTotalThreadAllocatedBytes();
      double millis = time();
      allocated = heap.getTotalThreadAllocatedBytes() - allocated;
      boolean changed =
          millis < IMPROVED * best
              || jit.getTotalCompilationTime() - compiled > COMPILING_MILLIS
              || Math.abs(allocated - garbage) > GARBAGE_BYTES;
      if (warming || Background.isKilnWarmingUp()) {
        warmSince = System.nanoTime();
        steadySince = warmSince;
      } else if (changed && isKiln) {
        steadySince = System.nanoTime();
      }
      best = Math.min(best, millis);
      garbage = allocated;
      leastGarbage = Math.min(leastGarbage, allocated);
      calls++;
      if (isKiln && calls < LEAST_KILN_CALLS) {
        continue;
      }
      if (since(warmSince) >= PATIENCE * seconds) {
        break;
      }
      if (since(steadySince) >= seconds) {
        if (!Background.isCompiling()) {
          break;
        }
        steadySince = System.nanoTime();
      }
    }
    if (best < SHORT_MILLIS) {
      best = ShortCall.millis(call, seconds);
    }
    return new Result(best, first, calls, (double) leastGarbage, 0);
  }

  /** Calls once, waits for the warm-up that this starts, and calls again. */
  void untilKilnIsWarm() {
    time();
    while (Background.isKilnWarmingUp()) {
      LockSupport.parkNanos(5_000_000);
    }
    time();
  }

  private double time() {
    // The last result must not take up room during the next call.
    last = null;
    long start = System.nanoTime();
    last = call.get();
    return (System.nanoTime() - start) / 1e6;
  }

  private static double since(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
