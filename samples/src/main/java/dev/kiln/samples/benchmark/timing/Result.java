package dev.kiln.samples.benchmark.timing;

import java.util.Locale;

/**
 * How one contender did on one job.
 *
 * @param millis the best time of a call, or NaN if the contender does not offer the job
 * @param firstMillis the time of the first call
 * @param calls how many calls were timed
 * @param allocatedBytes the heap that a warm call takes on all threads, or NaN outside Java
 * @param error the largest relative difference from the plain method
 */
public record Result(
    double millis, double firstMillis, long calls, double allocatedBytes, double error) {
  static final Result NOT_OFFERED = new Result(Double.NaN, Double.NaN, 0, Double.NaN, 0);

  /** Reads the five figures, separated by white space. */
  static Result parse(String text) {
    String[] figures = text.strip().split("\\s+", -1);
    if (figures.length != 5) {
      throw new NumberFormatException("five figures were expected");
    }
    return new Result(
        Double.parseDouble(figures[0]),
        Double.parseDouble(figures[1]),
        Long.parseLong(figures[2]),
        Double.parseDouble(figures[3]),
        Double.parseDouble(figures[4]));
  }

  /** Whether there is a time. */
  public boolean isOffered() {
    return calls > 0;
  }

  String text() {
    return String.format(
        Locale.ROOT, "%.6g %.6g %d %.0f %.1e", millis, firstMillis, calls, allocatedBytes, error);
  }
}
