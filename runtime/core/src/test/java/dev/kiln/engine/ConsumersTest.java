package dev.kiln.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.storage.Element;
import dev.kiln.storage.JavaArrays;
import dev.kiln.storage.Strided;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other CPUs and devices cut the matrix in ways that this machine's engine never does. */
class ConsumersTest {
  private static final int ROWS = 200;
  private static final int COLUMNS = 1100;

  @ParameterizedTest
  @CsvSource({"192, 1", "48, 8", "12, 24", "96, 64", "100, 100", "200, 512", "200, 1100"})
  void aProductHasTheSameBitsInBlocksOfAnyShape(int height, int width) {
    assertThat(product(height, width, true)).isEqualTo(product(1, COLUMNS, false));
  }

  @Test
  void theQuickExponentialIsWithinTwoUlp() {
    new SplittableRandom(1)
        .doubles(100_000, -20, 6.7)
        .map(power -> -Math.exp(power))
        .forEach(
            x ->
                assertThat(Math.abs(exp(x) - StrictMath.exp(x)) / Math.ulp(StrictMath.exp(x)))
                    .isLessThanOrEqualTo(2));
    assertThat(exp(Double.NEGATIVE_INFINITY)).isZero();
  }

  private static double exp(double x) {
    return Decay.ofThisThread().sumOfOthers(new double[] {0, x}, 0, 2, 0);
  }

  private static double[] product(int height, int width, boolean simd) {
    SplittableRandom random = new SplittableRandom(1);
    float[] matrix = new float[ROWS * COLUMNS];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = random.nextFloat();
    }
    Strided v =
        JavaArrays.fromFlat(Element.F32, Arrays.copyOf(matrix, COLUMNS), new long[] {COLUMNS, 1});
    double[] result = new double[ROWS];
    RowStates<double[]> totals =
        new RowStates<>(
            ROWS, COLUMNS, 1, 0, () -> new double[1], (total, row) -> result[(int) row] = total[0]);
    RowProducts products = new RowProducts(v, totals, ROWS, true);
    Consumer<Block> consumer = simd ? products::acceptWithVectors : products;
    for (int i = 0; i < ROWS; i += height) {
      for (int j = 0; j < COLUMNS; j += width) {
        int rows = Math.min(height, ROWS - i);
        int columns = Math.min(width, COLUMNS - j);
        float[] block = new float[rows * width];
        for (int row = 0; row < rows; row++) {
          System.arraycopy(matrix, (i + row) * COLUMNS + j, block, row * width, columns);
        }
        consumer.accept(new Block(i, rows, j, columns, block, width));
      }
    }
    assertThat(result).doesNotContain(0);
    return result;
  }
}
