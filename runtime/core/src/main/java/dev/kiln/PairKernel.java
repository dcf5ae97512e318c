package dev.kiln;

import dev.kiln.engine.MatrixFree;
import dev.kiln.engine.PairEngine;
import dev.kiln.engine.Primitives;
import dev.kiln.formats.MappedNpy;
import dev.kiln.spi.Origin;
import dev.kiln.spi.PairCode;
import dev.kiln.storage.Element;
import dev.kiln.storage.Strided;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A compiled function {@code k(x, y)} of two points, with the values of its parameters. The
 * generated class {@code FooKernels} makes one for each such {@code @Kernel} method of {@code Foo}.
 *
 * <p>Points are the rows of an array, in any layout. A kernel written in {@code double} computes in
 * {@code F32} when all its input is {@code F32}, and otherwise in {@code F64}.
 *
 * <p>It is immutable, and may be called from many threads at once. Wrong shapes and types throw
 * {@link IllegalArgumentException}. If the method would throw for some pairs, the call throws the
 * exception of the first in row-major order. If the calling thread is interrupted, the call throws
 * {@link java.util.concurrent.CancellationException} and leaves the interrupt status set.
 *
 * <p>Its serial form holds the generated class's name, the parameters, and the back end given to
 * {@link #on}, but no progress listener. The reader needs that class.
 */
public final class PairKernel implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient Recipe recipe;
  private final transient String name;
  private final transient boolean symmetric;
  private final transient List<PairCode> versions;
  private final transient @Nullable Backend backend;
  private final transient DoubleConsumer progress;

  private PairKernel(
      Recipe recipe,
      boolean symmetric,
      List<PairCode> versions,
      @Nullable Backend backend,
      DoubleConsumer progress) {
    this.recipe = recipe;
    this.name = recipe.name();
    this.symmetric = symmetric;
    this.versions = versions;
    this.backend = backend;
    this.progress = progress;
  }

  /**
   * Wraps generated code. Only generated code calls this.
   *
   * @hidden
   */
  public static PairKernel of(Origin origin, boolean symmetric, PairCode... versions) {
    return new PairKernel(new Recipe(origin, null), symmetric, List.of(versions), null, _ -> {});
  }

  /** Returns this kernel on the given back end. */
  public PairKernel on(Backend backend) {
    return new PairKernel(recipe, symmetric, versions, Objects.requireNonNull(backend), progress);
  }

  /**
   * Returns this kernel with a listener, which is told the fraction done on the calling thread, and
   * 1 at the end. An exception from it ends the call.
   */
  public PairKernel withProgress(DoubleConsumer listener) {
    return new PairKernel(recipe, symmetric, versions, backend, Objects.requireNonNull(listener));
  }

  /**
   * Returns the derivative of this kernel with respect to a parameter, at the values that this
   * kernel was made with. It keeps this kernel's back end and listener.
   *
   * @throws IllegalArgumentException unless the method has {@code @Kernel(gradients = true)} and a
   *     {@code float} or {@code double} parameter of that name
   */
  public PairKernel gradient(String parameter) {
    Recipe gradient = recipe.gradient(parameter);
    return new PairKernel(
        gradient, symmetric, gradient.gradientCode(PairCode.class), backend, progress);
  }

  /** Returns {@code K[i][j] = k(x[i], x[j])}. A symmetric kernel computes one triangle. */
  public NDArray matrix(NDArray x) {
    return matrix(null, x.data(), x.data(), symmetric);
  }

  /** Returns {@code K[i][j] = k(x[i], y[j])}. */
  public NDArray matrix(NDArray x, NDArray y) {
    return matrix(null, x.data(), y.data(), false);
  }

  /** Like {@link #matrix(NDArray)}, in {@code F64}. */
  public NDArray matrix(double[][] x) {
    return matrix(NDArray.of(x));
  }

  /** Like {@link #matrix(NDArray)}, in {@code F32}. */
  public NDArray matrix(float[][] x) {
    return matrix(NDArray.of(x));
  }

  /** Like {@link #matrix(NDArray, NDArray)}, in {@code F64}. */
  public NDArray matrix(double[][] x, double[][] y) {
    return matrix(NDArray.of(x), NDArray.of(y));
  }

  /** Like {@link #matrix(NDArray, NDArray)}, in {@code F32}. */
  public NDArray matrix(float[][] x, float[][] y) {
    return matrix(NDArray.of(x), NDArray.of(y));
  }

  /** Writes {@link #matrix(NDArray)} to {@code out}, and returns that. */
  public NDArray matrixInto(NDArray out, NDArray x) {
    return matrix(Objects.requireNonNull(out), x.data(), x.data(), symmetric);
  }

  /**
   * Writes {@link #matrix(NDArray, NDArray)} to {@code out}, and returns that. It may be any view
   * whose type holds the result without loss, and that shares no memory with the points.
   */
  public NDArray matrixInto(NDArray out, NDArray x, NDArray y) {
    return matrix(Objects.requireNonNull(out), x.data(), y.data(), false);
  }

  /** Like {@link #matrixToFile(Path, NDArray, NDArray)}, for {@code x} with itself. */
  public NDArray matrixToFile(Path file, NDArray x) {
    // Mirroring would return to each page many times, where both triangles go from front to back.
    return matrixToFile(file, x, x);
  }

  /**
   * Computes {@link #matrix(NDArray, NDArray)} straight into a {@code .npy} file, which may be
   * larger than memory, and returns it as {@link NDArray#loadMapped} does. If that fails, the old
   * file is left as it was.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written; at once if the disk has no
   *     room for it
   */
  public NDArray matrixToFile(Path file, NDArray x, NDArray y) {
    PairEngine engine = engine(true, x.data(), y.data());
    long[] shape = {x.data().size(0), y.data().size(0)};
    MappedNpy.write(file, result(engine), shape, out -> engine.matrix(out, x.data(), y.data()));
    return NDArray.loadMapped(file);
  }

  /** Returns {@code k(x[i], x[i])} for each point, as an array with one axis. */
  public NDArray diagonal(NDArray x) {
    PairEngine engine = engine(false, x.data(), x.data());
    Strided out = Strided.allocate(result(engine), x.data().size(0));
    engine.diagonal(out, x.data());
    return new NDArray(out);
  }

  /** Like {@link #diagonal(NDArray)}, in {@code F64}. */
  public NDArray diagonal(double[][] x) {
    return diagonal(NDArray.of(x));
  }

  /** Like {@link #diagonal(NDArray)}, in {@code F32}. */
  public NDArray diagonal(float[][] x) {
    return diagonal(NDArray.of(x));
  }

  /**
   * Returns {@code matrix(x, y)} times {@code v}, without storing the matrix. {@code v} has an
   * element or a row for each point of {@code y}, and the result has one for each point of {@code
   * x}. It is {@code F32} if the kernel's values and {@code v} both are, and otherwise {@code F64}.
   * Long sums are carried in {@code double}, so their error does not grow with their length.
   */
  public NDArray times(NDArray x, NDArray y, NDArray v) {
    MatrixFree matrix = unstored(x, y, v.data());
    PairArguments.checkFactor(v.data(), y.data());
    return v.rank() == 1
        ? new NDArray(matrix.times(v.reshape(v.size(), 1).data())).reshape(x.data().size(0))
        : new NDArray(matrix.times(v.data()));
  }

  /** Returns one value for each row of {@code matrix(x, y)}, without storing the matrix. */
  public NDArray reduce(NDArray x, NDArray y, Reduction reduction) {
    return new NDArray(unstored(x, y).reduce(reduction.fold()));
  }

  /**
   * Returns the {@code k} smallest entries of each row of {@code matrix(x, y)}, smallest first,
   * without storing the matrix. Equal values come in the order of {@code y}, and NaN comes after
   * every number. A point that is in both arrays may be its own neighbour.
   *
   * @throws IllegalArgumentException if {@code k} is negative, or {@code y} has fewer points
   */
  public Neighbors smallest(NDArray x, NDArray y, int k) {
    return smallest(x, y, k, false);
  }

  /**
   * Like {@link #smallest(NDArray, NDArray, int)}. With {@code nanFirst}, NaN comes before every
   * number, so a row that has one shows it.
   */
  public Neighbors smallest(NDArray x, NDArray y, int k, boolean nanFirst) {
    return select(x, y, k, false, nanFirst);
  }

  /**
   * Like {@link #smallest(NDArray, NDArray, int)}, for the largest entries, largest first. NaN
   * still comes last.
   */
  public Neighbors largest(NDArray x, NDArray y, int k) {
    return largest(x, y, k, false);
  }

  /** Like {@link #smallest(NDArray, NDArray, int, boolean)}, for the largest entries. */
  public Neighbors largest(NDArray x, NDArray y, int k, boolean nanFirst) {
    return select(x, y, k, true, nanFirst);
  }

  /**
   * Shows every entry of {@code matrix(x, y)} to a callback, once, without storing the matrix. The
   * callback runs on several threads at once, and the tiles' shapes and order vary from call to
   * call. An exception from it ends the call.
   */
  public void forEachTile(NDArray x, NDArray y, Consumer<MatrixTile> callback) {
    Objects.requireNonNull(callback);
    unstored(x, y)
        .visit(
            (row, rows, column, columns, values, stride) ->
                callback.accept(new MatrixTile(row, rows, column, columns, values, stride)));
  }

  @Override
  public String toString() {
    return "PairKernel " + name;
  }

  private NDArray matrix(@Nullable NDArray given, Strided x, Strided y, boolean mirrors) {
    PairEngine engine = engine(true, x, y);
    NDArray out =
        given != null ? given : new NDArray(Strided.allocate(result(engine), x.size(0), y.size(0)));
    PairArguments.checkOutput(out.data(), result(engine), x, y);
    if (mirrors) {
      engine.symmetricMatrix(out.data(), x);
    } else {
      engine.matrix(out.data(), x, y);
    }
    return out;
  }

  private Neighbors select(NDArray x, NDArray y, int k, boolean largest, boolean nanFirst) {
    MatrixFree matrix = unstored(x, y);
    PairArguments.checkNeighbors(k, y.data());
    MatrixFree.Selected best = matrix.select(k, largest, nanFirst);
    return new Neighbors(new NDArray(best.indices()), new NDArray(best.values()));
  }

  private MatrixFree unstored(NDArray x, NDArray y, Strided... others) {
    return new MatrixFree(engine(true, x.data(), y.data(), others), x.data(), y.data());
  }

  private PairEngine engine(boolean allPairs, Strided x, Strided y, Strided... others) {
    PairArguments.checkPoints(x, y);
    PairCode code = PairArguments.code(name, versions, x, y, others);
    Backend chosen = backend != null ? backend : Backend.chosen();
    double work = allPairs ? (double) x.size(0) * (double) y.size() : 0;
    return new PairEngine(chosen.place(name, code, work), code, progress);
  }

  private static Element result(PairEngine engine) {
    return Primitives.element(engine.code().result());
  }

  private Object writeReplace() {
    return recipe.serialForm(backend);
  }

  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw new InvalidObjectException("A kernel is read only from its serial form.");
  }
}
