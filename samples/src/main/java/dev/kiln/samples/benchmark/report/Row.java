package dev.kiln.samples.benchmark.report;

import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.timing.Contender;
import dev.kiln.samples.benchmark.timing.Entry;
import java.util.List;

/**
 * One comparison.
 *
 * @param target the least that the peer's time over Kiln's should be, or NaN for no target
 */
public record Row(int number, Entry kiln, Peer peer, double target) {
  /** Both do the same job. */
  public Row(int number, Job job, Contender kiln, Contender peer, double target) {
    this(number, new Entry(kiln, job), new Peer(peer.label(), new Entry(peer, job), 1), target);
  }

  /** What must be measured for it. */
  public List<Entry> entries() {
    return List.of(kiln, peer.entry());
  }
}
