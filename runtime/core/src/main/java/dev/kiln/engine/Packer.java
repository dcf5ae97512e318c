package dev.kiln.engine;

import dev.kiln.spi.Deriver;
import dev.kiln.spi.TileShape.Packing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Packs one side's points as tiles read them. Each thread has its own. */
final class Packer {
  private final Points points;
  private final Packing packing;
  private final @Nullable Deriver deriver;
  private final Object[] copies;
  private final int[] starts;

  Packer(Points points, Packing packing, @Nullable Deriver deriver) {
    this.points = points;
    this.packing = packing;
    this.deriver = deriver;
    starts = new int[deriver == null ? 0 : Deriver.LANES];
    copies = Primitives.arrays(points.type(), starts.length);
    Arrays.setAll(copies, _ -> points.newPoint());
  }

  /** An array for so many packed points. */
  Object newArray(int count) {
    return Primitives.array(points.type(), padded(count) * packing.length());
  }

  /**
   * Packs so many points from {@code first} on, and fills up their last run with the next ones, or
   * with copies of the last of all.
   *
   * @return false if deriving threw, in which case only scalar code can tell what their pairs do
   */
  boolean pack(long first, int count, Object into, int at) {
    int width = packing.width();
    if (deriver == null) {
      for (int done = 0; done < count; done += width) {
        points.pack(first + done, width, into, at + done * packing.length());
      }
      return true;
    }
    try {
      for (int done = 0; done < padded(count); done += Deriver.LANES) {
        int lanes = Math.min(Deriver.LANES, padded(count) - done);
        for (int lane = 0; lane < lanes; lane++) {
          int j = done + lane;
          points.read(Math.min(first + j, points.count() - 1), copies[lane]);
          starts[lane] = at + (j - j % width) * packing.length() + j % width;
        }
        deriver.derive(copies, lanes, into, starts, width);
      }
      return true;
    } catch (RuntimeException leftToScalarCode) {
      return false;
    }
  }

  private int padded(int count) {
    return Math.ceilDiv(count, packing.width()) * packing.width();
  }
}
