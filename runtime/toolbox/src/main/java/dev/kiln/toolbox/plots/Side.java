package dev.kiln.toolbox.plots;

import java.util.Arrays;

/** Where the rows, or the columns, of a raster lie along their axis. */
final class Side {
  /** Pixels from {@code start}, each with the first and the last cell that it shows. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Pixels(int start, int length, int[] first, int[] last) {}

  /** The edges of the cells, in the order of the cells. They all rise or all fall. */
  private final double[] linearEdges;

  /** Those for a logarithmic axis, where half way is elsewhere. */
  private final double[] logEdges;

  private Side(double[] linearEdges, double[] logEdges) {
    this.linearEdges = linearEdges;
    this.logEdges = logEdges;
  }

  /** Elements that are centred on their indices. */
  static Side ofIndices(long elements, int cells) {
    double[] edges = new double[cells + 1];
    Arrays.setAll(edges, c -> firstOf(c, elements, cells) - 0.5);
    return new Side(edges, edges);
  }

  /** Elements that reach half way to their neighbours' centres. */
  static Side ofCentres(String what, double[] centres, int cells) {
    int count = centres.length;
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(centres[i])
          || (i > 0
              && (centres[i] == centres[i - 1]
                  || (centres[i] > centres[i - 1]) != (centres[1] > centres[0])))) {
        throw new IllegalArgumentException(
            "The %s must be finite, and rise or fall throughout, but is %s at index %d."
                .formatted(what, centres[i], i));
      }
    }
    boolean positive = Arrays.stream(centres).allMatch(centre -> centre > 0);
    return new Side(edges(centres, cells, false), edges(centres, cells, positive));
  }

  private static double[] edges(double[] centres, int cells, boolean log) {
    double[] warped = Arrays.stream(centres).map(centre -> Scale.warp(centre, log)).toArray();
    double[] edges = new double[cells + 1];
    if (centres.length > 0) {
      Arrays.setAll(
          edges,
          c -> Scale.unwarp(edgeBefore(warped, (int) firstOf(c, centres.length, cells)), log));
    }
    return edges;
  }

  private static long firstOf(int cell, long elements, int cells) {
    return cells == 0 ? 0 : cell * elements / cells;
  }

  private static double edgeBefore(double[] centres, int i) {
    int last = centres.length - 1;
    if (last == 0) {
      return centres[0] + (i - 0.5) * Math.max(0.5, Math.abs(centres[0]) * 1e-6);
    }
    if (i == 0) {
      return centres[0] + (centres[0] / 2 - centres[1] / 2);
    }
    return i > last
        ? centres[last] + (centres[last] / 2 - centres[last - 1] / 2)
        : centres[i - 1] / 2 + centres[i] / 2;
  }

  void cover(Extent extent) {
    Arrays.stream(extent.isLog() ? logEdges : linearEdges).forEach(extent::edge);
  }

  /**
   * Finds the cells under each pixel: those whose middles lie in it, or else the one that its own
   * middle lies in. So no cell is skipped, and cells larger than a pixel keep sharp edges.
   *
   * @param units the plot's length along this side
   * @param flipped whether pixels count against the axis, as they do downwards
   */
  Pixels pixels(Scale scale, double units, double pixelsPerUnit, boolean flipped) {
    double[] edges = scale.log() ? logEdges : linearEdges;
    int cells = edges.length - 1;
    double[] at =
        Arrays.stream(edges).map(scale::reach).map(p -> (flipped ? 1 - p : p) * units).toArray();
    boolean falling = at[0] > at[cells];
    int start = (int) Math.round(Math.clamp(at[falling ? cells : 0], 0, units));
    int length = (int) Math.round(Math.clamp(at[falling ? 0 : cells], 0, units)) - start;
    int count = length == 0 ? 0 : Pictures.pixels(length, pixelsPerUnit);
    double[] rising = new double[cells + 1];
    Arrays.setAll(rising, k -> (at[falling ? cells - k : k] - start) * count / length);
    int[] first = new int[count];
    int[] last = new int[count];
    int under = 0;
    int next = 0;
    for (int p = 0; p < count; p++) {
      while (under < cells - 1 && rising[under + 1] <= p + 0.5) {
        under++;
      }
      int from = under;
      int to = under;
      for (; next < cells && rising[next] + rising[next + 1] < 2.0 * (p + 1); next++) {
        if (rising[next] + rising[next + 1] >= -1 && rising[next + 1] - rising[next] < 1) {
          from = Math.min(from, next);
          to = Math.max(to, next);
        }
      }
      first[p] = falling ? cells - 1 - to : from;
      last[p] = falling ? cells - 1 - from : to;
    }
    return new Pixels(start, length, first, last);
  }
}
