package dev.kiln.arrays;

import dev.kiln.storage.Cursor;
import dev.kiln.storage.Element;
import dev.kiln.storage.Parts;
import dev.kiln.storage.Strided;

/**
 * Reads elements of any real type as {@code long}s in the same order, with NaN last, so that one
 * algorithm sorts and searches them all. It belongs to one thread.
 */
final class Keys {
  /** The key of every floating-point NaN. */
  static final long NAN = Double.doubleToLongBits(Double.NaN);

  private final Element type;
  private final double zero;
  private final double[] buffer;

  /** Unless it keeps the sign of zero, both zeros have one key. */
  Keys(Element type, long elements, boolean keepsSignOfZero) {
    Parts.requireReal(type);
    this.type = type;
    zero = keepsSignOfZero ? -0.0 : 0.0;
    buffer = new double[type.isFloating() ? Lines.chunk(elements) : 0];
  }

  /** A length as that of a Java array of keys. */
  static int length(long elements) {
    if (elements > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(
          "Kiln sorts at most %d elements at a time, but there are %d."
              .formatted(Integer.MAX_VALUE - 8, elements));
    }
    return (int) elements;
  }

  /** The keys of all the elements, as that type. Both zeros have one key. */
  static long[] ofVector(Strided vector, Element type) {
    long[] keys = new long[length(vector.size())];
    new Keys(type, keys.length, false).read(new Cursor(vector), keys, keys.length);
    return keys;
  }

  /** The key of a floating-point value. */
  static long of(double value) {
    return flipNegative(Double.doubleToLongBits(value));
  }

  /** A number that rises in step with the element that a key stands for. */
  double position(long key) {
    return type.isFloating() ? Double.longBitsToDouble(flipNegative(key)) : (double) key;
  }

  void read(Cursor from, long[] keys, int count) {
    if (!type.isFloating()) {
      from.read(keys, 0, count);
      flipUnsigned(keys, count);
      return;
    }
    for (int done = 0; done < count; ) {
      int more = Math.min(buffer.length, count - done);
      from.read(buffer, 0, more);
      for (int i = 0; i < more; i++) {
        keys[done++] = of(buffer[i] + zero);
      }
    }
  }

  /** Writes the elements that keys stand for, and spoils the keys. */
  void write(Cursor to, long[] keys) {
    if (!type.isFloating()) {
      flipUnsigned(keys, keys.length);
      to.write(keys, 0, keys.length);
      return;
    }
    for (int done = 0; done < keys.length; ) {
      int more = Math.min(buffer.length, keys.length - done);
      for (int i = 0; i < more; i++) {
        buffer[i] = Double.longBitsToDouble(flipNegative(keys[done++]));
      }
      to.write(buffer, 0, more);
    }
  }

  private void flipUnsigned(long[] keys, int count) {
    for (int i = 0; type == Element.U64 && i < count; i++) {
      keys[i] ^= Long.MIN_VALUE;
    }
  }

  /** The bits of negative numbers count the wrong way. */
  private static long flipNegative(long bits) {
    return bits ^ ((bits >> 63) >>> 1);
  }
}
