package dev.kiln;

import dev.kiln.engine.MapEngine;
import dev.kiln.engine.Place;
import dev.kiln.spi.MapCode;
import dev.kiln.spi.Origin;
import dev.kiln.storage.Element;
import dev.kiln.storage.Strided;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A compiled function of scalars, with the values of its {@code @Param} parameters, to apply to
 * each element of arrays. The generated class {@code FooKernels} makes one for each such
 * {@code @Kernel} method of {@code Foo}.
 *
 * <p>It takes an array for each other parameter, in any layout, and broadcasts them as NumPy does.
 * A kernel written in {@code double} computes in {@code F32} when the input of all its {@code
 * double} parameters is {@code F32}, and otherwise in {@code F64}. An array of rank 0 counts like
 * any other: {@code NDArray.scalar(2.0)} brings {@code F64}, and {@code NDArray.scalar(2f)} does
 * not. A parameter of another type takes only input that converts to it without loss. A kernel with
 * several integer {@code types} computes in the narrowest that holds its input.
 *
 * <p>It is immutable, and may be called from many threads at once. Wrong shapes and types throw
 * {@link IllegalArgumentException}. If the method would throw for some elements, the call throws
 * the exception of the first in row-major order. If the calling thread is interrupted, the call
 * throws {@link java.util.concurrent.CancellationException} and leaves the interrupt status set.
 *
 * <p>Its serial form holds the generated class's name, the parameters, and the back end given to
 * {@link #on}. The reader needs that class.
 */
public final class MapKernel implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient Recipe recipe;
  private final transient String name;
  private final transient MapVersions versions;
  private final transient @Nullable Backend backend;

  private MapKernel(Recipe recipe, MapVersions versions, @Nullable Backend backend) {
    this.recipe = recipe;
    this.name = recipe.name();
    this.versions = versions;
    this.backend = backend;
  }

  /**
   * Wraps generated code. Only generated code calls this.
   *
   * @hidden
   */
  public static MapKernel of(Origin origin, MapCode... versions) {
    return new MapKernel(
        new Recipe(origin, null), new MapVersions(origin.method(), List.of(versions)), null);
  }

  /** Returns this kernel on the given back end. */
  public MapKernel on(Backend backend) {
    return new MapKernel(recipe, versions, Objects.requireNonNull(backend));
  }

  /**
   * Returns the derivative of this kernel with respect to a parameter, at the values that this
   * kernel was made with. It keeps this kernel's back end.
   *
   * @throws IllegalArgumentException unless the method has {@code @Kernel(gradients = true)} and a
   *     {@code float} or {@code double} {@code @Param} of that name
   */
  public MapKernel gradient(String parameter) {
    Recipe gradient = recipe.gradient(parameter);
    return new MapKernel(
        gradient, new MapVersions(gradient.name(), gradient.gradientCode(MapCode.class)), backend);
  }

  /** Returns a new row-major array with the kernel's value for each element of the inputs. */
  public NDArray apply(NDArray... inputs) {
    Strided[] arrays = MapArguments.unwrap(inputs);
    MapEngine engine = versions.choose(arrays);
    Place place = place(engine);
    long[] shape = MapArguments.commonShape(arrays);
    Strided out = Strided.allocate(engine.result(), shape);
    engine.apply(out, arrays, place);
    return new NDArray(out);
  }

  /**
   * Writes {@link #apply} to {@code out}, and returns that. It may be any view to whose shape the
   * inputs broadcast, and whose type holds the result without loss. It may be one of the inputs, or
   * overlap them in any way: the result is as if all input were read first.
   */
  public NDArray applyInto(NDArray out, NDArray... inputs) {
    Strided target = Objects.requireNonNull(out, "The output array is null.").data();
    Strided[] arrays = MapArguments.unwrap(inputs);
    MapEngine engine = versions.choose(arrays);
    Place place = place(engine);
    MapArguments.checkOutput(target, engine.result(), MapArguments.commonShape(arrays));
    engine.apply(target, MapArguments.safeFrom(target, arrays), place);
    return out;
  }

  /**
   * Reduces all the values of {@link #apply} to an array of rank 0. They are reduced as they are
   * computed, so the memory used does not grow with their number.
   */
  public NDArray reduce(Reduction reduction, NDArray... inputs) {
    Objects.requireNonNull(reduction, "The reduction is null.");
    Strided[] arrays = MapArguments.unwrap(inputs);
    MapEngine engine = versions.choose(arrays);
    long[] shape = MapArguments.commonShape(arrays);
    return new NDArray(engine.reduce(reduction.fold(), shape, arrays, place(engine)));
  }

  @Override
  public String toString() {
    return "MapKernel " + name;
  }

  /** The code that computes in that type, for {@link NDArray}'s own operations. */
  MapEngine computingIn(Element type) {
    return versions.computingIn(type);
  }

  private Place place(MapEngine engine) {
    return (backend != null ? backend : Backend.chosen()).place(name, engine.code().hasSimd());
  }

  private Object writeReplace() {
    return recipe.serialForm(backend);
  }

  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw new InvalidObjectException("A kernel is read only from its serial form.");
  }
}
