package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;

/**
 * A complex matrix X + iY as the real matrix [[X, −Y], [Y, X]], for algorithms that take only real
 * ones. It has the same singular values and, if it is Hermitian, eigenvalues, each of them twice.
 */
final class Embedding {
  private Embedding() {}

  /** The real matrices that stand for a stack, which are its own if it is real. */
  static Stack of(Stack stack) {
    NDArray a = stack.toArray();
    return Numbers.isComplex(a)
        ? Stack.copyOf(
            NDArray.concat(-1, stackParts(a), NDArray.concat(-2, a.imag().neg(), a.real())))
        : stack;
  }

  /** One of each pair of sorted values, if the matrix that they are from is complex. */
  static NDArray distinct(NDArray values, NDArray matrix) {
    return Numbers.isComplex(matrix) ? values.slice(-1, 0, Long.MAX_VALUE, 2) : values;
  }

  /** The real parts above the imaginary parts, which is what an embedded matrix multiplies. */
  static NDArray stackParts(NDArray a) {
    return NDArray.concat(-2, a.real(), a.imag());
  }

  /** Undoes {@link #stackParts}. */
  static NDArray joinParts(NDArray parts) {
    long half = Shapes.length(parts, -2) / 2;
    return NDArray.complex(parts.slice(-2, 0, half, 1), parts.slice(-2, half, 2 * half, 1));
  }
}
