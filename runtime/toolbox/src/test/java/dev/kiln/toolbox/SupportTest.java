package dev.kiln.toolbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiln.NDArray;
import org.junit.jupiter.api.Test;

/** The other tests prove nothing unless their helpers can fail. */
class SupportTest {
  @Test
  void pythonAnswersAndReportsItsErrors() {
    NDArray x = NDArray.of(new double[] {1, 2});
    assertThat(SciPy.evalAll("y = scipy.special.factorial(a + 2)\ny, y.sum()", x))
        .extracting(NDArray::toDoubleArray)
        .containsExactly(new double[] {6, 24}, new double[] {30});
    assertThatThrownBy(() -> SciPy.eval("unknown")).hasMessageContaining("NameError");
  }

  @Test
  void aNanOrAnImaginaryPartIsADifference() {
    NDArray one = NDArray.scalar(1.0);
    assertThatThrownBy(() -> Closeness.assertClose("x", NDArray.scalar(Double.NaN), one, 0.1))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> Closeness.assertClose("x", NDArray.complex(one, one), one, 0.1))
        .hasMessageContaining("imaginary");
  }
}
