package dev.kiln;

import dev.kiln.engine.DeviceEngine;
import dev.kiln.engine.LoopEngine;
import dev.kiln.engine.Notices;
import dev.kiln.spi.LoopRunner;
import java.util.List;

/**
 * Connects a loop kernel's generated code to a back end. Users call the generated method, which has
 * their own method's signature, and have no need of this class.
 *
 * @hidden
 */
public final class LoopKernel {
  /**
   * Until a device has been named, a short loop need not look up its back end. A thread gets a
   * device's {@link Backend} only from one that has set this, so it need not be volatile.
   */
  private static boolean mayOffload =
      !List.of("auto", "java", "simd").contains(Backend.defaultName());

  private LoopKernel() {}

  /** Returns what runs a kernel's long parallel loops here. Only generated code calls this. */
  public static LoopRunner runner(String name, boolean hasSimd) {
    Backend chosen = Backend.chosen();
    DeviceEngine device = chosen.engine();
    return device != null ? device.loops(name) : LoopEngine.of(chosen.usesSimd(name, hasSimd));
  }

  /**
   * Returns the operations in an outermost parallel loop. On a device they count as infinite, so
   * that even a short loop goes there. Only generated code calls this.
   */
  public static double work(long iterations, double each) {
    return mayOffload && Backend.chosen().engine() != null && iterations > 0
        ? Double.POSITIVE_INFINITY
        : iterations * each;
  }

  /** Notes that a loop with so much {@link #work} runs in place. Only generated code calls this. */
  public static void inPlace(String name, double work) {
    if (work == Double.POSITIVE_INFINITY) {
      Notices.once(
          "a loop of the kernel %s runs in order on the CPU, because its arrays overlap."
              .formatted(name));
    }
  }

  static void expectDevices() {
    mayOffload = true;
  }
}
