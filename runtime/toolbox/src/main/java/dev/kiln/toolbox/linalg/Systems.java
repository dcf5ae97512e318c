package dev.kiln.toolbox.linalg;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Flat;
import dev.kiln.toolbox.arrays.Numbers;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Square systems of equations. Each matrix is factored once, however far it is broadcast. */
public final class Systems {
  private Systems() {}

  /** Returns the {@code x} of {@code a x = b}. */
  public static NDArray solve(NDArray a, NDArray b) {
    return byElimination("solve", a, b);
  }

  /** Returns the inverse. */
  public static NDArray inverse(NDArray a) {
    Checks.square("inv", a);
    Flat.count(a.shape());
    DType type = Numbers.isSingle(a) ? DType.F32 : DType.F64;
    return byElimination("inv", a, NDArray.eye(type, Shapes.length(a, -1)));
  }

  /** Returns the {@code x} of {@code t x = b}, for one triangle of {@code t}. */
  public static NDArray solveTriangular(NDArray t, NDArray b, boolean lower) {
    Stack triangles = triangles("solveTriangular", t, lower);
    Substitution substitution = lower ? Substitution.LOWER : Substitution.UPPER;
    return each("solveTriangular", t, b, i -> x -> substitution.solve(triangles.get(i), x));
  }

  /** Returns the {@code x} of {@code l lᴴ x = b}. */
  public static NDArray choleskySolve(NDArray l, NDArray b) {
    Stack factors = triangles("choleskySolve", l, true);
    return each(
        "choleskySolve",
        l,
        b,
        i ->
            x -> {
              Substitution.LOWER.solve(factors.get(i), x);
              Substitution.UPPER.solve(factors.get(i).transpose().conjugate(), x);
            });
  }

  private static NDArray byElimination(String operation, NDArray a, NDArray b) {
    Checks.square(operation, a);
    Stack matrices = Stack.copyOf(a).finite(operation);
    return each(
        operation,
        a,
        b,
        i -> {
          Lu lu = new Lu(matrices.get(i));
          lu.singularColumn()
              .ifPresent(
                  column -> {
                    throw singular(matrices.name(i), column);
                  });
          return lu::solve;
        });
  }

  private static IllegalArgumentException singular(String matrix, int column) {
    return new IllegalArgumentException(
        "%s is singular: column %d is %s. lstsq and pinv take singular matrices."
            .formatted(
                matrix,
                column,
                column == 0 ? "zero" : "a combination of those before it, to within rounding"));
  }

  private static Stack triangles(String operation, NDArray t, boolean lower) {
    Checks.square(operation, t);
    Stack copy = Stack.copyOf(t);
    Stack triangles = (lower ? copy.lowerTriangles() : copy.upperTriangles()).finite(operation);
    for (int i = 0; i < triangles.count; i++) {
      Matrix triangle = triangles.get(i);
      for (int k = 0; k < triangle.rows; k++) {
        if (triangle.abs(k, k) == 0) {
          throw new IllegalArgumentException(
              "%s is singular: element [%d, %d] of its diagonal is zero."
                  .formatted(triangles.name(i), k, k));
        }
      }
    }
    return triangles;
  }

  /** Takes for each matrix of {@code a} what overwrites a right-hand side with the solution. */
  private static NDArray each(
      String operation, NDArray a, NDArray b, IntFunction<Consumer<Matrix>> prepare) {
    NDArray sides = Checks.rightSide(operation, a, b);
    long[] ofA = Batches.leading(a, 2);
    long[] batch = Batches.broadcast(a, sides, 2);
    Stack x =
        Stack.copyOf(
            sides.broadcastTo(Shapes.join(batch, Shapes.length(a, -1), Shapes.length(sides, -1))),
            Numbers.isComplex(a) || Numbers.isComplex(b));
    int count = Flat.count(ofA);
    var solvers = IntStream.range(0, count).mapToObj(prepare).toList();
    int[] solverOf = NDArray.arange(count).reshape(ofA).broadcastTo(batch).toIntArray();
    for (int i = 0; i < x.count; i++) {
      solvers.get(solverOf[i]).accept(x.get(i));
    }
    return Numbers.narrow(b.rank() == 1 ? x.toArray().squeeze(-1) : x.toArray(), a, b);
  }
}
