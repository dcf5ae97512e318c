package dev.kiln.engine;

import dev.kiln.spi.LaneTile;
import dev.kiln.spi.MapCode;
import dev.kiln.storage.Axes;
import dev.kiln.storage.Cursor;
import dev.kiln.storage.Element;
import dev.kiln.storage.Shapes;
import dev.kiln.storage.Strided;
import dev.kiln.vectors.ArrayRuns;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The operations of one version of a map kernel, for arrays whose shapes and types have been
 * checked. It keeps the vector tiles of finished calls for later ones.
 */
public final class MapEngine {
  /**
   * See {@link dev.kiln.spi.TileShape#chunk}. A lane's loop reads no panel, so any length suits.
   */
  private static final int CHUNK = 256;

  /**
   * Up to this many values are stored and then reduced. A group of them is too coarse a task for
   * the threads to share, should each be costly.
   */
  private static final int FEW = 4 * LaneTile.LANES;

  /** The most partial results that a reduction keeps, and so the most tasks that it has. */
  private static final int MAX_GROUPS = 1024;

  private final MapCode code;
  private final Element result;
  private final Queue<LaneTile> idleTiles = new ConcurrentLinkedQueue<>();

  /** Takes the generated code. */
  public MapEngine(MapCode code) {
    this.code = code;
    result = Primitives.element(code.result());
  }

  /** The generated code. */
  public MapCode code() {
    return code;
  }

  /** The type of the kernel's values. */
  public Element result() {
    return result;
  }

  /** Fills {@code out}, to whose shape the inputs broadcast, and which is each or misses it. */
  public void apply(Strided out, Strided[] inputs, Place place) {
    job(out.shape(), inputs, place).run(() -> writer(out, place));
  }

  private MapJob.Sink writer(Strided out, Place place) {
    if (out.heap() instanceof byte[] bytes
        && Primitives.held(code.result()) == int.class
        && out.isWritable()
        && Axes.isContiguous(out)
        && ArrayVectors.areReadyFor(out.size(), place::simd)) {
      boolean truth = out.element() == Element.BOOL;
      return (first, values, count) ->
          ArrayRuns.narrow((int[]) values, count, bytes, (int) (out.offset() + first), truth);
    }
    Cursor cursor = new Cursor(out);
    return (first, values, count) -> {
      cursor.seek(first);
      cursor.write(values, 0, count);
    };
  }

  /** Reduces the values for inputs that broadcast to that shape, to an array of rank 0. */
  public Strided reduce(Fold fold, long[] shape, Strided[] inputs, Place place) {
    long size = Shapes.count(shape);
    fold.requireDefinedFor(size);
    MapValues job = job(shape, inputs, place);
    Accumulator total = fold.accumulator(result);
    if (size <= FEW) {
      Object all = Primitives.array(code.result(), (int) size);
      job.run(() -> (first, values, count) -> System.arraycopy(values, 0, all, (int) first, count));
      total.add(all, 0, (int) size);
    } else {
      // The groups depend on the size alone, so the result does not depend on who computes them.
      long group = Math.ceilDiv(size, (long) MAX_GROUPS * LaneTile.LANES) * LaneTile.LANES;
      Accumulator[] parts = new Accumulator[(int) Math.ceilDiv(size, group)];
      Arrays.setAll(parts, _ -> fold.accumulator(result));
      job.runInGroups(
          group,
          () -> (first, values, count) -> parts[(int) (first / group)].add(values, 0, count));
      for (Accumulator part : parts) {
        total.merge(part);
      }
    }
    Strided out = Strided.allocate(fold.result(result));
    total.store(out, 0);
    return out;
  }

  private MapValues job(long[] shape, Strided[] inputs, Place place) {
    DeviceEngine device = place.device();
    return device == null
        ? new MapJob(this, shape, inputs, place.simd())
        : new DeviceMapJob(device, place.kernel(), code, shape, inputs);
  }

  LaneTile borrowTile() {
    return Objects.requireNonNullElseGet(idleTiles.poll(), () -> code.simdTile(CHUNK));
  }

  void giveBack(LaneTile tile) {
    idleTiles.add(tile);
  }
}
