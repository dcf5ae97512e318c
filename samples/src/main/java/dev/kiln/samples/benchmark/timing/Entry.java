package dev.kiln.samples.benchmark.timing;

import dev.kiln.samples.benchmark.jobs.Job;

/** One measurement to make: who does what. */
public record Entry(Contender contender, Job job) {
  /** Whether a result's answer is the plain method's, but for rounding. */
  public boolean accepts(Result result) {
    return result.error() <= job.tolerance();
  }

  String key() {
    return contender + "\t" + job;
  }
}
