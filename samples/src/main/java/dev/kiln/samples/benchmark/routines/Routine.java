package dev.kiln.samples.benchmark.routines;

import dev.kiln.NDArray;
import dev.kiln.samples.benchmark.jobs.Answers;
import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.jobs.NotOffered;
import dev.kiln.samples.benchmark.jobs.Way;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** A map or loop kernel to run on {@code F32} data of some size. */
public record Routine(Kind kind, int size) implements Job {
  /** The kernels that are measured. */
  public enum Kind {
    BLACK_SCHOLES("Black-Scholes, %,d elements", 1e-5),
    MANDELBROT("Mandelbrot, %,d × %<,d pixels", 0),
    N_BODY("n-body, %,d bodies", 1e-4),
    SAXPY("saxpy, %,d elements", 1e-6);

    private final String label;
    private final double tolerance;

    Kind(String label, double tolerance) {
      this.label = label;
      this.tolerance = tolerance;
    }
  }

  /** A short saxpy is over before a clock has been read, so many make one measurement. */
  private static final int SAXPY_ELEMENTS = 10_000_000;

  /** Where short arrays happen to lie changes a loop's time by up to a half, so many are used. */
  private static final int PLACEMENTS = 25;

  /** About this many values of each result are kept, to be compared with the method's own. */
  private static final int CHECKED_VALUES = 100_000;

  @Override
  public String label() {
    String times = calls() > 1 ? String.format(Locale.ROOT, ", %,d calls", calls()) : "";
    return String.format(Locale.ROOT, kind.label, size) + ", F32" + times;
  }

  @Override
  public Supplier<Object> prepare(Way way) {
    int copies = Math.min(calls(), PLACEMENTS);
    List<Supplier<Object>> parts = new ArrayList<>();
    for (int i = 0; i < copies; i++) {
      Supplier<Object> call = call(way);
      int calls = calls() / copies;
      parts.add(() -> repeat(call, calls));
    }
    return () -> parts.stream().map(Supplier::get).toList();
  }

  /** Calls the code that was just timed again, on input that it has not yet changed. */
  @Override
  public NDArray answer(Way way, Object result) {
    return checkedValues(call(way).get());
  }

  @Override
  public double error(NDArray answer) {
    return Answers.difference(
        answer.toDoubleArray(), checkedValues(newContest().reference()).toDoubleArray());
  }

  @Override
  public double tolerance() {
    return kind.tolerance;
  }

  private Supplier<Object> call(Way way) {
    Contest contest = newContest();
    return switch (way) {
      case KILN -> contest::kiln;
      case PLAIN, SEQUENTIAL -> contest::peer;
      case NAIVE, SMILE -> throw new NotOffered();
    };
  }

  private static Object repeat(Supplier<Object> call, int calls) {
    for (int i = 1; i < calls; i++) {
      var _ = call.get();
    }
    return call.get();
  }

  /** How many calls are timed together. */
  private int calls() {
    return kind == Kind.SAXPY ? Math.max(1, SAXPY_ELEMENTS / size) : 1;
  }

  /** Makes the input, which is the same every time. */
  private Contest newContest() {
    return switch (kind) {
      case BLACK_SCHOLES -> new BlackScholesContest(size);
      case MANDELBROT -> new MandelbrotContest(size);
      case N_BODY -> new NBodyContest(size);
      case SAXPY -> new SaxpyContest(size);
    };
  }

  /** Evenly spaced values of what a {@link Contest} returned. */
  private static NDArray checkedValues(Object result) {
    NDArray all = Answers.array(result);
    // Odd, so that the values fall on different lanes.
    return all.reshape(-1).slice(0, 0, all.size(), (all.size() / CHECKED_VALUES) | 1);
  }
}
