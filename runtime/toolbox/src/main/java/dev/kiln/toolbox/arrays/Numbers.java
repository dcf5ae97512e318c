package dev.kiln.toolbox.arrays;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.util.OptionalInt;

/** The kinds of element type, and the conversions between them. */
public final class Numbers {
  private Numbers() {}

  /** Returns whether an array is {@code C64} or {@code C128}. */
  public static boolean isComplex(NDArray a) {
    return isComplex(a.dtype());
  }

  /** Returns whether a type is {@code C64} or {@code C128}. */
  public static boolean isComplex(DType type) {
    return type == DType.C64 || type == DType.C128;
  }

  /** Returns whether a type is an integer or {@code BOOL}. */
  public static boolean isInteger(DType type) {
    return type != DType.F32 && type != DType.F64 && !isComplex(type);
  }

  /** Returns whether an array is {@code F32} or {@code C64}. */
  public static boolean isSingle(NDArray a) {
    return a.dtype() == DType.F32 || a.dtype() == DType.C64;
  }

  /** Returns the value of white in an image of a type, if that has a known range. */
  public static OptionalInt white(DType type) {
    return switch (type) {
      case BOOL, F32, F64 -> OptionalInt.of(1);
      case U8 -> OptionalInt.of(0xff);
      case U16 -> OptionalInt.of(0xffff);
      default -> OptionalInt.empty();
    };
  }

  /** Returns the array itself if it has that type, and otherwise a converted copy. */
  public static NDArray as(NDArray a, DType type) {
    return a.dtype() == type ? a : a.astype(type);
  }

  /** Returns an array as {@code F64} or {@code C128}, which is itself if it already is. */
  public static NDArray widen(NDArray a) {
    return as(a, isComplex(a) ? DType.C128 : DType.F64);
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
