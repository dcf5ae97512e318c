package dev.kiln.toolbox.plots;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What was asked of an axis or a colour scale.
 *
 * @param limits null to fit the data
 */
public record Axis(String label, @Nullable Limits limits, boolean log) {
  /** A linear axis that fits the data, and has no label. */
  public static final Axis PLAIN = new Axis("", null, false);

  /** The values at the two ends. */
  public record Limits(double from, double to) {
    /** Checks that there is something between them. */
    public Limits {
      if (!Double.isFinite(from) || !Double.isFinite(to) || from / 2 == to / 2) {
        throw new IllegalArgumentException(
            "Limits must be finite and differ, not be %s and %s.".formatted(from, to));
      }
    }
  }

  /** Checks that a logarithmic axis can reach its limits. */
  public Axis {
    Objects.requireNonNull(label, "The label is null.");
    if (log && limits != null && Math.min(limits.from(), limits.to()) <= 0) {
      throw new IllegalArgumentException(
          "The limits of a logarithmic scale must be positive, not %s and %s."
              .formatted(limits.from(), limits.to()));
    }
  }

  /** The same, with another label. */
  public Axis labelled(String text) {
    return new Axis(text, limits, log);
  }

  /** The same, with fixed ends. */
  public Axis limited(double from, double to) {
    return new Axis(label, new Limits(from, to), log);
  }

  /** The same, but logarithmic. */
  public Axis logarithmic() {
    return new Axis(label, limits, true);
  }
}
