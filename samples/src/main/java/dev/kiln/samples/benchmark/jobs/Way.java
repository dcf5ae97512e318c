package dev.kiln.samples.benchmark.jobs;

/** How a JVM does a job. */
public enum Way {
  /** With Kiln. */
  KILN,
  /** As a Java programmer would without it. */
  PLAIN,
  /** The same, on one thread, where that is another program. */
  SEQUENTIAL,
  /** With a work-item for each pair, on the current back end's device. */
  NAIVE,
  /** With the Smile library. */
  SMILE
}
