package dev.kiln.toolbox.plots;

import java.util.DoubleSummaryStatistics;

/** Collects what the layers need an axis to show, and chooses its ends. */
public final class Extent {
  /** The share of the range left free beyond the outermost point. */
  private static final double MARGIN = 0.04;

  /** Values that differ by less than this share are one value and its rounding errors. */
  private static final double RESOLUTION = 1e-13;

  private static final double TINY = 1e-300;

  /** The most of an axis that is given up at each end to what is drawn around anchors. */
  private static final double MOST_REACH = 0.4;

  private final Axis axis;
  private final DoubleSummaryStatistics points = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics edges = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics anchors = new DoubleSummaryStatistics();
  private boolean whole;
  private boolean reversed;

  Extent(Axis axis) {
    this.axis = axis;
  }

  boolean isLog() {
    return axis.log();
  }

  boolean shows(double value) {
    return Scale.shows(value, axis.log());
  }

  /** Whether a value will be on the axis, once it is taken in. */
  boolean admits(double value) {
    Axis.Limits limits = axis.limits();
    return shows(value)
        && (limits == null
            || (value >= Math.min(limits.from(), limits.to())
                && value <= Math.max(limits.from(), limits.to())));
  }

  /** Takes in the centre of something whose size is set by the plot's, and not by the data. */
  void anchor(double value) {
    point(value);
    if (shows(value)) {
      anchors.accept(Scale.warp(value, axis.log()));
    }
  }

  /** Takes in both ends of a length that is centred on a value, at the axis's slope there. */
  void around(double value, double length) {
    for (double half : new double[] {-length / 2, length / 2}) {
      point(axis.log() ? value * Math.exp(half / value) : value + half);
    }
  }

  /** Takes in a value that needs a margin beyond it. */
  void point(double value) {
    if (shows(value)) {
      points.accept(Scale.warp(value, axis.log()));
    }
  }

  /** Takes in a value at which the axis may end. */
  void edge(double value) {
    if (shows(value)) {
      edges.accept(Scale.warp(value, axis.log()));
    }
  }

  /** Says that the axis counts rows or columns. */
  void countIndices(boolean downwards) {
    whole = true;
    reversed = downwards;
  }

  /** Makes 0 the middle of a linear axis. */
  void centre() {
    if (!axis.log() && edges.getCount() > 0) {
      edges.accept(-Math.max(edges.getMax(), -edges.getMin()));
      edges.accept(-edges.getMin());
    }
  }

  Scale scale() {
    return scale(0);
  }

  /** Chooses ends that leave at least a share of the axis free beyond each anchor. */
  Scale scale(double reach) {
    boolean log = axis.log();
    Axis.Limits limits = axis.limits();
    if (limits != null) {
      return new Scale(limits.from(), limits.to(), log, whole);
    }
    double low = Math.min(points.getMin(), edges.getMin());
    double high = Math.max(points.getMax(), edges.getMax());
    if (low > high) {
      return new Scale(log ? 1 : 0, log ? 10 : 1, log, whole);
    }
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (high - low <= Math.max(TINY, RESOLUTION * (log ? Math.max(1, size) : size))) {
      double margin = log || size <= TINY ? 0.5 : 0.1 * size;
      low -= margin;
      high += margin;
    } else {
      double margin = MARGIN * (high - low);
      low -= low < edges.getMin() ? margin : 0;
      high += high > edges.getMax() ? margin : 0;
    }
    if (reach > 0 && anchors.getCount() > 0) {
      double share = Math.min(reach, MOST_REACH);
      // The room lengthens the axis that it is a share of, at both ends or at one.
      double spread = anchors.getMax() - anchors.getMin();
      double room = share * Math.max(spread / (1 - 2 * share), (high - low) / (1 - share));
      low = Math.min(low, anchors.getMin() - room);
      high = Math.max(high, anchors.getMax() + room);
    }
    return new Scale(
        Scale.unwarp(reversed ? high : low, log),
        Scale.unwarp(reversed ? low : high, log),
        log,
        whole);
  }
}
