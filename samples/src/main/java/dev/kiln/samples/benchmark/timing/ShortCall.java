package dev.kiln.samples.benchmark.timing;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times a call of microseconds under JMH, in the JVM that has warmed it. */
public class ShortCall {
  private static final int ITERATIONS = 5;

  /** JMH makes the instance, so the call reaches it through a static field. */
  private static Supplier<Object> timed = Object::new;

  /** For JMH. */
  public ShortCall() {}

  /** What JMH times. */
  @Benchmark
  public Object call() {
    return timed.get();
  }

  /** The mean time of a call in the best iteration. */
  static double millis(Supplier<Object> call, double seconds) {
    timed = call;
    // The benchmark runs one contender at a time, whatever else uses JMH on this machine.
    System.setProperty("jmh.ignoreLock", "true");
    Options options =
        new OptionsBuilder()
            .include(ShortCall.class.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .warmupIterations(0)
            .measurementIterations(ITERATIONS)
            .measurementTime(TimeValue.milliseconds(1 + (long) (1000 * seconds / ITERATIONS)))
            .forks(0)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    try {
      return new Runner(options).runSingle().getPrimaryResult().getStatistics().getMin();
    } catch (RunnerException e) {
      throw new IllegalStateException("JMH failed.", e);
    }
  }
}
