package dev.kiln.toolbox.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
  @ParameterizedTest
  @CsvSource({
    "0, 1, false, 0.0 0.2 0.4 0.6 0.8 1.0",
    "25, -12, false, -10 0 10 20",
    "0.99999, 1, false, 0.999990 0.999992 0.999994 0.999996 0.999998 1.000000",
    "0, 2e12, false, 0 5e11 1e12 1.5e12 2e12",
    "1700000000, 1700000030, false, 1700000000 1700000010 1700000020 1700000030",
    "-1.7e308, 1.7e308, false, -1e308 0 1e308",
    "0.01, 100, true, 10⁻² 10⁻¹ 10⁰ 10¹ 10²",
    "1e-20, 1e20, true, 10⁻²⁰ 10⁻¹⁰ 10⁰ 10¹⁰ 10²⁰",
    "1.5, 60, true, 2 5 10 20 50",
    "3, 7, true, 3 4 5 6 7"
  })
  void labelsAreRoundAndHaveTheDigitsToDiffer(
      double from, double to, boolean log, String expected) {
    assertThat(
            Ticks.along(new Scale(from, to, log, false), 5).stream()
                .map(Ticks.Tick::label)
                .filter(label -> !label.isEmpty())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }
}
