package dev.kiln.samples.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MachineTest {
  @Test
  void theCpuIsNamedWithItsGenerationAndItsWidestVectors() {
    List<String> lines =
        List.of(
            "cpu family\t: 23",
            "model\t\t: 1",
            "model name\t: AMD EPYC",
            "cpu MHz\t\t: 1996.249",
            "flags\t\t: fma avx hypervisor avx2",
            "");

    assertThat(Machine.cpu(lines, 2))
        .isEqualTo("AMD EPYC, family 23 model 1, 2 virtual cores, 2.0 GHz, AVX2");
  }

  @Test
  void withoutLinuxsListThereIsStillTheArchitecture() {
    assertThat(Machine.cpu(List.of(), 1)).isEqualTo(System.getProperty("os.arch") + ", 1 core");
  }
}
