package dev.kiln.arrays;

import dev.kiln.engine.Batches;
import dev.kiln.storage.Cursor;
import dev.kiln.storage.Element;
import dev.kiln.storage.Strided;

/** Finds elements. Every result is {@code I64}. */
public final class Searches {
  private Searches() {}

  /**
   * Returns how many elements of a sorted vector are below each value, or with {@code orEqual} not
   * above it. Both are compared in that type.
   */
  public static Strided ranks(Strided sorted, Strided values, Element type, boolean orEqual) {
    long[] table = Keys.ofVector(sorted, type);
    Strided out = Strided.allocate(Element.I64, values.shape());
    long size = values.size();
    Batches.run(
        Math.ceilDiv(size, Lines.CHUNK),
        Lines.CHUNK,
        () -> {
          Keys reader = new Keys(type, size, false);
          Cursor from = new Cursor(values);
          long[] keys = new long[Lines.chunk(size)];
          return piece -> {
            long first = piece * Lines.CHUNK;
            int count = Lines.chunk(size - first);
            from.seek(first);
            reader.read(from, keys, count);
            for (int i = 0; i < count; i++) {
              keys[i] = rank(table, keys[i], orEqual);
            }
            out.write(first, 1, keys, 0, count);
          };
        });
    return out;
  }

  static int rank(long[] table, long key, boolean orEqual) {
    int low = 0;
    int high = table.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (table[middle] < key || (orEqual && table[middle] == key)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the row-major numbers of the true elements of a mask, which has that many. */
  public static Strided trueElements(Strided mask, long total) {
    Strided out = Strided.allocate(Element.I64, total);
    Cursor from = new Cursor(mask);
    Cursor to = new Cursor(out);
    int[] flags = new int[Lines.chunk(mask.size())];
    long[] numbers = new long[flags.length];
    for (long done = 0; done < mask.size(); done += flags.length) {
      int count = Lines.chunk(mask.size() - done);
      from.read(flags, 0, count);
      int found = 0;
      for (int i = 0; i < count; i++) {
        numbers[found] = done + i;
        found += flags[i];
      }
      to.write(numbers, 0, found);
    }
    return out;
  }
}
