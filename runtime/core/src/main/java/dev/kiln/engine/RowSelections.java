package dev.kiln.engine;

import dev.kiln.vectors.DoubleBlocks;
import dev.kiln.vectors.FloatBlocks;
import java.util.function.Consumer;

/** Offers the values of blocks to their rows' shortlists. Nearly all fail one comparison first. */
record RowSelections(RowStates<Shortlist> lists, boolean largest, boolean simd)
    implements Consumer<Block> {
  /** How many values are looked at one by one before the bound is read again. */
  private static final int RUN = FloatBlocks.LANES;

  @Override
  public void accept(Block block) {
    for (int j = 0; j < block.columns(); ) {
      long column = block.column() + j;
      int columns = (int) Math.min(block.columns() - j, lists.segment() - column % lists.segment());
      int place = lists.place(block.row(), column);
      for (int i = 0; i < block.rows(); i++) {
        int from = i * block.stride() + j;
        scan(lists.at(place + i), block.values(), from, from + columns, column - from);
      }
      j += columns;
    }
    lists.reached(block.row(), block.rows(), block.column() + block.columns());
  }

  /** The value at index {@code i} is that of column {@code shift + i}. */
  private void scan(Shortlist list, Object values, int from, int to, long shift) {
    if (values instanceof float[] floats) {
      scanFloats(list, floats, from, to, shift);
    } else if (values instanceof double[] doubles) {
      scanDoubles(list, doubles, from, to, shift);
    } else {
      for (int i = from; i < to; i++) {
        list.offer(Primitives.getLong(values, i), shift + i);
      }
    }
  }

  private void scanFloats(Shortlist list, float[] values, int from, int to, long shift) {
    float sign = largest ? -1 : 1;
    for (int i = from; i < to; ) {
      float bound = sign * (float) list.bound();
      i = simd ? FloatBlocks.skip(values, i, to, sign, bound) : i;
      for (int end = Math.min(to, i + RUN); i < end; i++) {
        if (!(sign * values[i] >= bound)) {
          list.offer(Double.doubleToLongBits(values[i]), shift + i);
        }
      }
    }
  }

  private void scanDoubles(Shortlist list, double[] values, int from, int to, long shift) {
    double sign = largest ? -1 : 1;
    for (int i = from; i < to; ) {
      double bound = sign * list.bound();
      i = simd ? DoubleBlocks.skip(values, i, to, sign, bound) : i;
      for (int end = Math.min(to, i + RUN); i < end; i++) {
        if (!(sign * values[i] >= bound)) {
          list.offer(Double.doubleToLongBits(values[i]), shift + i);
        }
      }
    }
  }
}
