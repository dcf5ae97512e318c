package dev.kiln.samples.benchmark.report;

import dev.kiln.samples.benchmark.pairs.Peak;
import dev.kiln.samples.benchmark.pairs.Work;
import dev.kiln.samples.benchmark.timing.Contender;
import dev.kiln.samples.benchmark.timing.Entry;
import dev.kiln.samples.benchmark.timing.Result;
import dev.kiln.samples.benchmark.timing.Results;
import java.util.Optional;

/**
 * What Kiln is compared with.
 *
 * @param scale Kiln's work over the peer's, by which the peer's time is multiplied
 */
public record Peer(String label, Entry entry, double scale) {
  /** A peer that computes at most that many pairs of a matrix. */
  public static Peer onSlice(Contender contender, Work work, double mostPairs) {
    Work slice = work.slice(mostPairs);
    return new Peer(contender.label(), new Entry(contender, slice), work.pairs() / slice.pairs());
  }

  /** The time of a matrix's loop over the features, at the peak of its instruction mix. */
  public static Peer arithmetic(Work work) {
    return peak(Peak.of(work.formula().mix(), work.dtype()), work.pairs() * work.features());
  }

  /** The time of writing a matrix to memory. */
  static Peer writing(Work work) {
    return peak(Peak.WRITING, work.outputBytes());
  }

  private static Peer peak(Peak peak, double amount) {
    return new Peer(
        Contender.MACHINE.label(), new Entry(Contender.MACHINE, peak), amount / peak.amount());
  }

  /** Its time for Kiln's work, if it was measured and gave the right answer. */
  Optional<Double> millis(Results results) {
    return results
        .get(entry)
        .filter(Result::isOffered)
        .filter(entry::accepts)
        .map(result -> result.millis() * scale);
  }

  /** That time for a table, with its marks, or why there is none. */
  String cell(Results results) {
    Result result = results.get(entry).orElse(null);
    if (result == null) {
      return "not run";
    } else if (!result.isOffered()) {
      return "–";
    } else if (!entry.accepts(result)) {
      return "WRONG";
    }
    boolean once = result.calls() == 1 && entry.contender() != Contender.KILN_FIRST_CALL;
    return Table.figure(result.millis() * scale) + (scale == 1 ? "" : "†") + (once ? "‡" : "");
  }

  /** An entry as it was measured. */
  static Peer whole(Entry entry) {
    return new Peer(entry.contender().label(), entry, 1);
  }
}
