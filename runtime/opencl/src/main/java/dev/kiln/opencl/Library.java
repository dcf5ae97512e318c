package dev.kiln.opencl;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The system's OpenCL library. A call that fails throws {@link IllegalStateException}. */
final class Library {
  static final String INSTALL =
      "install your GPU's driver, or for the CPU PoCL (on Debian and Ubuntu, pocl-opencl-icd and"
          + " ocl-icd-libopencl1)";

  private static final List<String> NAMES =
      List.of(
          "libOpenCL.so.1",
          System.mapLibraryName("OpenCL"),
          "/System/Library/Frameworks/OpenCL.framework/OpenCL");

  private final Map<Entry, MethodHandle> handles = new EnumMap<>(Entry.class);

  @SuppressWarnings("restricted")
  private Library(String name, SymbolLookup symbols) {
    for (Entry entry : Entry.values()) {
      MemorySegment address =
          symbols
              .find(entry.symbol)
              .orElseThrow(
                  () ->
                      new IllegalStateException(
                          "%s has no %s, so it is no OpenCL library"
                              .formatted(name, entry.symbol)));
      MethodHandle handle = Linker.nativeLinker().downcallHandle(address, entry.descriptor());
      handles.put(
          entry,
          handle
              .asSpreader(Object[].class, handle.type().parameterCount())
              .asType(MethodType.methodType(Object.class, Object[].class)));
    }
  }

  /** Loads the library that the property {@code kiln.opencl.library} names, or the system's. */
  @SuppressWarnings("restricted")
  static Library load() {
    String chosen = System.getProperty("kiln.opencl.library");
    for (String name : chosen == null ? NAMES : List.of(chosen)) {
      SymbolLookup symbols;
      try {
        symbols = SymbolLookup.libraryLookup(name, Arena.global());
      } catch (IllegalArgumentException absent) {
        continue;
      }
      return new Library(name, symbols);
    }
    throw new IllegalStateException(
        chosen == null
            ? "there is no OpenCL library; " + INSTALL
            : "cannot load '%s', which kiln.opencl.library names".formatted(chosen));
  }

  /** Calls a function that returns a status, and returns that. */
  int attempt(Entry entry, Object... arguments) {
    return (int) invoke(entry, arguments);
  }

  /** Calls a function that returns a status. */
  void call(Entry entry, Object... arguments) {
    check(entry, attempt(entry, arguments));
  }

  /** Calls a function that returns a pointer, and whose last parameter, not given, is a status. */
  MemorySegment create(Entry entry, Object... arguments) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment status = arena.allocate(JAVA_INT);
      Object created = invoke(entry, append(arguments, status));
      check(entry, status.get(JAVA_INT, 0));
      return (MemorySegment) created;
    }
  }

  /** Lists platforms or devices. A driver that fails has none, and must not hide the others. */
  List<MemorySegment> list(Entry entry, Object... leading) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment found = arena.allocate(JAVA_INT);
      int count = attempt(entry, append(leading, 0, NULL, found)) == 0 ? found.get(JAVA_INT, 0) : 0;
      if (count == 0) {
        return List.of();
      }
      MemorySegment all = arena.allocate(ADDRESS, count);
      call(entry, append(leading, count, all, NULL));
      return IntStream.range(0, count).mapToObj(i -> all.getAtIndex(ADDRESS, i)).toList();
    }
  }

  /** Asks for a property that is text. */
  String text(Entry entry, Object... leading) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment size = arena.allocate(JAVA_LONG);
      call(entry, append(leading, 0L, NULL, size));
      MemorySegment text = arena.allocate(size.get(JAVA_LONG, 0) + 1);
      call(entry, append(leading, text.byteSize(), text, NULL));
      return text.getString(0).strip();
    }
  }

  /** Asks for a device's property that is a number; 0 if the device does not know of it. */
  long number(MemorySegment device, int property) {
    try (Arena arena = Arena.ofConfined()) {
      // Room for the longest answer, the sizes of a work-group along each axis.
      MemorySegment value = arena.allocate(JAVA_LONG, 16);
      MemorySegment size = arena.allocate(JAVA_LONG);
      if (attempt(Entry.GET_DEVICE_INFO, device, property, value.byteSize(), value, size) != 0) {
        return 0;
      }
      return size.get(JAVA_LONG, 0) == Integer.BYTES
          ? value.get(JAVA_INT, 0)
          : value.get(JAVA_LONG, 0);
    }
  }

  private Object invoke(Entry entry, Object[] arguments) {
    try {
      return (Object) Objects.requireNonNull(handles.get(entry)).invokeExact(arguments);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException(entry.symbol + " threw " + e, e);
    }
  }

  private static Object[] append(Object[] first, Object... more) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(more)).toArray();
  }

  private static void check(Entry entry, int status) {
    if (status != 0) {
      String meaning =
          switch (status) {
            case -4, -5, -6, -61 ->
                ": the device is out of memory or resources; lower -Dkiln.device.memory=BYTES";
            case -2 -> ": the device is not available; another program may hold it";
            default -> "";
          };
      throw new IllegalStateException(
          "OpenCL's %s failed with error %d%s".formatted(entry.symbol, status, meaning));
    }
  }
}
