package dev.kiln.samples.guard;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.MapKernel;
import dev.kiln.NDArray;
import dev.kiln.PairKernel;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * A kernel in one type, and how to call it.
 *
 * @param isLoop whether it is a loop kernel, which need not have vector code at all
 * @param resultBytes what a call must allocate for each item, because it cannot be given an output
 */
record Subject(String name, boolean isLoop, int resultBytes, Calls calls) {
  /** Makes calls of a chosen size. */
  interface Calls {
    /** A call for that many pairs, elements or iterations. Only pairs have rows and features. */
    Runnable of(int items, int rows, int features);
  }

  /** Takes the kernel for each number of features, and the number that it takes instead. */
  static Subject pair(
      String name, DType dtype, IntFunction<PairKernel> kernels, IntUnaryOperator taken) {
    return new Subject(
        name + " in " + dtype,
        false,
        0,
        (items, rows, features) -> {
          PairKernel kernel = kernels.apply(features);
          NDArray x = NDArray.uniform(1, 0, 1, dtype, rows, taken.applyAsInt(features));
          NDArray y = NDArray.uniform(2, 0, 1, dtype, items / rows, taken.applyAsInt(features));
          NDArray out = NDArray.zeros(dtype, rows, items / rows);
          return () -> kernel.matrixInto(out, x, y);
        });
  }

  /** One of {@link NDArray}'s own element-wise functions. */
  static Subject function(String name, DType dtype, UnaryOperator<NDArray> function) {
    return new Subject(
        name + " in " + dtype,
        false,
        dtype == DType.F32 ? Float.BYTES : Double.BYTES,
        (items, _, _) -> {
          NDArray input = NDArray.uniform(1, 0.25, 1, dtype, items);
          return () -> {
            var _ = function.apply(input);
          };
        });
  }

  static Subject map(String name, DType dtype, MapKernel kernel, int arity) {
    return new Subject(
        name + " in " + dtype,
        false,
        0,
        (items, _, _) -> {
          NDArray[] inputs = new NDArray[arity];
          Arrays.setAll(inputs, i -> NDArray.uniform(i, 0.25, 1, dtype, items));
          NDArray out = Backend.named("java").run(() -> kernel.apply(inputs));
          return () -> kernel.applyInto(out, inputs);
        });
  }
}
