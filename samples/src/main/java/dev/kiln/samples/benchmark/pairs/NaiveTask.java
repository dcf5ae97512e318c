package dev.kiln.samples.benchmark.pairs;

import uk.ac.manchester.tornado.api.KernelContext;
import uk.ac.manchester.tornado.api.TaskGraph;
import uk.ac.manchester.tornado.api.math.TornadoMath;
import uk.ac.manchester.tornado.api.types.arrays.FloatArray;
import uk.ac.manchester.tornado.api.types.arrays.IntArray;

/** The {@link NaiveKernel} for TornadoVM, with the methods that Kiln calls in a task class. */
final class NaiveTask {
  private NaiveTask() {}

  static void addTo(TaskGraph graph, String name, Object[] arguments) {
    graph.task(
        name,
        NaiveTask::run,
        (KernelContext) arguments[0],
        (IntArray) arguments[1],
        (FloatArray) arguments[2],
        (FloatArray) arguments[3],
        (FloatArray) arguments[4],
        (Integer) arguments[5],
        (Integer) arguments[6]);
  }

  static void run(
      KernelContext context,
      IntArray status,
      FloatArray x,
      FloatArray k,
      FloatArray theta,
      int n,
      int features) {
    int item = context.globalIdx;
    int i = item / n;
    int j = item % n;
    if (i <= j) {
      float sum = 0;
      for (int f = 0; f < features; f++) {
        float t = x.get(i * features + f) - x.get(j * features + f);
        sum += t * t;
      }
      float value = TornadoMath.exp(-sum / theta.get(0));
      k.set(i * n + j, value);
      k.set(j * n + i, value);
    }
    if (item == 0) {
      status.set(1, context.localGroupSizeX);
    }
  }
}
