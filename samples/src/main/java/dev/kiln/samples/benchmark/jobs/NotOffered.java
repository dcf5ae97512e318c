package dev.kiln.samples.benchmark.jobs;

/** Says that a contender has no way to do a job, which is not a failure. */
public final class NotOffered extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** There is nothing more to say. */
  public NotOffered() {}
}
