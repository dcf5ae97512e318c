package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Axes;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The triangular factors of stacks of matrices, and the determinants that follow from them. */
public final class Eliminations {
  private Eliminations() {}

  /** Returns the lower Cholesky factor. */
  public static NDArray cholesky(NDArray a) {
    Checks.square("cholesky", a);
    Stack stack = Stack.copyOf(a).lowerTriangles().finite("cholesky");
    for (int i = 0; i < stack.count; i++) {
      OptionalInt failed = Cholesky.factor(stack.get(i));
      if (failed.isPresent()) {
        throw new IllegalArgumentException(
            ("%s is not positive definite: the pivot of row %d is not above zero. If rounding is"
                    + " the cause, add a small multiple of the identity.")
                .formatted(stack.name(i), failed.getAsInt()));
      }
    }
    return Numbers.narrow(stack.toArray(), a);
  }

  /** Returns P, L and U. */
  public static List<NDArray> lu(NDArray a) {
    Checks.matrices("lu", a);
    Stack both = Stack.copyOf(a).finite("lu");
    Stack exchanges = Stack.identities(both.batch, both.rows, both.rows);
    for (int i = 0; i < both.count; i++) {
      new Lu(both.get(i)).permute(exchanges.get(i));
    }
    int steps = Math.min(both.rows, both.columns);
    NDArray packed = both.toArray();
    Stack lower = Stack.copyOf(packed.slice(-1, 0, steps, 1));
    for (int i = 0; i < lower.count; i++) {
      Matrix l = lower.get(i);
      for (int k = 0; k < steps; k++) {
        l.clear(k, k, steps);
        l.re[l.index(k, k)] = 1;
      }
    }
    return List.of(
        Numbers.narrow(Axes.swap(exchanges.toArray(), -2, -1), a),
        Numbers.narrow(lower.toArray(), a),
        Numbers.narrow(Stack.copyOf(packed.slice(-2, 0, steps, 1)).upperTriangles().toArray(), a));
  }

  /** Returns the determinant. */
  public static NDArray determinant(NDArray a) {
    List<Determinant> all = determinants("det", a);
    return numbers(
        a, all, d -> Math.scalb(d.re(), d.exponent()), d -> Math.scalb(d.im(), d.exponent()));
  }

  /** Returns the sign of the determinant, and the logarithm of its size. */
  public static List<NDArray> logDeterminant(NDArray a) {
    List<Determinant> all = determinants("slogdet", a);
    return List.of(
        numbers(a, all, d -> share(d.re(), d), d -> share(d.im(), d)),
        Numbers.narrow(reals(a, all, Determinant::logOfSize), a));
  }

  private static double share(double part, Determinant whole) {
    return part == 0 ? 0 : part / Math.hypot(whole.re(), whole.im());
  }

  private static List<Determinant> determinants(String operation, NDArray a) {
    Checks.square(operation, a);
    Stack stack = Stack.copyOf(a).finite(operation);
    return IntStream.range(0, stack.count)
        .mapToObj(i -> new Lu(stack.get(i)).determinant())
        .toList();
  }

  private static NDArray numbers(
      NDArray a,
      List<Determinant> all,
      ToDoubleFunction<Determinant> re,
      ToDoubleFunction<Determinant> im) {
    NDArray real = reals(a, all, re);
    return Numbers.narrow(
        Numbers.isComplex(a) ? NDArray.complex(real, reals(a, all, im)) : real, a);
  }

  private static NDArray reals(
      NDArray a, List<Determinant> all, ToDoubleFunction<Determinant> part) {
    return Flat.wrap(all.stream().mapToDouble(part).toArray(), Batches.leading(a, 2));
  }
}
