package example.app;

import dev.kiln.Backend;
import dev.kiln.NDArray;
import dev.kiln.toolbox.Fft;
import dev.kiln.toolbox.Linalg;

/** Prints its module and two results of the toolbox, then three kernels' on each back end named. */
public final class Main {
  private Main() {}

  public static void main(String[] backends) {
    NDArray root = Linalg.cholesky(NDArray.of(new double[][] {{9}}));
    NDArray spectrum = Fft.fft(NDArray.of(new double[] {1, 2, 3, 4}));
    String module = Main.class.getModule().getName();
    IO.println(module + " " + root.getDouble(0, 0) + " " + spectrum.shape()[0]);
    for (String name : backends) {
      Backend.named(name).run(() -> IO.println(name + " " + results()));
    }
  }

  private static String results() {
    NDArray points = NDArray.of(new double[][] {{0, 0}, {3, 4}});
    double pair = Model.builder().scale(2).build().kernel().matrix(points).getDouble(0, 1);
    double map = ModelKernels.fromZero().apply(points).getDouble(1, 0);
    double[] values = {5};
    ModelKernels.shiftAll(values);
    return pair + " " + map + " " + values[0];
  }
}
