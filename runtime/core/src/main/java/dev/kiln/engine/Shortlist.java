package dev.kiln.engine;

import dev.kiln.storage.Strided;

/**
 * The best values of one row so far, with their columns, in a heap with the worst on top. NaN is
 * worse than any number or, if it comes first, better than all, the two zeros tie, and a tie goes
 * to the lower column. A value is held as a {@code long}: itself if it is an integer, and otherwise
 * the bits of its {@code double}.
 */
final class Shortlist {
  private final long[] values;
  private final long[] columns;
  private final boolean floating;
  private final boolean largest;
  private final boolean nanFirst;
  private int size;

  Shortlist(int k, boolean floating, boolean largest, boolean nanFirst) {
    values = new long[k];
    columns = new long[k];
    this.floating = floating;
    this.largest = largest;
    this.nanFirst = nanFirst;
  }

  /** The floating-point value that a later number must beat, or NaN if all must be offered. */
  double bound() {
    return size == values.length ? Double.longBitsToDouble(values[0]) : Double.NaN;
  }

  void offer(long value, long column) {
    if (size < values.length) {
      int at = size++;
      for (; at > 0 && isWorse(value, column, (at - 1) / 2); at = (at - 1) / 2) {
        put(at, values[(at - 1) / 2], columns[(at - 1) / 2]);
      }
      put(at, value, column);
    } else if (!isWorse(value, column, 0)) {
      replaceTop(value, column);
    }
  }

  void merge(Shortlist other) {
    for (int i = 0; i < other.size; i++) {
      offer(other.values[i], other.columns[i]);
    }
  }

  /** Writes the list, best first, to a row of each array. That is the end of it. */
  void store(Strided indices, Strided out, long row) {
    while (size > 1) {
      size--;
      long value = values[size];
      long column = columns[size];
      put(size, values[0], columns[0]);
      replaceTop(value, column);
    }
    int k = values.length;
    indices.write(row * k, 1, columns, 0, k);
    if (floating) {
      double[] numbers = new double[k];
      for (int i = 0; i < k; i++) {
        numbers[i] = Double.longBitsToDouble(values[i]);
      }
      out.write(row * k, 1, numbers, 0, k);
    } else {
      out.write(row * k, 1, values, 0, k);
    }
  }

  private void replaceTop(long value, long column) {
    int at = 0;
    while (at < size / 2) {
      int child = 2 * at + 1;
      if (child + 1 < size && isWorse(values[child + 1], columns[child + 1], child)) {
        child++;
      }
      if (isWorse(value, column, child)) {
        break;
      }
      put(at, values[child], columns[child]);
      at = child;
    }
    put(at, value, column);
  }

  private void put(int at, long value, long column) {
    values[at] = value;
    columns[at] = column;
  }

  private boolean isWorse(long value, long column, int than) {
    long mine = rank(value);
    long theirs = rank(values[than]);
    return mine != theirs ? mine > theirs : column > columns[than];
  }

  /** Less is better. */
  private long rank(long value) {
    if (!floating) {
      return largest ? ~value : value;
    }
    long magnitude = value & Long.MAX_VALUE;
    if (Double.isNaN(Double.longBitsToDouble(value))) {
      return nanFirst ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    return (value < 0) == largest ? magnitude : -magnitude;
  }
}
