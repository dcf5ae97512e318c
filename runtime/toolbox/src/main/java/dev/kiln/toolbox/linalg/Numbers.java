package dev.kiln.toolbox.linalg;

import dev.kiln.DType;
import dev.kiln.NDArray;

/** The rule for types: work is done in double precision, and rounded if all input is single. */
public final class Numbers {
  private Numbers() {}

  /** Returns whether an array is {@code C64} or {@code C128}. */
  public static boolean isComplex(NDArray a) {
    return a.dtype() == DType.C64 || a.dtype() == DType.C128;
  }

  /** Returns whether an array is {@code F32} or {@code C64}. */
  public static boolean isSingle(NDArray a) {
    return a.dtype() == DType.F32 || a.dtype() == DType.C64;
  }

  /** Returns an array as {@code F64} or {@code C128}, which is itself if it already is. */
  public static NDArray widen(NDArray a) {
    DType type = isComplex(a) ? DType.C128 : DType.F64;
    return a.dtype() == type ? a : a.astype(type);
  }

  /** Returns a row-major result, in single precision if all its inputs are. */
  public static NDArray narrow(NDArray result, NDArray... inputs) {
    for (NDArray input : inputs) {
      if (!isSingle(input)) {
        return result.isContiguous() ? result : result.copy();
      }
    }
    return result.astype(isComplex(result) ? DType.C64 : DType.F32);
  }
}
