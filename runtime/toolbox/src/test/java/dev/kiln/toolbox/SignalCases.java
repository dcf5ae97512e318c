package dev.kiln.toolbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Numbers;

/** Input and checks that the tests of signals share. */
final class SignalCases {
  private SignalCases() {}

  /** Integers cover the whole range of their type. */
  static NDArray random(long seed, DType type, long... shape) {
    if (Numbers.isComplex(type)) {
      return NDArray.complex(random(seed, DType.F64, shape), random(~seed, DType.F64, shape))
          .astype(type);
    }
    NDArray unit = NDArray.uniform(seed, -1, 1, DType.F64, shape);
    if (type == DType.BOOL) {
      return unit.gt(0.2);
    }
    return (Numbers.isInteger(type) ? unit.mul(0x1p53).astype(DType.I64).mul(1021) : unit)
        .astype(type);
  }

  /** Asserts the same type and shape, equal integers, and other numbers equal but for rounding. */
  static void assertAgrees(String what, NDArray actual, NDArray expected) {
    DType type = expected.dtype();
    assertThat(actual.dtype()).as(what).isEqualTo(type);
    if (Numbers.isInteger(type)) {
      assertThat(actual.shape()).as(what).isEqualTo(expected.shape());
      assertThat(actual.toLongArray()).as(what).isEqualTo(expected.toLongArray());
    } else {
      Closeness.assertClose(
          what, actual, expected, type == DType.F32 || type == DType.C64 ? 5e-6 : 1e-12);
    }
  }

  /** Runs checks on a back end, or skips the test if that is absent. */
  static void on(String backend, Runnable checks) {
    assumeTrue(
        Backend.available().stream().anyMatch(b -> b.name().startsWith(backend)),
        backend + " is not available");
    // Otherwise such short work would never reach the vector code.
    String before = System.setProperty("kiln.warmup", "false");
    try {
      Backend.named(backend).run(checks);
    } finally {
      if (before == null) {
        System.clearProperty("kiln.warmup");
      } else {
        System.setProperty("kiln.warmup", before);
      }
    }
  }

  /** The name in {@code scipy.ndimage} of a border that keeps the size. */
  static String ndimageMode(Border border) {
    return switch (border) {
      case FULL, VALID, SAME -> "constant";
      case EDGE -> "nearest";
      case REFLECT -> "mirror";
      case SYMMETRIC -> "reflect";
      case WRAP -> "wrap";
    };
  }
}
