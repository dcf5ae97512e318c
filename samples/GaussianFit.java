// Fits a Gaussian process to noisy readings of a cycle, and draws it with its uncertainty. The band
// widens where readings are missing, and beyond the last.
//
//   ./kiln run samples/GaussianFit.java fit.png

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.PairKernel;
import dev.kiln.annotations.Kernel;
import dev.kiln.toolbox.Figure;
import dev.kiln.toolbox.Linalg;

static final int READINGS = 60;
static final double NOISE = 0.2;

// What we believe before any reading: the signal repeats, but its shape drifts, so that times a
// period apart are alike unless they are many periods apart. It is 1 for equal times.
@Kernel(symmetric = true)
static double driftingCycle(double[] s, double[] t, double period, double memory) {
  double gap = s[0] - t[0];
  double phase = Math.sin(Math.PI * gap / period);
  return Math.exp(-phase * phase - gap * gap / (2 * memory * memory));
}

static double signal(double day) {
  return (1 + 0.3 * Math.sin(day / 2)) * Math.sin(Math.PI * day) + 0.5 * Math.cos(day / 2);
}

void main(String[] args) {
  // Readings over ten days, with none from day 4 to day 7.
  Random random = new Random(3);
  double[] days = random.doubles(READINGS, 0, 7).map(day -> day < 4 ? day : day + 3).toArray();
  double[] values =
      DoubleStream.of(days).map(day -> random.nextGaussian(signal(day), NOISE)).toArray();
  NDArray x = NDArray.of(days, READINGS, 1);
  NDArray y = NDArray.of(values);
  NDArray queries = NDArray.linspace(0, 14, 561).expandDims(1);

  // With K + noise² I = L Lᵀ, the mean is k*ᵀ (L Lᵀ)⁻¹ y and the variance is 1 - |L⁻¹ k*|².
  // For more points than a matrix can hold, dev.kiln.methods.GaussianProcess does this without one.
  PairKernel kernel = GaussianFitKernels.driftingCycle(2.0, 4.0);
  NDArray noise = NDArray.eye(DType.F64, READINGS).mul(NOISE * NOISE);
  NDArray l = Linalg.cholesky(kernel.matrix(x).add(noise));
  NDArray cross = kernel.matrix(x, queries);
  NDArray mean = cross.transpose().matmul(Linalg.choleskySolve(l, y));
  NDArray explained = Linalg.solveTriangular(l, cross, Linalg.Triangle.LOWER);
  NDArray deviation = explained.mul(explained).sum(0).neg().add(1).sqrt();

  NDArray truth =
      NDArray.of(DoubleStream.of(queries.toDoubleArray()).map(day -> signal(day)).toArray());
  NDArray margin = deviation.mul(1.96);
  Path file = Path.of(args.length > 0 ? args[0] : "fit.png");
  new Figure()
      .band(queries, mean.sub(margin), mean.add(margin))
      .label("95% credible band")
      .line(queries, mean)
      .label("Posterior mean")
      .line(queries, truth)
      .dashed()
      .label("True signal")
      .scatter(x, y)
      .color(0x222222)
      .label("Readings")
      .title("A Gaussian process with a drifting cycle")
      .xLabel("Time (days)")
      .yLabel("Signal")
      .size(900, 500)
      .save(file, 2);

  for (int day : new int[] {2, 6, 14}) {
    IO.println(
        "Day " + day + ": " + mean.getDouble(40 * day) + " +/- " + deviation.getDouble(40 * day));
  }
  IO.println("Wrote " + file);
}
