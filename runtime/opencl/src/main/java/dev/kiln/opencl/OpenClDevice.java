package dev.kiln.opencl;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.ADDRESS;

import dev.kiln.device.Device;
import dev.kiln.device.DeviceInfo;
import dev.kiln.device.DeviceProgram;
import dev.kiln.device.ProgramSpec;
import dev.kiln.device.Signals;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;

/** One OpenCL device. Its context and its queue are made for its first program, and then kept. */
final class OpenClDevice implements Device {
  private static final int PLATFORM_NAME = 0x0902;
  private static final int TYPE = 0x1000;
  private static final int MAX_GROUP = 0x1004;
  private static final int MAX_GROUP_BY_AXIS = 0x1005;
  private static final int MAX_BUFFER = 0x1010;
  private static final int FLOAT_CONFIG = 0x101b;
  private static final int MEMORY = 0x101f;
  private static final int LOCAL_MEMORY = 0x1023;
  private static final int LITTLE_ENDIAN = 0x1026;
  private static final int AVAILABLE = 0x1027;
  private static final int HAS_COMPILER = 0x1028;
  private static final int NAME = 0x102b;
  private static final int DRIVER_VERSION = 0x102d;
  private static final int VERSION = 0x102f;
  private static final int DOUBLE_CONFIG = 0x1032;
  private static final int BUILD_LOG = 0x1183;

  private static final long CPU = 2;
  private static final long GPU = 4;
  private static final long SUBNORMALS = 1;
  private static final long ROUNDS_CORRECTLY = 1 << 7;

  private final Library library;
  private final MemorySegment device;
  private final DeviceInfo info;
  private final boolean roundsCorrectly;
  private MemorySegment context = NULL;
  private MemorySegment queue = NULL;

  OpenClDevice(Library library, MemorySegment platform, MemorySegment device) {
    this.library = library;
    this.device = device;
    long floats = library.number(device, FLOAT_CONFIG);
    roundsCorrectly = (floats & ROUNDS_CORRECTLY) != 0;
    info =
        new DeviceInfo(
            library.text(Entry.GET_DEVICE_INFO, device, NAME),
            library.text(Entry.GET_PLATFORM_INFO, platform, PLATFORM_NAME)
                + " "
                + library.text(Entry.GET_DEVICE_INFO, device, DRIVER_VERSION),
            (library.number(device, TYPE) & (CPU | GPU)) == CPU,
            library.number(device, MEMORY),
            library.number(device, MAX_BUFFER),
            library.number(device, LOCAL_MEMORY),
            (int)
                Math.min(
                    library.number(device, MAX_GROUP), library.number(device, MAX_GROUP_BY_AXIS)),
            library.number(device, DOUBLE_CONFIG) != 0,
            roundsCorrectly && (floats & SUBNORMALS) != 0);
  }

  static boolean isUsable(Library library, MemorySegment device) {
    return library.number(device, AVAILABLE) != 0
        && library.number(device, HAS_COMPILER) != 0
        && (library.number(device, LITTLE_ENDIAN) != 0)
            == ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)
        && !library.text(Entry.GET_DEVICE_INFO, device, VERSION).matches("OpenCL 1\\.[01]\\b.*");
  }

  @Override
  public DeviceInfo info() {
    return info;
  }

  @Override
  public DeviceProgram build(ProgramSpec spec) {
    if (spec.text().isEmpty()) {
      throw new IllegalStateException("it was compiled without OpenCL code; compile it again");
    }
    return Signals.keepDuring(
        () -> {
          try (Arena arena = Arena.ofConfined()) {
            return build(spec, arena);
          }
        });
  }

  private DeviceProgram build(ProgramSpec spec, Arena arena) {
    MemorySegment devices = arena.allocateFrom(ADDRESS, device);
    if (context.equals(NULL)) {
      context = library.create(Entry.CREATE_CONTEXT, NULL, 1, devices, NULL, NULL);
    }
    if (queue.equals(NULL)) {
      queue = library.create(Entry.CREATE_QUEUE, context, device, 0L);
    }
    MemorySegment sources = arena.allocateFrom(ADDRESS, arena.allocateFrom(spec.text()));
    MemorySegment program = library.create(Entry.CREATE_PROGRAM, context, 1, sources, NULL);
    try {
      MemorySegment options = arena.allocateFrom(options(spec));
      int status = library.attempt(Entry.BUILD_PROGRAM, program, 1, devices, options, NULL, NULL);
      if (status != 0) {
        throw new IllegalStateException(
            "the driver did not compile it (error %d); use simd. The driver says:%n%s"
                .formatted(status, library.text(Entry.GET_BUILD_INFO, program, device, BUILD_LOG)));
      }
      MemorySegment kernel =
          library.create(Entry.CREATE_KERNEL, program, arena.allocateFrom("run"));
      return new OpenClProgram(library, context, queue, kernel, spec);
    } finally {
      // The kernel keeps its program alive.
      library.call(Entry.RELEASE_PROGRAM, program);
    }
  }

  /** Some locales would write {@code %d} in digits that no C compiler reads. */
  private String options(ProgramSpec spec) {
    return "-w -D KILN_GROUP=%s -D KILN_SIDE=%s -D KILN_DEPTH=%s%s"
        .formatted(
            spec.group(),
            spec.side(),
            spec.depth(),
            roundsCorrectly ? " -cl-fp32-correctly-rounded-divide-sqrt" : "");
  }
}
