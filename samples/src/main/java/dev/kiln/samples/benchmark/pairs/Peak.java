package dev.kiln.samples.benchmark.pairs;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.samples.benchmark.jobs.Answers;
import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.jobs.NotOffered;
import dev.kiln.samples.benchmark.jobs.Request;
import dev.kiln.samples.benchmark.jobs.Way;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * A fixed amount of work that shows a limit of the machine. {@code limits.c} does it on all cores,
 * and answers with the amount that it did.
 */
public record Peak(String operation, DType dtype, long amount) implements Job {
  /** Writing bytes to memory that is in use already, and larger than the caches. */
  public static final Peak WRITING = new Peak("write", DType.F32, 1L << 29);

  /** Steps of an instruction mix, one for each vector lane, with all operands in registers. */
  public static Peak of(Mix mix, DType dtype) {
    return new Peak(mix.name().toLowerCase(Locale.ROOT), dtype, 1L << 31);
  }

  @Override
  public String label() {
    return "peak of " + operation + ", " + dtype;
  }

  @Override
  public Supplier<Object> prepare(Way way) {
    throw new NotOffered();
  }

  @Override
  public NDArray answer(Way way, Object result) {
    return Answers.array(result);
  }

  @Override
  public Request request() {
    return new Request(operation, List.of((double) amount), List.of(NDArray.zeros(dtype, 1)), 1);
  }

  @Override
  public double error(NDArray answer) {
    return Answers.difference(answer.toDoubleArray(), new double[] {(double) amount});
  }

  /** The amount is rounded down to whole rounds of the registers. */
  @Override
  public double tolerance() {
    return 1e-4;
  }
}
