package dev.kiln;

import dev.kiln.device.DeviceInfo;
import dev.kiln.engine.DeviceEngine;
import dev.kiln.engine.Notices;
import dev.kiln.engine.Place;
import dev.kiln.spi.PairCode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where kernels run. A kernel uses the back end given to its {@code on} method, or else that of the
 * nearest enclosing {@link #run}, or else the one that the property {@code kiln.backend} or the
 * variable {@code KILN_BACKEND} names, or else {@code auto}. A back end that was asked for by name
 * is never replaced by another.
 *
 * <p>{@code auto} is {@code simd}, or {@code java} where that cannot run. It gives only very large
 * pair jobs to a GPU, and never uses a device that is the CPU.
 */
public final class Backend {
  private static final Backend AUTO = new Backend("auto", "the fastest back end that works");
  private static final Backend JAVA =
      new Backend("java", "plain Java loops, which the JIT compiler vectorises where it can");
  private static final Backend SIMD = new Backend("simd", "vector code in register tiles");

  private static final ScopedValue<Backend> SCOPED = ScopedValue.newInstance();

  private static final Optional<String> NO_SIMD = whyNoSimd();

  /** Pairs times features that a CPU takes about a second for, as a GPU's compiler may. */
  private static final double REPAYS_GPU = 1e11;

  /** Array operations that plain Java does in about a tenth of a second. */
  private static final double WORTH_A_NOTICE = 1e9;

  private static final Map<String, Backend> ON_DEVICES = new ConcurrentHashMap<>();

  private final String name;
  private final String description;
  private final @Nullable DeviceEngine engine;

  private Backend(String name, String description) {
    this.name = name;
    this.description = description;
    engine = null;
  }

  private Backend(String name, DeviceEngine engine) {
    this.name = name;
    this.engine = engine;
    description = engine.info().toString();
    LoopKernel.expectDevices();
  }

  /**
   * Returns the back ends that can run in this JVM: those of the CPU, fastest first, and then those
   * that have a device. It loads the drivers of the device back ends that are on the class path.
   */
  public static List<Backend> available() {
    return Stream.concat(
            NO_SIMD.isEmpty() ? Stream.of(SIMD, JAVA) : Stream.of(JAVA),
            Devices.all().stream().filter(d -> !d.engines().isEmpty()).map(d -> named(d.name())))
        .toList();
  }

  /**
   * Returns the back end with that name: {@code auto}, {@code java}, {@code simd}, {@code opencl}
   * or {@code tornado}. The last two use their first GPU, or else their first device. A name such
   * as {@code opencl:1} chooses among {@link #devices}, counting from 0.
   *
   * @throws IllegalArgumentException if there is none
   * @throws IllegalStateException if it cannot run here, saying why and what to do
   */
  public static Backend named(String name) {
    if (name.equals(SIMD.name) && NO_SIMD.isPresent()) {
      throw new IllegalStateException("The simd back end cannot run: " + NO_SIMD.get() + ".");
    }
    return Stream.of(AUTO, JAVA, SIMD)
        .filter(backend -> backend.name.equals(name))
        .findFirst()
        .orElseGet(() -> ON_DEVICES.computeIfAbsent(name, Backend::onDevice));
  }

  /**
   * Returns the back end that a kernel called here would use, with {@code auto} resolved for the
   * CPU.
   */
  public static Backend current() {
    Backend chosen = chosen();
    return !chosen.equals(AUTO) ? chosen : NO_SIMD.isEmpty() ? SIMD : JAVA;
  }

  /** Returns the name that {@link #named} takes. */
  public String name() {
    return name;
  }

  /** Returns a few words on what it is. */
  public String description() {
    return description;
  }

  /** Returns the device that it runs on, or nothing for a back end of the CPU. */
  public Optional<DeviceInfo> device() {
    return Optional.ofNullable(engine).map(DeviceEngine::info);
  }

  /** Returns this back end on each of its devices, or nothing for a back end of the CPU. */
  public List<Backend> devices() {
    Devices family = engine == null ? null : Devices.named(name.split(":", -1)[0]);
    return family == null
        ? List.of()
        : IntStream.range(0, family.engines().size())
            .mapToObj(index -> named(family.name() + ":" + index))
            .toList();
  }

  /** Frees the memory that Kiln holds on the device, copies of frozen arrays included. */
  public void releaseMemory() {
    if (engine != null) {
      engine.releaseMemory();
    }
  }

  /** Runs code with this as the back end of every kernel that it calls on this thread. */
  public void run(Runnable code) {
    ScopedValue.where(SCOPED, this).run(code);
  }

  /** Like {@link #run(Runnable)}, and returns the code's result. */
  public <T> T run(Supplier<T> code) {
    return ScopedValue.where(SCOPED, this).call(code::get);
  }

  @Override
  public String toString() {
    return name;
  }

  static Backend chosen() {
    if (SCOPED.isBound()) {
      return SCOPED.get();
    }
    String name = defaultName();
    return name.equals(AUTO.name) ? AUTO : named(name);
  }

  /**
   * The back end for so many of {@link NDArray}'s own operations. They stay on the CPU whatever the
   * default, since a copy to a device costs more than they do, and it may lack their types.
   */
  static Backend forArrays(double work) {
    boolean java = (SCOPED.isBound() ? SCOPED.get().name : defaultName()).equals(JAVA.name);
    if (java || (NO_SIMD.isPresent() && work < WORTH_A_NOTICE)) {
      return JAVA;
    }
    return NO_SIMD.isEmpty() ? SIMD : AUTO;
  }

  /** Whether array operations may run vector code here. */
  static boolean isSimdForArrays() {
    return forArrays(0).equals(SIMD);
  }

  static String defaultName() {
    String name = System.getProperty("kiln.backend", System.getenv("KILN_BACKEND"));
    return name == null || name.isBlank() ? "auto" : name.strip();
  }

  @Nullable DeviceEngine engine() {
    return engine;
  }

  /** Where a call runs. Beside a device, the CPU consumes the values as fast as it can. */
  Place place(String kernel, boolean hasSimd) {
    return new Place(
        kernel, engine == null ? usesSimd(kernel, hasSimd) : NO_SIMD.isEmpty(), engine);
  }

  /** The same for so many pairs times features. {@code auto} takes a GPU only for Java's bits. */
  Place place(String kernel, PairCode code, double work) {
    if (equals(AUTO) && work >= REPAYS_GPU) {
      for (Devices family : Devices.all()) {
        // Starting TornadoVM changes its settings for the whole JVM, and it may yet refuse a task.
        if (family.name().equals("tornado")) {
          continue;
        }
        for (DeviceEngine gpu : family.engines()) {
          if (gpu.suitsAuto(code.deviceCode())) {
            return new Place(kernel, NO_SIMD.isEmpty(), gpu);
          }
        }
      }
    }
    return place(kernel, code.hasSimd());
  }

  /** Whether a kernel runs its vector code here. */
  boolean usesSimd(String kernel, boolean hasSimd) {
    if (equals(JAVA)) {
      return false;
    }
    if (NO_SIMD.isEmpty() && hasSimd) {
      return true;
    }
    String reason =
        NO_SIMD.orElse(
            "the kernel %s was compiled without vector code; compile it with --release 25"
                .formatted(kernel));
    if (equals(SIMD)) {
      throw new IllegalStateException("The simd back end cannot run: " + reason + ".");
    }
    Notices.once("using the java back end. The faster simd one cannot run: " + reason + ".");
    return false;
  }

  private static Backend onDevice(String name) {
    Matcher parts = Pattern.compile("(\\w+)(?::(\\d{1,9}))?").matcher(name);
    Devices family = parts.matches() ? Devices.named(parts.group(1)) : null;
    if (family == null) {
      throw new IllegalArgumentException(
          "There is no back end named '%s'; use auto, simd, java, opencl or tornado."
              .formatted(name));
    }
    int preferred = family.preferred();
    int index = parts.group(2) == null ? preferred : Integer.parseInt(parts.group(2));
    int count = family.engines().size();
    if (index >= count) {
      throw new IllegalArgumentException(
          "There is no device %s; the last is %s:%d.".formatted(name, family.name(), count - 1));
    }
    return new Backend(name, family.engines().get(index));
  }

  private static Optional<String> whyNoSimd() {
    if (!VectorModule.isPresent()) {
      return Optional.of("start the JVM with --add-modules jdk.incubator.vector");
    }
    String mode = System.getProperty("java.vm.info", "");
    return mode.contains("interpreted mode") || mode.contains("emulated-client")
        ? Optional.of("it needs the C2 compiler; drop -Xint and -XX:TieredStopAtLevel")
        : Optional.empty();
  }
}
