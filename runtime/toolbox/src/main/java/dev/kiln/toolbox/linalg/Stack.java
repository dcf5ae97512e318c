package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.concurrent.CancellationException;

/** Matrices of one shape in double precision, which are free to be overwritten. */
final class Stack {
  final long[] batch;
  final int count;
  final int rows;
  final int columns;
  private final boolean complex;
  private final double[] re;
  private final double[] im;

  private Stack(long[] batch, long rows, long columns, boolean complex, double[] re, double[] im) {
    this.batch = batch;
    this.count = Flat.count(batch);
    this.rows = (int) rows;
    this.columns = (int) columns;
    this.complex = complex;
    this.re = re;
    this.im = im;
  }

  static Stack copyOf(NDArray a) {
    return copyOf(a, Numbers.isComplex(a));
  }

  static Stack copyOf(NDArray a, boolean complex) {
    Flat.count(a.shape());
    return new Stack(
        Batches.leading(a, 2),
        Shapes.length(a, -2),
        Shapes.length(a, -1),
        complex,
        a.real().toDoubleArray(),
        complex ? a.imag().toDoubleArray() : Matrix.NONE);
  }

  /** Real matrices with ones on their diagonals. */
  static Stack identities(long[] batch, int rows, int columns) {
    Stack stack = zeros(batch, rows, columns);
    for (int i = 0; i < stack.count; i++) {
      Matrix matrix = stack.get(i);
      for (int k = 0; k < Math.min(rows, columns); k++) {
        matrix.re[matrix.index(k, k)] = 1;
      }
    }
    return stack;
  }

  static Stack zeros(long[] batch, int rows, int columns) {
    int length = Flat.count(Shapes.join(batch, rows, columns));
    return new Stack(batch, rows, columns, false, new double[length], Matrix.NONE);
  }

  /** Every loop over a stack comes by here, so this is where an interrupt ends it. */
  Matrix get(int index) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The computation was interrupted.");
    }
    return new Matrix(re, im, index * rows * columns, columns, rows, columns);
  }

  Stack lowerTriangles() {
    for (int i = 0; i < count; i++) {
      get(i).clearAboveDiagonal();
    }
    return this;
  }

  Stack upperTriangles() {
    for (int i = 0; i < count; i++) {
      get(i).clearBelowDiagonal();
    }
    return this;
  }

  /** Returns this stack, unless it holds NaN or an infinity. */
  Stack finite(String operation) {
    requireFinite(operation, re);
    requireFinite(operation, im);
    return this;
  }

  private void requireFinite(String operation, double[] parts) {
    for (int i = 0; i < parts.length; i++) {
      if (!Double.isFinite(parts[i])) {
        throw Checks.notFinite(operation, "matrix", Double.isNaN(parts[i]), i, shape());
      }
    }
  }

  /** How a message begins when it is about one of the matrices. */
  String name(int index) {
    return batch.length == 0
        ? "The matrix"
        : "Matrix " + Shapes.index(index, batch) + " of the stack";
  }

  /** The matrices as {@code F64}, sharing this memory, or as {@code C128}. */
  NDArray toArray() {
    NDArray real = Flat.wrap(re, shape());
    return complex ? NDArray.complex(real, Flat.wrap(im, shape())) : real;
  }

  private long[] shape() {
    return Shapes.join(batch, rows, columns);
  }
}
