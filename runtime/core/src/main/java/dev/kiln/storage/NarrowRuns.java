package dev.kiln.storage;

/** Reads consecutive elements of one or two bytes from the heap, as masks and images need. */
final class NarrowRuns {
  private NarrowRuns() {}

  /** Returns false, having done nothing, if {@code array} is not of a kind that holds them. */
  static boolean read(Object heap, Element type, int position, Object array, int at, int count) {
    int mask = type.isSigned() ? -1 : (1 << (Byte.SIZE * type.bytes())) - 1;
    int most = type == Element.BOOL ? 1 : Integer.MAX_VALUE;
    if (array instanceof int[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i] = get(heap, position + i, mask, most);
      }
    } else if (array instanceof long[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i] = get(heap, position + i, mask, most);
      }
    } else if (array instanceof float[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i] = (float) get(heap, position + i, mask, most);
      }
    } else if (array instanceof double[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i] = get(heap, position + i, mask, most);
      }
    } else {
      return false;
    }
    return true;
  }

  /** The JIT takes the test of the array's type out of the loop. */
  private static int get(Object heap, int i, int mask, int most) {
    int bits = heap instanceof byte[] bytes ? bytes[i] : ((short[]) heap)[i];
    return Math.min(bits & mask, most);
  }
}
