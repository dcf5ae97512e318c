package dev.kiln.toolbox.plots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.NDArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CellsTest {
  @Test
  void blocksAreAveragedAndOneNanMarksItsBlock() {
    double[] values = IntStream.range(0, 16).asDoubleStream().toArray();
    values[15] = Double.NaN;

    double[] means = new Cells(NDArray.of(values, 4, 4), 2).values().toArray();

    assertThat(means).startsWith((0 + 1 + 4 + 5) / 4.0, 4.5, 10.5).hasSize(4);
    assertThat(means[3]).isNaN();
  }
}
