package dev.kiln.samples.guard;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.MapKernel;
import dev.kiln.NDArray;
import dev.kiln.PairKernel;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * A kernel in one type, and how to call it without allocating a result.
 *
 * @param isLoop whether it is a loop kernel, which need not have vector code at all
 */
record Subject(String name, boolean isLoop, Calls calls) {
  /** Makes calls of a chosen size. */
  interface Calls {
    /** A call for that many pairs, elements or iterations. Only pairs have features. */
    Runnable of(int items, int features);
  }

  private static final int COLUMNS = 128;

  /** Takes the kernel for each number of features, and the number that it takes instead. */
  static Subject pair(String name, DType dtype, IntFunction<PairKernel> kernels, IntUnaryOperator taken) {
    return new Subject(
        name + " in " + dtype,
        false,
        (items, features) -> {
          PairKernel kernel = kernels.apply(features);
          NDArray x = NDArray.uniform(1, 0, 1, dtype, items / COLUMNS, taken.applyAsInt(features));
          NDArray y = NDArray.uniform(2, 0, 1, dtype, COLUMNS, taken.applyAsInt(features));
          NDArray out = NDArray.zeros(dtype, items / COLUMNS, COLUMNS);
          return () -> kernel.matrixInto(out, x, y);
        });
  }

  static Subject map(String name, DType dtype, MapKernel kernel, int arity) {
    return new Subject(
        name + " in " + dtype,
        false,
        (items, _) -> {
          NDArray[] inputs = new NDArray[arity];
          Arrays.setAll(inputs, i -> NDArray.uniform(i, 0.25, 1, dtype, items));
          NDArray out = Backend.named("java").run(() -> kernel.apply(inputs));
          return () -> kernel.applyInto(out, inputs);
        });
  }
}
