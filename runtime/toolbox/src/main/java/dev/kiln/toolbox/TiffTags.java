package dev.kiln.toolbox;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** The whole-number tags in the first directory of a TIFF structure, which EXIF data also is. */
final class TiffTags {
  private static final int SHORT = 3;

  private final ByteBuffer tiff;

  TiffTags(ByteBuffer tiff) {
    this.tiff = tiff;
  }

  int first(int tag, int otherwise) {
    int[] values = all(tag);
    return values.length == 0 ? otherwise : values[0];
  }

  /** The values of a tag, or none if it is absent or broken. */
  int[] all(int tag) {
    try {
      int entry = entry(tag);
      if (entry < 0) {
        return new int[0];
      }
      int at = valuesAt(entry);
      return IntStream.range(0, Math.min(tiff.getInt(entry + 4), Character.MAX_VALUE))
          .map(i -> isShort(entry) ? tiff.getChar(at + 2 * i) : tiff.getInt(at + 4 * i))
          .toArray();
    } catch (IndexOutOfBoundsException _) {
      // Editors often leave broken EXIF beside sound pixels. The decoder reports a broken TIFF.
      return new int[0];
    }
  }

  /** Overwrites the first value of a tag that has one. */
  void set(int tag, int value) {
    int entry = entry(tag);
    if (isShort(entry)) {
      tiff.putChar(valuesAt(entry), (char) value);
    } else {
      tiff.putInt(valuesAt(entry), value);
    }
  }

  /** An entry is its tag, its type, its count, and four bytes: its values, or their place. */
  private int entry(int tag) {
    tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = tiff.getInt(4);
    for (int i = 0; i < tiff.getChar(directory); i++) {
      int entry = directory + 2 + 12 * i;
      if (tiff.getChar(entry) == tag) {
        return entry;
      }
    }
    return -1;
  }

  private boolean isShort(int entry) {
    return tiff.getChar(entry + 2) == SHORT;
  }

  private int valuesAt(int entry) {
    boolean fits = tiff.getInt(entry + 4) <= (isShort(entry) ? 2 : 1);
    return fits ? entry + 8 : tiff.getInt(entry + 8);
  }
}
