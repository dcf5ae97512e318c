package dev.kiln.toolbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Shapes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Seeded images, and the assertions that the tests of {@link Images} share. */
final class TestImages {
  /** Python that scales {@code a} so that white is 1, and imports {@code ndimage} as {@code N}. */
  static final String SCALED =
      """
      from scipy import ndimage as N
      a = a / np.iinfo(a.dtype).max if a.dtype.kind == 'u' else a.astype(float)
      """;

  private TestImages() {}

  static NDArray random(DType type, long... shape) {
    NDArray unit = NDArray.uniform(Arrays.hashCode(shape), 0, 1, DType.F64, shape);
    return switch (type) {
      case BOOL -> unit.gt(0.5);
      case U8 -> unit.mul(256).astype(type);
      case U16 -> unit.mul(65536).astype(type);
      default -> unit.astype(type);
    };
  }

  /** Every type of image, lone rows and columns, channels, and views that are not row-major. */
  static Stream<Named<NDArray>> assorted() {
    return Stream.of(
            random(DType.F64, 21, 37),
            random(DType.F32, 19, 70),
            random(DType.U8, 12, 17, 3),
            random(DType.U16, 9, 8, 2),
            random(DType.BOOL, 10, 11),
            random(DType.F32, 1, 1),
            random(DType.F64, 1, 9, 1),
            random(DType.F32, 7, 1),
            random(DType.F64, 4, 13, 11).permute(2, 1, 0).flip(0))
        .map(image -> Named.of(image.dtype() + " " + Shapes.describe(image.shape()), image));
  }

  /** Asserts that a result has the type and the precision that follow from its image. */
  static void assertComputed(NDArray image, NDArray actual, NDArray expected) {
    boolean doubles = image.dtype() == DType.F64;
    assertThat(actual.dtype()).isEqualTo(doubles ? DType.F64 : DType.F32);
    double scale = Math.max(1, expected.abs().max().getDouble());
    Closeness.assertWithin("result", actual, expected, scale * (doubles ? 1e-12 : 5e-6));
  }

  static void assertSame(NDArray actual, NDArray expected) {
    assertThat(List.of(actual.dtype(), Shapes.describe(actual.shape())))
        .isEqualTo(List.of(expected.dtype(), Shapes.describe(expected.shape())));
    assertThat(actual.toLongArray()).isEqualTo(expected.toLongArray());
    Closeness.assertWithin("result", actual, expected, 0);
  }
}
