package dev.kiln;

import dev.kiln.arrays.Bins;
import dev.kiln.arrays.Searches;
import dev.kiln.arrays.Sorts;
import dev.kiln.storage.Element;
import dev.kiln.storage.Parts;
import dev.kiln.storage.Shapes;
import java.util.List;

/** What follows from sorting and searching: top k, sets, groups and histograms. */
final class Ordering {
  private Ordering() {}

  static NDArray argsort(NDArray array, int axis) {
    int along = Shapes.axis(axis, array.shape());
    return new NDArray(Sorts.order(array.data(), along, array.shape()[along], false));
  }

  static NDArray.Top top(NDArray array, long k, int axis, boolean largest) {
    int along = Shapes.axis(axis, array.shape());
    if (k < 0 || k > array.shape()[along]) {
      throw new IllegalArgumentException(
          "k must be from 0 to the length of axis %d, which is %d, but it is %d."
              .formatted(along, array.shape()[along], k));
    }
    NDArray indices = new NDArray(Sorts.order(array.data(), along, k, largest));
    return new NDArray.Top(array.takeAlongAxis(indices, along), indices);
  }

  static List<NDArray> nonzero(NDArray array) {
    if (array.rank() == 0) {
      throw new IllegalArgumentException(
          "An array of rank 0 has no indices; reshape(1) gives it one.");
    }
    NDArray mask = array.truth();
    NDArray numbers = new NDArray(Searches.trueElements(mask.data(), mask.sum().getLong()));
    NDArray[] indices = new NDArray[array.rank()];
    for (int axis = indices.length - 1; axis > 0; axis--) {
      indices[axis] = numbers.mod(array.shape()[axis]);
      numbers.inPlace().floorDiv(array.shape()[axis]);
    }
    indices[0] = numbers;
    return List.of(indices);
  }

  static NDArray searchSorted(NDArray sorted, NDArray values, boolean after) {
    requireVector("sorted array", sorted);
    Element type = sorted.data().element().promote(values.data().element());
    return new NDArray(Searches.ranks(sorted.data(), values.data(), type, after));
  }

  static NDArray unique(NDArray array) {
    NDArray sorted = array.reshape(-1).sort();
    return sorted.get(startsOfRuns(sorted));
  }

  static NDArray.Groups uniqueCounts(NDArray array) {
    NDArray sorted = array.reshape(-1).sort();
    NDArray starts = startsOfRuns(sorted);
    return new NDArray.Groups(sorted.get(starts), boundaries(starts).diff(0));
  }

  static NDArray isIn(NDArray array, NDArray set) {
    NDArray sorted = set.reshape(-1).sort();
    if (sorted.size() == 0) {
      return NDArray.zeros(DType.BOOL, array.shape());
    }
    NDArray places = searchSorted(sorted, array, false).inPlace().minimum(sorted.size() - 1);
    return sorted.take(places, 0).eq(array);
  }

  static NDArray union(NDArray a, NDArray b) {
    return unique(NDArray.concat(0, a.reshape(-1), b.reshape(-1)));
  }

  /** The distinct values of {@code a} that are, or are not, in {@code b}. */
  static NDArray filter(NDArray a, NDArray b, boolean present) {
    NDArray distinct = unique(a);
    NDArray found = isIn(distinct, b);
    return distinct.get(present ? found : found.not());
  }

  static NDArray.Groups reduceByKey(NDArray values, NDArray keys, Reduction reduction) {
    if (keys.rank() != 1 || values.rank() == 0 || values.shape()[0] != keys.size()) {
      throw new IllegalArgumentException(
          "There must be a key for each element or row, but the keys have shape %s and the values %s."
              .formatted(Shapes.describe(keys.shape()), Shapes.describe(values.shape())));
    }
    NDArray order = keys.argsort();
    NDArray sortedKeys = keys.take(order, 0);
    NDArray starts = startsOfRuns(sortedKeys);
    long[] bounds = boundaries(starts).toLongArray();
    NDArray sorted = values.take(order, 0);
    long[] shape = values.shape();
    shape[0] = bounds.length - 1L;
    DType type = new Reductions(NDArray.zeros(values.dtype(), 1)).reduce(reduction).dtype();
    NDArray out = NDArray.zeros(type, shape);
    for (int group = 0; group < shape[0]; group++) {
      NDArray members = sorted.slice(0, bounds[group], bounds[group + 1], 1);
      out.select(0, group).set(new Reductions(members, 0).reduce(reduction));
    }
    return new NDArray.Groups(sortedKeys.get(starts), out);
  }

  static NDArray.Histogram histogram(NDArray array, int bins) {
    boolean empty = array.size() == 0;
    double low = empty ? 0 : array.min().getDouble();
    double high = empty ? 1 : array.max().getDouble();
    if (!Double.isFinite(low) || !Double.isFinite(high)) {
      throw new IllegalArgumentException(
          "The array holds NaN or an infinity, so its histogram needs a range or edges.");
    }
    return histogram(array, bins, low, high);
  }

  static NDArray.Histogram histogram(NDArray array, int bins, double low, double high) {
    if (bins < 1 || !(low <= high) || !Double.isFinite(high - low)) {
      throw new IllegalArgumentException(
          "A histogram needs at least one bin and a finite, rising range, not %d from %s to %s."
              .formatted(bins, low, high));
    }
    double margin = low == high ? 0.5 : 0;
    return histogram(array, NDArray.linspace(low - margin, high + margin, bins + 1L));
  }

  static NDArray.Histogram histogram(NDArray array, NDArray edges) {
    requireVector("edges", edges);
    Parts.requireReal(edges.data().element());
    if (edges.size() < 2
        || !edges.slice(0, 0, -1, 1).le(edges.slice(0, 1, edges.size(), 1)).all().getBoolean()) {
      throw new IllegalArgumentException(
          "A histogram needs two or more edges that never fall, not " + edges + ".");
    }
    return new NDArray.Histogram(NDArray.of(Bins.count(array.data(), edges.data())), edges.copy());
  }

  /** A mask of the elements of a sorted vector that differ from the one before. NaNs are alike. */
  private static NDArray startsOfRuns(NDArray sorted) {
    NDArray earlier = sorted.slice(0, 0, -1, 1);
    NDArray changes = sorted.slice(0, 1, sorted.size(), 1).ne(earlier).and(earlier.eq(earlier));
    return NDArray.ones(DType.BOOL, sorted.size()).set(changes, Index.from(1));
  }

  /** Where each run starts, and where the last ends. */
  private static NDArray boundaries(NDArray starts) {
    return nonzero(starts.pad(1, 0, 1)).getFirst();
  }

  private static void requireVector(String what, NDArray array) {
    if (array.rank() != 1) {
      throw new IllegalArgumentException(
          "The %s must have one axis, not the shape %s."
              .formatted(what, Shapes.describe(array.shape())));
    }
  }
}
