package dev.kiln.samples.benchmark;

/**
 * How large a run is.
 *
 * @param shrink what sizes are divided by, to check quickly that everything runs
 * @param full whether every combination is wanted, and not a subset that covers them
 */
record Sizes(int shrink, boolean full) {
  /** A size of the real benchmark, for this run. */
  int of(int size) {
    return Math.max(1, size / shrink);
  }
}
