package dev.kiln.conformance;

import static dev.kiln.DType.F32;
import static dev.kiln.DType.F64;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.NDArray;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Array operations on enough elements for vector loops, bands and several threads. */
@ExtendWith(Backends.class)
class LongArraysTest {
  @ParameterizedTest
  @CsvSource({
    "F32, 301, 263",
    "F64, 301, 263",
    "F32, 9, 8301",
    "F64, 5001, 3",
    "F32, 3, 700",
  })
  void rowsAndColumnsReduceAsPlainLoopsDoInEitherLayout(DType type, int rows, int columns) {
    // The slice gives the view an offset.
    NDArray matrix = random(type, rows + 1, columns).slice(0, 1, rows + 1, 1);
    for (int axis : new int[] {0, 1}) {
      double[] flat = (axis == 0 ? matrix.transpose() : matrix).toDoubleArray();
      int length = axis == 0 ? rows : columns;
      List<double[]> lines =
          IntStream.range(0, flat.length / length)
              .mapToObj(i -> Arrays.copyOfRange(flat, i * length, (i + 1) * length))
              .toList();
      double[] sums = agreed(() -> matrix.sum(axis));
      for (NDArray a : List.of(matrix, byColumns(matrix))) {
        assertThat(agreed(() -> a.sum(axis))).isEqualTo(sums);
        double[] least = agreed(() -> a.min(axis));
        double[] most = agreed(() -> a.max(axis));
        double[] whereLeast = agreed(() -> a.argmin(axis));
        double[] whereMost = agreed(() -> a.argmax(axis));
        for (int i = 0; i < lines.size(); i++) {
          double[] line = lines.get(i);
          double sum = Arrays.stream(line).sum();
          double min = Arrays.stream(line).min().orElseThrow();
          double max = Arrays.stream(line).max().orElseThrow();
          assertThat(Math.abs(sums[i] - sum)).isLessThan(type == F32 ? 1e-4 : 1e-11);
          assertThat(new double[] {least[i], most[i], whereLeast[i], whereMost[i]})
              .isEqualTo(new double[] {min, max, first(line, min), first(line, max)});
        }
      }
    }
  }

  @Test
  void zerosKeepTheirSignAndEveryNanIsTheSame() {
    NDArray a = NDArray.full(F64, -0.0, 40, 50);
    a.setDouble(0, 7, 1);
    a.setDouble(Double.longBitsToDouble(-1), 9, 2);
    double nan = Double.NaN;
    assertThat(bits(Arrays.copyOf(agreed(() -> a.sum(0)), 3))).isEqualTo(bits(-0.0, 0, nan));
    assertThat(bits(Arrays.copyOf(agreed(() -> a.min(0)), 3))).isEqualTo(bits(-0.0, -0.0, nan));
    assertThat(bits(Arrays.copyOf(agreed(() -> a.max(0)), 3))).isEqualTo(bits(-0.0, 0, nan));
    assertThat(agreed(() -> a.argmax(0))).startsWith(0, 0, 9);
  }

  @ParameterizedTest
  @CsvSource({"F32", "F64", "I16", "U64"})
  void theFirstExtremeOfAVeryLongLineIsFound(DType type) {
    NDArray a = NDArray.full(type, 5, 600_000);
    for (long at : new long[] {270_001, 599_999}) {
      a.setLong(9, at);
      a.setLong(1, at - 7);
    }
    assertThat(agreed(a::argmax)).containsExactly(270_001);
    assertThat(agreed(a::argmin)).containsExactly(269_994);
    assertThat(agreed(a.flip(0)::argmin)).containsExactly(7);
    if (type == F32 || type == F64) {
      a.setDouble(Double.NaN, 555_555);
      a.setDouble(Double.NaN, 555_560);
      assertThat(agreed(a::argmax)).containsExactly(555_555);
      assertThat(agreed(a::argmin)).containsExactly(555_555);
    }
  }

  @ParameterizedTest
  @CsvSource({"F32", "F64"})
  void aTransposedArrayIsCopiedComparedAndChangedInPlace(DType type) {
    NDArray rows = random(type, 2, 150, 1003);
    double[] values = rows.toDoubleArray();
    NDArray turned = rows.permute(0, 2, 1).copy().permute(0, 2, 1);
    assertThat(turned.copy().toDoubleArray()).isEqualTo(values);
    assertThat(agreed(() -> turned.gt(0)))
        .isEqualTo(Arrays.stream(values).map(v -> v > 0 ? 1 : 0).toArray());
    turned.inPlace().mul(2);
    assertThat(turned.toDoubleArray()).isEqualTo(Arrays.stream(values).map(v -> 2 * v).toArray());
  }

  @Test
  void bytesWrapAndTruthStaysZeroOrOne() {
    NDArray bytes = NDArray.arange(3001).astype(DType.U8).slice(0, 1, 3001, 1);
    assertThat(agreed(() -> bytes.add(200)))
        .isEqualTo(IntStream.range(1, 3001).mapToDouble(i -> (i + 200) % 256).toArray());
    NDArray mask = bytes.gt(9);
    assertThat(mask.add(mask).segment().mismatch(mask.segment())).isEqualTo(-1);
  }

  @Test
  void aHistogramCountsAlikeBetweenEvenAndUnevenEdges() {
    NDArray bytes = NDArray.arange(256 * 1000).astype(DType.U8);
    assertThat(bytes.histogram(5, 0, 255).counts().toLongArray())
        .containsExactly(51_000, 51_000, 51_000, 51_000, 52_000);
    assertThat(bytes.histogram(NDArray.of(new int[] {1, 2, 2, 9, 200, 200})).counts().toLongArray())
        .containsExactly(1000, 0, 7000, 191_000, 1000);
  }

  private static NDArray random(DType type, long... shape) {
    long count = Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    return NDArray.of(new SplittableRandom(1).doubles(count, -1, 1).toArray(), shape).astype(type);
  }

  private static NDArray byColumns(NDArray matrix) {
    return matrix.transpose().copy().transpose();
  }

  private static int first(double[] line, double value) {
    return IntStream.range(0, line.length).filter(i -> line[i] == value).findFirst().orElseThrow();
  }

  /** The elements, which have the same bits on one thread of java and on all threads of simd. */
  private static double[] agreed(Supplier<NDArray> call) {
    double[] plain =
        Backends.with("kiln.threads", "1", () -> Backend.named("java").run(call)).toDoubleArray();
    assertThat(bits(Backend.named("simd").run(call).toDoubleArray())).isEqualTo(bits(plain));
    return plain;
  }

  private static long[] bits(double... values) {
    return Arrays.stream(values).mapToLong(Double::doubleToRawLongBits).toArray();
  }
}
