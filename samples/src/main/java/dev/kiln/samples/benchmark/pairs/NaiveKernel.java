package dev.kiln.samples.benchmark.pairs;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;

import dev.kiln.Backend;
import dev.kiln.device.Device;
import dev.kiln.device.DeviceInfo;
import dev.kiln.device.DeviceProgram;
import dev.kiln.device.DeviceProvider;
import dev.kiln.device.ProgramSpec;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.ServiceLoader;

/**
 * The Gaussian matrix as one would first write it for a device: a work-item for each pair of one
 * triangle. It runs through Kiln's own calls of the driver or of TornadoVM, with the same options,
 * on the device that Kiln would use.
 */
final class NaiveKernel {
  private static final String SOURCE =
      """
      __kernel void run(__global const float *x, __global float *k, __global const float *theta) {
        long i = get_global_id(0) / n, j = get_global_id(0) % n;
        if (i > j) return;
        float sum = 0;
        for (int f = 0; f < features; f++) {
          float t = x[i * features + f] - x[j * features + f];
          sum += t * t;
        }
        k[i * n + j] = k[j * n + i] = exp(-sum / theta[0]);
      }
      """;

  /** By name, since only the tornado profile compiles it. */
  private static final String TASK = NaiveKernel.class.getPackageName() + ".NaiveTask";

  private final DeviceProgram program;
  private final int points;
  private final int group;
  private final float[] x;

  NaiveKernel(Work work) {
    String backend = Backend.current().name();
    DeviceInfo wanted = Backend.current().device().orElseThrow();
    Device device =
        ServiceLoader.load(DeviceProvider.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(provider -> provider.name().equals(backend))
            .flatMap(provider -> provider.devices().stream())
            .filter(found -> found.info().equals(wanted))
            .findFirst()
            .orElseThrow();
    points = work.rows();
    group = Math.min(256, wanted.maxGroup());
    x = work.inputs().getFirst().toFloatArray();
    String sizes = "#define n %dL\n#define features %d\n".formatted(points, work.features());
    String text = backend.equals("tornado") ? TASK : sizes + SOURCE;
    List<Class<?>> slots = List.of(float.class, float.class, float.class);
    program =
        device.build(
            new ProgramSpec(NaiveKernel.class, text, slots, group, points, work.features()));
    program.write(
        2, 1, memory -> memory.set(JAVA_FLOAT, 0, work.parameters().getFirst().floatValue()));
  }

  /** The matrix in row-major order, with the copies to and from the device. */
  float[] matrix() {
    float[] k = new float[Math.multiplyExact(points, points)];
    program.write(0, x.length, memory -> MemorySegment.copy(x, 0, memory, JAVA_FLOAT, 0, x.length));
    program.reserve(1, k.length);
    program.launch(Math.ceilDiv(k.length, group));
    program.read(1, k.length, memory -> MemorySegment.copy(memory, JAVA_FLOAT, 0, k, 0, k.length));
    return k;
  }
}
