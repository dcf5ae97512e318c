package dev.kiln.spi;

import org.jspecify.annotations.Nullable;

/** One way to compute a pair kernel on the CPU: its tiles, and the form of the points they read. */
public interface Tiling {
  /** A tile in plain Java, of any width and for groups of any size. */
  PairTile javaTile(TileShape shape);

  /** A tile in vector code, one panel of {@link Cpu#panelWidth} points wide. */
  default PairTile simdTile(TileShape shape) {
    throw new UnsupportedOperationException("This kernel was compiled without simd code.");
  }

  /** How many first points the vector tile reads as a group; it divides 12. */
  default int simdGroup() {
    return 1;
  }

  /** What packs first points of that length, or null if the tiles read them as they are. */
  default @Nullable Deriver firstDeriver(int features) {
    return null;
  }

  /** The same for the second points. */
  default @Nullable Deriver secondDeriver(int features) {
    return null;
  }
}
