package dev.kiln.toolbox;

import static dev.kiln.DType.F64;
import static dev.kiln.toolbox.Refusals.refused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.NDArray;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsrMatrixTest extends SeededArrays {
  private final NDArray values = NDArray.of(new double[] {1, 2, 3, 4});

  /** Out of order, with a place given twice and an empty row. */
  private final CsrMatrix loose = CsrMatrix.of(values, ints(2, 0, 2, 1), ints(0, 3, 3, 4), 3, 4);

  @ParameterizedTest
  @CsvSource({
    "F64, F64, 30, 20",
    "F32, F32, 4, 9",
    "I32, F64, 5, 5",
    "F64, C128, 6, 4",
    "C64, F32, 6, 4",
    "C128, C128, 6, 4",
    "F64, F64, 0, 3",
    "F64, F64, 3, 0"
  })
  void agreesWithSciPy(DType type, DType typeOfDense, int rows, int columns) {
    NDArray a = draw(type, rows + " " + columns).mul(draw(F64, rows + " " + columns).gt(0.5));
    CsrMatrix sparse = CsrMatrix.of(a);
    String parts = "\ns.data, s.indices, s.indptr, s.toarray()";
    agree("s = scipy.sparse.csr_array(a / 1)" + parts, parts(sparse), a);
    agree("s = scipy.sparse.csr_array(a.T / 1)" + parts, parts(sparse.transpose()), a);
    for (String shape : List.of("#", "# 3", "# 0", "2 3 # 5")) {
      NDArray right = draw(typeOfDense, shape.replace("#", "" + columns));
      agree("a @ b", sparse.matmul(right), a, right);
    }
    for (String shape : List.of("#", "3 #", "2 3 5 #")) {
      NDArray left = draw(typeOfDense, shape.replace("#", "" + rows));
      agree("b @ a", sparse.leftMatmul(left), a, left);
    }
  }

  private static List<NDArray> parts(CsrMatrix sparse) {
    return List.of(sparse.values(), sparse.columnIndices(), sparse.rowStarts(), sparse.toDense());
  }

  @Test
  void entriesInOnePlaceAddUpOnEveryBackEnd() {
    NDArray dense = matrix(3, 2, 0, 4, 0, 0, 0, 0, 0, 0, 4, 0, 0);
    Closeness.assertWithin("dense", loose.toDense(), dense, 0);
    for (Backend backend : Backend.available()) {
      assertThat(backend.run(() -> loose.matmul(values)).toDoubleArray()).containsExactly(14, 0, 8);
      Closeness.assertWithin(
          backend.name(), backend.run(() -> loose.matmul(NDArray.eye(F64, 4))), dense, 0);
    }
    assertThat(loose).hasToString("CsrMatrix (3 x 4, F64, 4 entries)");
  }

  @Test
  void sharesNoMemory() {
    values.fill(0);
    loose.values().fill(0);
    loose.rowStarts().fill(0);
    assertThat(loose.toDense().sum().getDouble()).isEqualTo(10);
  }

  @Test
  void faultyArraysAreRefusedAtTheirPlace() {
    NDArray columns = ints(0, 1, 2, 3);
    refused(
        () -> CsrMatrix.of(values, columns, ints(0, 4), 1, 3), "Element 3", "is 3", "3 columns");
    refused(() -> CsrMatrix.of(values, columns.neg(), ints(0, 4), 1, 4), "Element 1", "is -1");
    refused(() -> CsrMatrix.of(values, columns, ints(0, 5, 4), 2, 4), "element 2 is 4, after 5");
    refused(() -> CsrMatrix.of(values, columns, ints(1, 5), 1, 4), "runs from 1 to 5");
    refused(() -> CsrMatrix.of(values, columns, ints(0, 4), 2, 4), "rowStarts", "3 elements");
    refused(() -> CsrMatrix.of(values, ints(0), ints(0, 4), 1, 4), "columnIndices", "4 elements");
    refused(() -> CsrMatrix.of(values, values, ints(0, 4), 1, 5), "integers, not F64");
    refused(() -> CsrMatrix.of(values, columns, ints(0, 4), 1, -4), "1 x -4");
    refused(() -> CsrMatrix.of(values), "two axes");
    refused(() -> loose.matmul(ints(1, 2, 3)), "3 x 4 and [3]");
    refused(() -> loose.leftMatmul(values), "[4] and 3 x 4");
  }

  private static NDArray ints(int... values) {
    return NDArray.of(values);
  }
}
