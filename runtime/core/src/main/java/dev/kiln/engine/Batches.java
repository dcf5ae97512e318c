package dev.kiln.engine;

import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** Shares independent pieces of an array operation among the threads. */
public final class Batches {
  /** Elements that take several times as long as a thread does to wake. */
  private static final long ELEMENTS = 1 << 16;

  private Batches() {}

  /** Runs each numbered piece, of about that many elements. Each thread makes its own worker. */
  public static void run(long pieces, long elementsEach, Supplier<LongConsumer> newWorker) {
    long batch = Math.ceilDiv(ELEMENTS, Math.max(1, elementsEach));
    if (pieces <= batch && !Thread.currentThread().isInterrupted()) {
      runAlone(pieces, newWorker);
      return;
    }
    Workers.run(
        Math.ceilDiv(pieces, batch),
        Workers.threads(),
        () -> {
          LongConsumer worker = newWorker.get();
          return task -> {
            long end = Math.min(pieces, (task + 1) * batch);
            for (long piece = task * batch; piece < end; piece++) {
              worker.accept(piece);
            }
          };
        });
  }

  /** Setting up for threads would take longer than a small operation does. */
  private static void runAlone(long pieces, Supplier<LongConsumer> newWorker) {
    if (pieces > 0) {
      LongConsumer worker = newWorker.get();
      for (long piece = 0; piece < pieces; piece++) {
        worker.accept(piece);
      }
    }
  }
}
