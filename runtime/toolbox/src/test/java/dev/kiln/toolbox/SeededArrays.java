package dev.kiln.toolbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.util.Arrays;
import java.util.List;

/** What the tests of linear algebra and statistics share. */
abstract class SeededArrays {
  private long seed;

  /** Normal numbers in a shape such as {@code "2 3"}, as a reversed, column-major view. */
  NDArray draw(DType type, String shape) {
    long[] sizes = Arrays.stream(shape.split(" ", -1)).mapToLong(Long::parseLong).toArray();
    double spread = type == DType.I32 ? 10 : 1;
    NDArray values =
        NDArray.complex(
            NDArray.normal(++seed, 0, spread, DType.F64, sizes),
            NDArray.normal(++seed, 0, spread, DType.F64, sizes));
    return values.transpose().astype(type).transpose().flip(0);
  }

  static NDArray matrix(int rows, double... values) {
    return NDArray.of(values).reshape(rows, -1);
  }

  static void agree(String python, NDArray actual, NDArray... arguments) {
    agree(python, List.of(actual), arguments);
  }

  /** Asserts that results have the types, shapes and values that Python gives. */
  static void agree(String python, List<NDArray> actual, NDArray... arguments) {
    List<NDArray> expected = SciPy.evalAll(python, arguments);
    assertThat(actual).as(python).hasSameSizeAs(expected);
    boolean single =
        Arrays.stream(arguments).anyMatch(a -> a.dtype() == DType.F32 || a.dtype() == DType.C64);
    for (int i = 0; i < actual.size(); i++) {
      String what = python + ", result " + i;
      assertThat(actual.get(i).dtype()).as(what).isEqualTo(expected.get(i).dtype());
      Closeness.assertClose(what, actual.get(i), expected.get(i), single ? 1e-5 : 1e-11);
    }
  }
}
