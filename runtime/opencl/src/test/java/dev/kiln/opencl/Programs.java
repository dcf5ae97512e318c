package dev.kiln.opencl;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.PairKernel;
import dev.kiln.StandardKernels;
import dev.kiln.device.DeviceProgram;
import dev.kiln.device.ProgramSpec;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** What {@link ProcessTest} runs in JVMs of their own. */
final class Programs {
  private Programs() {}

  public static void main(String[] args) throws Throwable {
    switch (args[0]) {
      case "ask" -> ask();
      case "dot" -> dot();
      case "repeat" -> repeat();
      case "exit" -> exitDuringAJob();
      default -> race();
    }
  }

  private static void ask() {
    System.out.println(Backend.available());
    try {
      Backend.named("opencl");
    } catch (IllegalStateException e) {
      System.out.println(e.getMessage());
    }
  }

  private static void dot() {
    NDArray x = NDArray.of(new float[][] {{3, 4}});
    System.out.println(StandardKernels.dot().on(Backend.named("opencl")).matrix(x).getDouble(0, 0));
  }

  /** Prints by how many kB the process grows in 10,000 calls, after as many to settle it. */
  private static void repeat() throws IOException {
    Backend device = Backend.named("opencl");
    float[] x = new float[4096];
    float[] y = new float[4096];
    long before = 0;
    for (int call = -10_000; call < 10_000; call++) {
      before = call == 0 ? residentKilobytes() : before;
      if (call % 2 == 0) {
        StandardKernels.dot().on(device).matrix(NDArray.zeros(DType.F32, 1 + (call & 31), 8));
      } else {
        device.run(() -> DevicesTestKernels.saxpy(2, x, y));
      }
      if (call % 10 == 0) {
        device.releaseMemory();
      }
    }
    System.out.println("grew " + (residentKilobytes() - before));
  }

  private static void exitDuringAJob() throws Throwable {
    List<Long> before = handlers();
    CountDownLatch running = new CountDownLatch(1);
    PairKernel kernel =
        StandardKernels.dot().on(Backend.named("opencl")).withProgress(_ -> running.countDown());
    NDArray x = NDArray.zeros(DType.F32, 2500, 100);
    Thread.ofPlatform()
        .start(
            () -> {
              while (true) {
                kernel.matrix(x, x);
              }
            });
    running.await();
    System.out.println("same handlers: " + handlers().equals(before));
    System.exit(0);
  }

  /** The addresses of the handlers of SIGINT, SIGFPE and SIGSEGV. */
  @SuppressWarnings("restricted")
  private static List<Long> handlers() throws Throwable {
    Linker linker = Linker.nativeLinker();
    MethodHandle sigaction =
        linker.downcallHandle(
            linker.defaultLookup().findOrThrow("sigaction"),
            FunctionDescriptor.of(JAVA_INT, JAVA_INT, ADDRESS, ADDRESS));
    MemorySegment action = Arena.ofAuto().allocate(JAVA_LONG, 32);
    List<Long> handlers = new ArrayList<>();
    for (int signal : new int[] {2, 8, 11}) {
      sigaction.invoke(signal, MemorySegment.NULL, action);
      handlers.add(action.get(JAVA_LONG, 0));
    }
    return handlers;
  }

  private static void race() {
    String text = "__kernel void run(__global int *out) { out[0] = get_global_id(0); }";
    DeviceProgram program =
        new OpenClProvider()
            .devices()
            .getFirst()
            .build(new ProgramSpec(Programs.class, text, List.of(int.class), 2, 1, 1));
    program.reserve(0, 1);
    program.launch(1);
  }

  private static long residentKilobytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmRSS:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }
}
