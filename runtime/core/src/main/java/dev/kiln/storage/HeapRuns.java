package dev.kiln.storage;

/**
 * The common cases of {@link Runs} for data on the heap, as plain array loops, which are fast long
 * before the JIT has seen them. Each method returns false, having done nothing, for another case.
 */
final class HeapRuns {
  private HeapRuns() {}

  /** Whether that is the kind of Java array in which {@link Memory} keeps such elements. */
  static boolean stores(Object array, Element type) {
    return switch (type) {
      case BOOL, I8, U8 -> array instanceof byte[];
      case I16, U16 -> array instanceof short[];
      case I32, U32 -> array instanceof int[];
      case I64, U64 -> array instanceof long[];
      case F32 -> array instanceof float[];
      case F64 -> array instanceof double[];
      case C64, C128 -> false;
    };
  }

  static boolean read(
      Object heap,
      Element type,
      int position,
      int stride,
      Object array,
      int at,
      int step,
      int count) {
    if (type.bytes() < Integer.BYTES && stride == 1 && step == 1) {
      return NarrowRuns.read(heap, type, position, array, at, count);
    }
    if (type.isSigned()) {
      return cast(heap, position, stride, array, at, step, count);
    }
    if (type == Element.U64
        || !(array instanceof int[] values)
        || !cast(heap, position, stride, array, at, step, count)) {
      return false;
    }
    int mask = -1 >>> (Integer.SIZE - Byte.SIZE * type.bytes());
    int most = type == Element.BOOL ? 1 : Integer.MAX_VALUE;
    for (int i = 0; i < count; i++) {
      values[at + i * step] = Math.min(values[at + i * step] & mask, most);
    }
    return true;
  }

  static boolean write(
      Object heap,
      Element type,
      int position,
      int stride,
      Object array,
      int at,
      int step,
      int count) {
    if (type != Element.BOOL) {
      return cast(array, at, step, heap, position, stride, count);
    }
    if (!(array instanceof int[] from && heap instanceof byte[] to)) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      int value = from[at + i * step];
      // 1 for anything but zero, with no branch to mispredict.
      to[position + i * stride] = (byte) ((value | -value) >>> 31);
    }
    return true;
  }

  private static boolean cast(
      Object source, int start, int stride, Object target, int at, int step, int count) {
    if (source instanceof double[] from && target instanceof double[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = from[start + i * stride];
      }
    } else if (source instanceof float[] from && target instanceof float[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = from[start + i * stride];
      }
    } else if (source instanceof float[] from
        && target instanceof double[] to
        && stride == 1
        && step == 1) {
      // A case of its own, which the JIT vectorises: F32 sums are carried in double.
      for (int i = 0; i < count; i++) {
        to[at + i] = from[start + i];
      }
    } else if (source instanceof float[] from && target instanceof double[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = from[start + i * stride];
      }
    } else if (source instanceof double[] from && target instanceof float[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = (float) from[start + i * stride];
      }
    } else if (source instanceof int[] from && target instanceof int[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = from[start + i * stride];
      }
    } else if (source instanceof long[] from && target instanceof long[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = from[start + i * stride];
      }
    } else if (source instanceof int[] from && target instanceof long[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = from[start + i * stride];
      }
    } else if (source instanceof long[] from && target instanceof int[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = (int) from[start + i * stride];
      }
    } else if (source instanceof int[] from && target instanceof double[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = from[start + i * stride];
      }
    } else if (source instanceof long[] from && target instanceof double[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = (double) from[start + i * stride];
      }
    } else if (source instanceof byte[] from && target instanceof int[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = from[start + i * stride];
      }
    } else if (source instanceof short[] from && target instanceof int[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = from[start + i * stride];
      }
    } else if (source instanceof int[] from && target instanceof byte[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = (byte) from[start + i * stride];
      }
    } else if (source instanceof int[] from && target instanceof short[] to) {
      for (int i = 0; i < count; i++) {
        to[at + i * step] = (short) from[start + i * stride];
      }
    } else {
      return false;
    }
    return true;
  }
}
