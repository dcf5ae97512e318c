package dev.kiln.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Axes;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import dev.kiln.toolbox.linalg.Pattern;
import java.util.List;

/**
 * An immutable sparse matrix in compressed rows, as SciPy's {@code csr_array}.
 *
 * <p>Its values are floating point or complex: integers become {@code F64}. Products run as loop
 * kernels in double precision, and are rounded to single if both factors are.
 */
public final class CsrMatrix {
  private final Pattern pattern;
  private final DType dtype;
  private final double[] re;

  /** Empty for a real matrix. */
  private final double[] im;

  private CsrMatrix(Pattern pattern, NDArray values) {
    this.pattern = pattern;
    dtype = Numbers.isInteger(values.dtype()) ? DType.F64 : values.dtype();
    re = values.real().toDoubleArray();
    im = isComplex() ? values.imag().toDoubleArray() : new double[0];
  }

  /** Returns the nonzero elements of a dense matrix. NaN is one of them. */
  public static CsrMatrix of(NDArray dense) {
    long[] shape = dense.shape();
    if (shape.length != 2) {
      throw new IllegalArgumentException(
          "A sparse matrix has two axes, but the array has shape %s."
              .formatted(Shapes.describe(shape)));
    }
    NDArray nonzero = dense.ne(0);
    List<NDArray> places = nonzero.nonzero();
    return new CsrMatrix(
        Pattern.ofSorted(places.get(0), places.get(1), shape[0], shape[1]), dense.get(nonzero));
  }

  /**
   * Copies a matrix from the three vectors that SciPy calls {@code data}, {@code indices} and
   * {@code indptr}. A row's entries may come in any order, and those with the same column add up.
   *
   * @param values the entries, row by row
   * @param columnIndices the column of each entry
   * @param rowStarts the place of each row's first entry, and then the number of entries
   * @throws IllegalArgumentException if they do not describe a matrix of that shape
   */
  public static CsrMatrix of(
      NDArray values, NDArray columnIndices, NDArray rowStarts, long rows, long columns) {
    if (values.rank() != 1) {
      throw new IllegalArgumentException(
          "values must be a vector, but it has shape %s."
              .formatted(Shapes.describe(values.shape())));
    }
    return new CsrMatrix(
        Pattern.of(columnIndices, rowStarts, values.size(), rows, columns), values);
  }

  /** Returns the numbers of rows and columns. */
  public long[] shape() {
    return pattern.shape();
  }

  /** Returns the type of the values. */
  public DType dtype() {
    return dtype;
  }

  /** Returns a copy of the entries, row by row. */
  public NDArray values() {
    return (isComplex() ? NDArray.complex(NDArray.of(re), NDArray.of(im)) : NDArray.of(re))
        .astype(dtype);
  }

  /** Returns a copy of the column of each entry, as {@code I32}. */
  public NDArray columnIndices() {
    return pattern.columnIndices();
  }

  /** Returns a copy of where each row's entries start, and where the last end, as {@code I32}. */
  public NDArray rowStarts() {
    return pattern.rowStarts();
  }

  /** Returns the matrix with its zeros. */
  public NDArray toDense() {
    NDArray real = pattern.toDense(re);
    NDArray dense = isComplex() ? NDArray.complex(real, pattern.toDense(im)) : real;
    return Numbers.as(dense, dtype);
  }

  /** Returns the transpose, which is a copy. Nothing is conjugated. */
  public CsrMatrix transpose() {
    int[] sources = new int[re.length];
    Pattern transposed = pattern.transpose(sources);
    return new CsrMatrix(transposed, values().take(NDArray.of(sources), 0));
  }

  /** Returns this matrix times a dense vector, matrix or stack, as {@link NDArray#matmul} does. */
  public NDArray matmul(NDArray dense) {
    int axis = Math.max(0, dense.rank() - 2);
    if (dense.rank() == 0 || dense.shape()[axis] != shape()[1]) {
      throw mismatch(shape(), dense.shape());
    }
    return times(dense, axis);
  }

  /**
   * Returns a dense vector, matrix or stack times this matrix. Each call makes the {@link
   * #transpose}, so in a loop it is faster to keep that, and use its {@link #matmul}.
   */
  public NDArray leftMatmul(NDArray dense) {
    int axis = dense.rank() - 1;
    if (dense.rank() == 0 || dense.shape()[axis] != shape()[0]) {
      throw mismatch(dense.shape(), shape());
    }
    return transpose().times(dense, axis);
  }

  /** Returns the shape, the type and the number of entries. */
  @Override
  public String toString() {
    return "CsrMatrix (%s, %s, %d entries)".formatted(Shapes.describe(shape()), dtype, re.length);
  }

  /** Multiplies every line of an array along one axis. */
  private NDArray times(NDArray dense, int axis) {
    NDArray x = Axes.swap(dense, 0, axis);
    NDArray product = times(re, x);
    if (isComplex()) {
      NDArray turned = times(im, x);
      product =
          NDArray.complex(product.real().sub(turned.imag()), product.imag().add(turned.real()));
    }
    return Numbers.narrow(Axes.swap(product, 0, axis), dense, NDArray.zeros(dtype));
  }

  private NDArray times(double[] parts, NDArray x) {
    NDArray real = pattern.times(parts, x.real());
    return Numbers.isComplex(x) ? NDArray.complex(real, pattern.times(parts, x.imag())) : real;
  }

  private boolean isComplex() {
    return Numbers.isComplex(dtype);
  }

  private static IllegalArgumentException mismatch(long[] left, long[] right) {
    return new IllegalArgumentException(
        "Arrays of the shapes %s and %s cannot be multiplied: the columns of the first must match the rows of the second."
            .formatted(Shapes.describe(left), Shapes.describe(right)));
  }
}
