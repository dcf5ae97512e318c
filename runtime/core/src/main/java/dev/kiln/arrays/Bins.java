package dev.kiln.arrays;

import dev.kiln.engine.Batches;
import dev.kiln.storage.Cursor;
import dev.kiln.storage.Element;
import dev.kiln.storage.Parts;
import dev.kiln.storage.Strided;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Counts the elements between each pair of edges. It guesses a bin as if they were evenly spaced,
 * and searches only if the edges say otherwise. It belongs to one thread.
 */
public final class Bins {
  private final Strided values;
  private final long[] edges;
  private final Keys reader;
  private final Cursor cursor;
  private final long[] keys;
  private final long[] counts;

  private Bins(Strided values, long[] edges, Element type) {
    this.values = values;
    this.edges = edges;
    reader = new Keys(type, values.size(), false);
    cursor = new Cursor(values);
    keys = new long[Lines.chunk(values.size())];
    counts = new long[edges.length - 1];
  }

  /** Takes two or more edges that never fall. Only the last bin includes its upper edge. */
  public static long[] count(Strided values, Strided edges) {
    Parts.requireReal(values.element());
    Element type = edges.element().promote(values.element());
    long[] table = Keys.ofVector(edges, type);
    Queue<long[]> parts = new ConcurrentLinkedQueue<>();
    Batches.run(
        Math.ceilDiv(values.size(), Lines.CHUNK),
        Lines.CHUNK,
        () -> {
          Bins bins = new Bins(values, table, type);
          parts.add(bins.counts);
          return bins::take;
        });
    long[] totals = new long[table.length - 1];
    for (long[] part : parts) {
      for (int bin = 0; bin < totals.length; bin++) {
        totals[bin] += part[bin];
      }
    }
    return totals;
  }

  private void take(long piece) {
    int count = Lines.chunk(values.size() - piece * Lines.CHUNK);
    cursor.seek(piece * Lines.CHUNK);
    reader.read(cursor, keys, count);
    int last = counts.length - 1;
    double low = reader.position(edges[0]);
    double scale = counts.length / (reader.position(edges[last + 1]) - low);
    for (int i = 0; i < count; i++) {
      long key = keys[i];
      if (key >= edges[0] && key <= edges[last + 1]) {
        int bin = Math.max(0, Math.min(last, (int) ((reader.position(key) - low) * scale)));
        if (key < edges[bin] || key >= edges[bin + 1]) {
          bin = Math.min(last, Searches.rank(edges, key, true) - 1);
        }
        counts[bin]++;
      }
    }
  }
}
