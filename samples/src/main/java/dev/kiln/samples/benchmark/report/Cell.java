package dev.kiln.samples.benchmark.report;

import dev.kiln.samples.benchmark.pairs.Mix;
import dev.kiln.samples.benchmark.pairs.Work;
import dev.kiln.samples.benchmark.timing.Contender;
import dev.kiln.samples.benchmark.timing.Entry;
import java.util.List;
import java.util.stream.Stream;

/** One matrix of the sweep, which Kiln and every peer compute. */
public record Cell(Work work) {
  static final List<Contender> PEERS =
      List.of(
          Contender.C,
          Contender.NUMPY,
          Contender.NUMBA,
          Contender.SCIKIT_LEARN,
          Contender.SCIPY,
          Contender.SMILE,
          Contender.PLAIN_LOOP,
          Contender.NIM);

  /** The multiply-adds that scalar code does in 0.1 to 0.4 s, by the age of the CPU. */
  public static final double SCALAR_BUDGET = 3e8;

  /** The same for a loop that a compiler has vectorised. */
  private static final double VECTOR_BUDGET = 4e9;

  /** Beyond this, the temporary matrices of scikit-learn take seconds. */
  private static final double MOST_PAIRS_IN_SCIKIT_LEARN = 1.3e7;

  /** What must be measured for it. */
  public List<Entry> entries() {
    Stream<Peer> limits = Stream.of(Peer.arithmetic(work), Peer.writing(work));
    return Stream.concat(
            Stream.of(kiln()), Stream.concat(peers().stream(), limits).map(Peer::entry))
        .toList();
  }

  Entry kiln() {
    return new Entry(Contender.KILN, work);
  }

  List<Peer> peers() {
    return PEERS.stream().map(peer -> Peer.onSlice(peer, work, mostPairs(peer))).toList();
  }

  private double mostPairs(Contender peer) {
    double cost = work.formula().cost(work.features());
    Mix mix = work.formula().mix();
    return switch (peer) {
      case C, NUMPY -> Double.POSITIVE_INFINITY;
      case NUMBA -> VECTOR_BUDGET / cost;
      case SCIKIT_LEARN ->
          mix == Mix.PRODUCTS || mix == Mix.SQUARES
              ? MOST_PAIRS_IN_SCIKIT_LEARN
              : SCALAR_BUDGET / cost;
      default -> SCALAR_BUDGET / cost;
    };
  }
}
