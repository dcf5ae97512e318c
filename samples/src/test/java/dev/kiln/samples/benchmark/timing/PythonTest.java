package dev.kiln.samples.benchmark.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PythonTest {
  @Test
  void versionsCompareByNumber() {
    assertThat(Arrays.compare(Python.numbers("2.10.0rc1"), Python.numbers("2.4.6"))).isPositive();
  }
}
