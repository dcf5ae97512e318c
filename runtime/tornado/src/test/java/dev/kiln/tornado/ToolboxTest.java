package dev.kiln.tornado;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.NDArray;
import dev.kiln.toolbox.Images;
import dev.kiln.toolbox.Signal;
import org.junit.jupiter.api.Test;

/** The toolbox's jar has no task classes, so its kernels run with those that this module has. */
class ToolboxTest {
  @Test
  void aConvolutionMultipliesPolynomials() {
    NDArray a = NDArray.of(new float[] {1, 2, 3});
    NDArray b = NDArray.of(new float[] {4, 5});
    assertThat(Samples.backend().run(() -> Signal.convolve(a, b)).toDoubleArray())
        .containsExactly(4, 13, 22, 15);
  }

  @Test
  void aDilationSpreadsEachPeakToItsNeighbours() {
    NDArray image = NDArray.of(new float[][] {{7, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 2}});
    NDArray mask = NDArray.of(new float[][] {{1, 1, 1}, {1, 1, 1}, {1, 1, 1}});
    assertThat(Samples.backend().run(() -> Images.dilate(image, mask)).toDoubleArray())
        .containsExactly(7, 7, 0, 0, 7, 7, 2, 2, 0, 0, 2, 2);
  }
}
