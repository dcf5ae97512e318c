package dev.kiln.methods;

import dev.kiln.NDArray;
import dev.kiln.Neighbors;
import dev.kiln.PairKernel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Exact nearest neighbours among a set of points, and predictions from them. Equally near points
 * come in their own order. NaN in the points, the queries or the kernel's values is an {@link
 * IllegalArgumentException}.
 */
public final class NearestNeighbors {
  private final PairKernel kernel;
  private final Points points;
  private final int count;
  private final boolean largest;

  private NearestNeighbors(PairKernel kernel, NDArray points, boolean largest) {
    this.kernel = kernel;
    this.points = Points.data(points);
    this.largest = largest;
    count = this.points.count();
  }

  /** Takes a kernel whose smaller values mean nearer points. */
  public static NearestNeighbors byDistance(PairKernel distance, NDArray points) {
    return new NearestNeighbors(distance, points, false);
  }

  /** Takes a kernel whose larger values mean nearer points. */
  public static NearestNeighbors bySimilarity(PairKernel similarity, NDArray points) {
    return new NearestNeighbors(similarity, points, true);
  }

  /** Returns the {@code k} points that are nearest to each query, nearest first. */
  public Neighbors find(NDArray queries, int k) {
    return search(Points.queries(queries), k);
  }

  private Neighbors search(Points queries, int k) {
    Neighbors found =
        largest
            ? kernel.largest(queries.array(), points.array(), k, true)
            : kernel.smallest(queries.array(), points.array(), k, true);
    double[] nearest = found.values().slice(1, 0, 1, 1).toDoubleArray();
    for (int row = 0; row < nearest.length; row++) {
      if (Double.isNaN(nearest[row])) {
        int column = (int) found.indices().getLong(row, 0);
        throw Pairs.badValue(Double.NaN, queries.name(row), points.name(column));
      }
    }
    return found;
  }

  /** Returns, for each of the points, the {@code k} others that are nearest to it. */
  public Neighbors others(int k) {
    checkCount(k, 0, count - 1);
    Neighbors found = search(points, k + 1);
    long[] indices = found.indices().toLongArray();
    int[] kept =
        IntStream.range(0, count)
            .flatMap(
                i ->
                    IntStream.range(i * (k + 1), (i + 1) * (k + 1))
                        .filter(at -> indices[at] != i)
                        .limit(k))
            .toArray();
    return new Neighbors(
        pick(found.indices(), kept).reshape(count, k),
        pick(found.values(), kept).reshape(count, k));
  }

  /** Returns, for each query, the mean of the targets of its {@code k} nearest points. */
  public NDArray regress(NDArray queries, int k, NDArray targets) {
    checkPerPoint("The targets", targets);
    double[] values = ofNeighbors(queries, k, targets).toDoubleArray();
    double[] means = new double[values.length / k];
    Arrays.setAll(means, i -> Arrays.stream(values, i * k, (i + 1) * k).sum() / k);
    return NDArray.of(means);
  }

  /**
   * Returns, for each query, the commonest label of its {@code k} nearest points, or the least of
   * the commonest. Labels are whole numbers, and the result is {@code I64}.
   */
  public NDArray classify(NDArray queries, int k, NDArray labels) {
    checkPerPoint("The labels", labels);
    if (Arrays.stream(labels.toDoubleArray()).anyMatch(label -> label % 1 != 0)) {
      throw new IllegalArgumentException("Labels must be whole numbers; for others, use regress.");
    }
    long[] votes = ofNeighbors(queries, k, labels).toLongArray();
    long[] winners = new long[votes.length / k];
    Arrays.setAll(winners, i -> commonest(Arrays.copyOfRange(votes, i * k, (i + 1) * k)));
    return NDArray.of(winners);
  }

  private void checkPerPoint(String name, NDArray values) {
    Arguments.checkTargets(values, count, 1);
    Arguments.finite(name, values.toDoubleArray());
  }

  private NDArray ofNeighbors(NDArray queries, int k, NDArray perPoint) {
    checkCount(k, 1, count);
    return pick(perPoint, find(queries, k).indices().toIntArray());
  }

  private static void checkCount(int k, int least, int most) {
    if (k < least || k > most) {
      throw new IllegalArgumentException(
          "k must be from %d to the number of points to choose from, which is %d, but it is %d."
              .formatted(least, most, k));
    }
  }

  private static long commonest(long[] votes) {
    Arrays.sort(votes);
    int winner = 0;
    int lead = 0;
    for (int i = 1; i < votes.length; i++) {
      if (votes[i] == votes[i - lead - 1]) {
        winner = i;
        lead++;
      }
    }
    return votes[winner];
  }

  /** The elements at some places, counted in row-major order, in their own type. */
  private static NDArray pick(NDArray array, int[] places) {
    return array.reshape(array.size()).take(NDArray.of(places), 0);
  }
}
