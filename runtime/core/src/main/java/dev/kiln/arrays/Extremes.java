package dev.kiln.arrays;

import dev.kiln.engine.Batches;
import dev.kiln.engine.Primitives;
import dev.kiln.storage.Axes;
import dev.kiln.storage.Cursor;
import dev.kiln.storage.Element;
import dev.kiln.storage.Strided;
import dev.kiln.vectors.DoubleBlocks;
import dev.kiln.vectors.FloatBlocks;
import org.jspecify.annotations.Nullable;

/**
 * Finds where lines first have their least or greatest value, in one pass. NaN beats any number.
 * The greatest is found as the least in the reversed order. It belongs to one thread.
 */
public final class Extremes {
  /** A longer line is cut into pieces, which threads share. */
  private static final int PIECE = 1 << 18;

  /** How many values are looked at one by one before vectors take over again. */
  private static final int RUN = FloatBlocks.LANES;

  private final Strided array;
  private final Cursor cursor;
  private final Keys keys;
  private final int sign;
  private final boolean vectors;
  private final @Nullable Object heap;
  private final Object buffer;

  private double leastReal;
  private long leastKey;
  private long found;

  private Extremes(Strided array, long length, boolean largest, boolean vectors) {
    this.array = array;
    this.vectors = vectors;
    Element type = array.element();
    cursor = new Cursor(array);
    keys = new Keys(type, 0, false);
    sign = largest ? -1 : 1;
    heap = type.isFloating() && Axes.isContiguous(array) ? array.heap() : null;
    int chunk = heap == null ? Lines.chunk(length) : 0;
    buffer =
        type == Element.F32
            ? new float[chunk]
            : type == Element.F64 ? new double[chunk] : new long[chunk];
  }

  /** Fills a row-major {@code out}, which has an element for each line: a run of {@code array}. */
  public static void find(Strided array, Strided out, boolean largest, boolean vectors) {
    long lines = out.size();
    long length = array.size() / Math.max(1, lines);
    if (length > PIECE) {
      findInPieces(array, out, largest, vectors);
      return;
    }
    // Lines are taken a band or a chunk at a time.
    long atOnce = Math.max(new Cursor(array).bandSize(), Lines.CHUNK);
    int group = (int) Math.ceilDiv(atOnce, Math.max(1, length));
    Batches.run(
        Math.ceilDiv(lines, group),
        group * length,
        () -> {
          Extremes worker = new Extremes(array, length, largest, vectors);
          long[] places = new long[group];
          return piece -> {
            long first = piece * group;
            int count = (int) Math.min(group, lines - first);
            worker.goTo(first * length, count * length);
            for (int i = 0; i < count; i++) {
              places[i] = worker.scan((first + i) * length, (int) length);
            }
            out.write(first, 1, places, 0, count);
          };
        });
  }

  private static void findInPieces(Strided array, Strided out, boolean largest, boolean vectors) {
    long length = array.size() / out.size();
    int each = Math.toIntExact(Math.ceilDiv(length, PIECE));
    long[] places = new long[Math.toIntExact(out.size() * each)];
    long[] ranks = new long[places.length];
    Batches.run(
        places.length,
        PIECE,
        () -> {
          Extremes worker = new Extremes(array, length, largest, vectors);
          return piece -> {
            long along = piece % each * PIECE;
            long first = piece / each * length + along;
            int count = (int) Math.min(PIECE, length - along);
            worker.goTo(first, count);
            places[(int) piece] = along + worker.scan(first, count);
            ranks[(int) piece] = worker.rank();
          };
        });
    for (int start = 0; start < places.length; start += each) {
      int best = start;
      for (int piece = start; piece < start + each; piece++) {
        best = ranks[piece] < ranks[best] ? piece : best;
      }
      out.write(start / each, 1, places, best, 1);
    }
  }

  private void goTo(long element, long count) {
    if (heap == null) {
      cursor.seek(element);
      cursor.expect(count);
    }
  }

  /** The place of the best of the next elements, which start at that one. */
  private long scan(long element, int count) {
    leastReal = Double.POSITIVE_INFINITY;
    leastKey = Long.MAX_VALUE;
    found = 0;
    if (heap != null) {
      int from = (int) (array.offset() + element);
      scanReals(heap, from, from + count, -from);
      return found;
    }
    for (int done = 0; done < count; done += Lines.CHUNK) {
      int more = Lines.chunk(count - done);
      if (buffer instanceof long[] integers) {
        keys.read(cursor, integers, more);
        scanKeys(integers, more, done);
      } else {
        cursor.read(buffer, 0, more);
        scanReals(buffer, 0, more, done);
      }
    }
    return found;
  }

  /** How good the last scan's best is. Less is better. */
  private long rank() {
    if (buffer instanceof long[]) {
      return leastKey;
    }
    return Double.isNaN(leastReal) ? Long.MIN_VALUE : Keys.of(leastReal + 0.0);
  }

  private void scanKeys(long[] values, int count, int shift) {
    long complement = sign >> 1;
    for (int i = 0; i < count; i++) {
      if ((values[i] ^ complement) < leastKey) {
        leastKey = values[i] ^ complement;
        found = (long) shift + i;
      }
    }
  }

  /** The value at index {@code i} has the place {@code shift + i}. */
  private void scanReals(Object values, int from, int to, int shift) {
    double least = leastReal;
    for (int i = from; i < to && !Double.isNaN(least); ) {
      i = vectors && to - i > RUN ? skip(values, i, to, least) : i;
      for (int end = vectors ? i + Math.min(to - i, RUN) : to; i < end; i++) {
        double value = sign * Primitives.getDouble(values, i);
        if (!(value >= least) && !Double.isNaN(least)) {
          least = value;
          found = (long) shift + i;
        }
      }
    }
    leastReal = least;
  }

  private int skip(Object values, int from, int to, double least) {
    return values instanceof float[] floats
        ? FloatBlocks.skip(floats, from, to, sign, (float) least)
        : DoubleBlocks.skip((double[]) values, from, to, sign, least);
  }
}
