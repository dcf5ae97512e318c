package dev.kiln.toolbox.linalg;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.Arrays;

/** Where the entries of a sparse matrix are, row by row. */
public final class Pattern {
  private final int[] starts;
  private final int[] columns;
  private final int width;

  private Pattern(int[] starts, int[] columns, int width) {
    this.starts = starts;
    this.columns = columns;
    this.width = width;
  }

  /** Checks and copies SciPy's {@code indices} and {@code indptr}, for so many entries. */
  public static Pattern of(
      NDArray columnIndices, NDArray rowStarts, long entries, long height, long width) {
    requireShape(height, width);
    long[] starts = integers("rowStarts", rowStarts, height + 1, "one more than there are rows");
    long[] columns = integers("columnIndices", columnIndices, entries, "one for each value");
    if (starts[0] != 0 || starts[starts.length - 1] != entries) {
      throw new IllegalArgumentException(
          "rowStarts must run from 0 to the number of values, %d, but it runs from %d to %d."
              .formatted(entries, starts[0], starts[starts.length - 1]));
    }
    for (int i = 1; i < starts.length; i++) {
      if (starts[i] < starts[i - 1]) {
        throw new IllegalArgumentException(
            "rowStarts must not fall, but element %d is %d, after %d."
                .formatted(i, starts[i], starts[i - 1]));
      }
    }
    for (int k = 0; k < columns.length; k++) {
      if (columns[k] < 0 || columns[k] >= width) {
        throw new IllegalArgumentException(
            "Element %d of columnIndices is %d, but the matrix has %d columns."
                .formatted(k, columns[k], width));
      }
    }
    return new Pattern(narrow(starts), narrow(columns), (int) width);
  }

  /** Returns the pattern of entries whose rows and columns are listed in row-major order. */
  public static Pattern ofSorted(NDArray rows, NDArray columns, long height, long width) {
    requireShape(height, width);
    return new Pattern(starts(rows.toIntArray(), (int) height), columns.toIntArray(), (int) width);
  }

  private static void requireShape(long height, long width) {
    if (Math.min(height, width) < 0 || Math.max(height, width) >= Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(
          "A sparse matrix cannot be %d x %d: each side must be at least 0, and below 2^31 - 9."
              .formatted(height, width));
    }
  }

  private static long[] integers(String name, NDArray array, long length, String why) {
    if (array.dtype() == DType.BOOL || !Numbers.isInteger(array.dtype())) {
      throw new IllegalArgumentException(
          "%s must hold integers, not %s.".formatted(name, array.dtype()));
    }
    if (array.rank() != 1 || array.size() != length) {
      throw new IllegalArgumentException(
          "%s must be a vector of %d elements, %s, but it has shape %s."
              .formatted(name, length, why, Shapes.describe(array.shape())));
    }
    return array.toLongArray();
  }

  private static int[] narrow(long[] values) {
    return Arrays.stream(values).mapToInt(Math::toIntExact).toArray();
  }

  /** Where each group would start if the keys were sorted. */
  private static int[] starts(int[] keys, int groups) {
    int[] starts = new int[groups + 1];
    for (int key : keys) {
      starts[key + 1]++;
    }
    for (int i = 0; i < groups; i++) {
      starts[i + 1] += starts[i];
    }
    return starts;
  }

  /** Returns the numbers of rows and columns. */
  public long[] shape() {
    return new long[] {height(), width};
  }

  /** Returns where each row's entries start, and where the last end. */
  public NDArray rowStarts() {
    return NDArray.of(starts);
  }

  /** Returns the column of each entry. */
  public NDArray columnIndices() {
    return NDArray.of(columns);
  }

  /** Returns the transpose's pattern, and fills {@code sources} with where its entries are here. */
  public Pattern transpose(int[] sources) {
    int[] transposed = starts(columns, width);
    int[] next = transposed.clone();
    int[] rows = new int[columns.length];
    for (int i = 0; i < height(); i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        int place = next[columns[k]]++;
        rows[place] = i;
        sources[place] = k;
      }
    }
    return new Pattern(transposed, rows, height());
  }

  /** Returns the dense matrix that has these values, adding those that share a place. */
  public NDArray toDense(double[] values) {
    NDArray dense = NDArray.zeros(DType.F64, shape());
    var elements = dense.doubles();
    for (int i = 0; i < height(); i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        elements.set(i, columns[k], elements.get(i, columns[k]) + values[k]);
      }
    }
    return dense;
  }

  /** Returns the product of the matrix that has these values with a real array's first axis. */
  public NDArray times(double[] values, NDArray dense) {
    long[] rest = Arrays.copyOfRange(dense.shape(), 1, dense.rank());
    long[] shape = Shapes.join(new long[] {height()}, rest);
    int count = Flat.count(rest);
    double[] out = new double[Flat.count(shape)];
    if (count == 1) {
      SparseProductsKernels.timesVector(starts, columns, values, dense.toDoubleArray(), out);
    } else {
      SparseProductsKernels.addProduct(starts, columns, values, dense.toDoubleArray(), count, out);
    }
    return Flat.wrap(out, shape);
  }

  private int height() {
    return starts.length - 1;
  }
}
