package dev.kiln.engine;

import dev.kiln.engine.DevicePairJob.Cover;
import dev.kiln.spi.PairCode;
import dev.kiln.storage.Strided;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * The operations of a pair kernel, for arrays whose shapes and types have been checked.
 *
 * @param progress told the fraction done, on the calling thread
 */
public record PairEngine(Place place, PairCode code, DoubleConsumer progress) {
  /** Features per task of {@link #diagonal}. */
  private static final int DIAGONAL_WORK = 1 << 16;

  /** Whether the CPU uses vector code. */
  public boolean simd() {
    return place.simd();
  }

  /** Fills {@code out} with the kernel of every row of {@code x} with every row of {@code y}. */
  public void matrix(Strided out, Strided x, Strided y) {
    store(out, points(x), points(y), false);
  }

  /** The same for {@code x} with itself, computing one triangle. */
  public void symmetricMatrix(Strided out, Strided x) {
    SymmetryCheck.run(place.kernel(), code, points(x));
    store(out, points(x), points(x), true);
  }

  /**
   * Fills {@code out} with the kernel of each row with itself. No load is shared, so on the CPU it
   * is scalar.
   */
  public void diagonal(Strided out, Strided array) {
    Points x = points(array);
    if (place.device() != null) {
      run(x, x, Cover.DIAGONAL, 0, () -> block -> storeDiagonal(out, block));
      return;
    }
    int perTask = Math.clamp(DIAGONAL_WORK / Math.max(1, x.features()), 1, 1024);
    FirstFailure failure = new FirstFailure();
    Workers.run(
        Math.ceilDiv(x.count(), perTask),
        Workers.threads(),
        () -> {
          Object point = x.newPoint();
          Object values = Primitives.array(code.result(), perTask);
          return task -> {
            long first = task * perTask;
            int count = (int) Math.min(perTask, x.count() - first);
            for (int i = 0; i < count && !failure.precedes(first + i, first + i); i++) {
              try {
                code.pair(x.read(first + i, point), point, values, i);
              } catch (RuntimeException e) {
                failure.record(first + i, first + i, e);
              }
            }
            out.write(out.offset() + first * out.stride(0), out.stride(0), values, 0, count);
          };
        });
    failure.throwIfAny();
    progress.accept(1);
  }

  /**
   * Hands every block of the matrix to a consumer. All of a row's blocks within one segment of
   * columns come in order, and each piece of it to one consumer, as {@link PieceConsumer} needs
   * them.
   */
  void blocks(Strided x, Strided y, long segment, Supplier<Consumer<Block>> newConsumer) {
    run(points(x), points(y), Cover.ALL, segment, newConsumer);
  }

  private void store(Strided out, Points x, Points y, boolean mirrors) {
    Cover cover = mirrors ? Cover.UPPER : Cover.ALL;
    run(x, y, cover, 0, () -> new MatrixWriter(out, mirrors));
  }

  private void run(
      Points x, Points y, Cover cover, long segment, Supplier<Consumer<Block>> newConsumer) {
    DeviceEngine device = place.device();
    if (x.count() > 0 && y.count() > 0) {
      if (device == null) {
        new PairJob(code, x, y, cover == Cover.UPPER, simd(), segment).run(newConsumer, progress);
      } else {
        new DevicePairJob(device, place.kernel(), code, x, y, cover).run(newConsumer, progress);
      }
    }
    progress.accept(1);
  }

  private static void storeDiagonal(Strided out, Block block) {
    for (int i = 0; i < block.rows(); i++) {
      long position = out.offset() + (block.row() + i) * out.stride(0);
      out.write(position, 1, block.values(), i * block.stride() + block.upperStart(i), 1);
    }
  }

  private Points points(Strided array) {
    return new Points(array, code.point());
  }
}
