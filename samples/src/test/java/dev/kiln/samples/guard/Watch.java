package dev.kiln.samples.guard;

import com.sun.management.ThreadMXBean;
import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.samples.benchmark.pairs.Crowd;
import dev.kiln.samples.benchmark.pairs.Formula;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs some kernels' vector code until it is compiled, and prints a verdict on each. What a call
 * allocates once, such as its buffers, is fine. What grows with the work is a boxed vector.
 */
final class Watch {
  static final String CLEAN = "clean: ";
  static final String ALLOCATES = "allocates: ";

  /** Short calls, which have the methods compiled soon. */
  private static final Size SHORT = new Size(6144, 96, 5, 1000);

  /** With so few rows, a kernel that can do some work once per point runs its other tile. */
  private static final Size FEW_ROWS = new Size(6144, 48, 5, 1000);

  /** Long ones, which take paths that short ones do not, and may have a method compiled again. */
  private static final Size LONG = new Size(12_288, 96, 300, 100);

  /** The engine's bookkeeping is a quarter of a byte. One boxed mask for 16 items is three. */
  private static final double MOST_BYTES_PER_ITEM = 1;

  private static final ThreadMXBean METER = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /**
   * The size of the smaller of two calls. The larger has twice the items in as many rows, so that
   * both run the same tile with the same buffers.
   *
   * @param rounds a count, not a time: the JVM is told to stop while it compiles
   */
  private record Size(int items, int rows, int features, int rounds) {}

  private Watch() {}

  /**
   * Takes {@code crowd}, {@code doubles}, {@code functions}, {@code files} with their name and the
   * folder of their classes, or a kernel's name.
   */
  public static void main(String[] args) throws Exception {
    List<Subject> subjects =
        switch (args[0]) {
          case "crowd" -> crowd();
          case "doubles" ->
              Formula.Family.STANDARD.formulas().stream()
                  .map(formula -> of(formula, DType.F64))
                  .toList();
          case "functions" -> functions();
          case "files" -> KernelFiles.valueOf(args[1]).load(Path.of(args[2]));
          default -> List.of(of(Formula.standard(args[0]), DType.F32));
        };
    // All are warmed before any is judged, so that each has had its chance to spoil the others.
    List<Subject> warm =
        subjects.stream()
            .filter(
                subject ->
                    hasVectors(subject) && settles(subject, SHORT) && settles(subject, FEW_ROWS))
            .toList();
    warm.stream()
        .filter(subject -> settles(subject, LONG))
        .forEach(subject -> IO.println(CLEAN + subject.name()));
  }

  private static List<Subject> crowd() {
    List<Crowd.Member> members = Crowd.members(1);
    return IntStream.range(0, members.size())
        .mapToObj(
            i ->
                Subject.pair(
                    members.get(i).name(),
                    DType.F32,
                    features -> Crowd.members(features).get(i).kernel(),
                    features -> Crowd.members(features).get(i).features()))
        .toList();
  }

  private static List<Subject> functions() {
    return Stream.of(DType.F32, DType.F64)
        .flatMap(
            dtype ->
                Stream.of(
                    Subject.function("pow", dtype, a -> a.pow(a)),
                    Subject.function("tan", dtype, NDArray::tan),
                    Subject.function("log2", dtype, NDArray::log2)))
        .toList();
  }

  private static Subject of(Formula formula, DType dtype) {
    return Subject.pair(formula.name(), dtype, formula::kernel, formula::features);
  }

  /** Cold vector code allocates. If this does not, the test would be watching plain Java. */
  private static boolean hasVectors(Subject subject) {
    if (subject.isLoop()) {
      return true;
    }
    Runnable call = subject.calls().of(SHORT.items, SHORT.rows, SHORT.features);
    if (allocation("simd", call) > 4L * SHORT.items + allocation("java", call)) {
      return true;
    }
    IO.println("no vector code ran: " + subject.name());
    return false;
  }

  private static boolean settles(Subject subject, Size size) {
    Runnable once = subject.calls().of(size.items, size.rows, size.features);
    Runnable twice = subject.calls().of(2 * size.items, size.rows, size.features);
    // A loop's own partial results grow with it, on every back end.
    double plain = subject.isLoop() ? growth("java", once, twice, 3) : 0;
    double items = subject.isLoop() ? size.items / KernelFiles.ITEMS_PER_ITERATION : size.items;
    double excess = 0;
    int clean = 0;
    for (int round = 0; round < size.rounds && clean < 2; round++) {
      excess = (growth("simd", once, twice, 1) - plain) / items - subject.resultBytes();
      // Far below zero, a method was compiled between the two calls.
      clean = Math.abs(excess) <= MOST_BYTES_PER_ITEM ? clean + 1 : 0;
    }
    if (clean < 2) {
      IO.println(
          ALLOCATES + "%s, %.1f bytes an item, at %s".formatted(subject.name(), excess, size));
    }
    return clean == 2;
  }

  /** How much more the larger call allocates, on the last of some tries. */
  private static long growth(String backend, Runnable once, Runnable twice, int tries) {
    long growth = 0;
    for (int i = 0; i < tries; i++) {
      growth = -allocation(backend, once) + allocation(backend, twice);
    }
    return growth;
  }

  private static long allocation(String name, Runnable call) {
    Backend backend = Backend.named(name);
    long before = METER.getCurrentThreadAllocatedBytes();
    backend.run(call);
    return METER.getCurrentThreadAllocatedBytes() - before;
  }
}
