package example.app;

import dev.kiln.PairKernel;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import example.helpers.Gap;
import example.helpers.Sums;
import lombok.Builder;
import lombok.Value;
import lombok.val;

/** Lombok rewrites the very class that Kiln reads. */
@Value
@Builder
class Model {
  double scale;

  @Kernel(symmetric = true)
  static double cost(double[] x, double[] y, double scale) {
    return Offsets.shift(scale * Sums.over(x, y, (a, b) -> new Gap(a, b).cost()));
  }

  @Kernel
  static double fromZero(double v) {
    return new Gap(0, v).cost();
  }

  @Kernel
  static void shiftAll(double[] values) {
    for (@Parallel int i = 0; i < values.length; i++) {
      values[i] = Offsets.shift(values[i]);
    }
  }

  PairKernel kernel() {
    val kernel = ModelKernels.cost(getScale());
    return kernel;
  }
}
