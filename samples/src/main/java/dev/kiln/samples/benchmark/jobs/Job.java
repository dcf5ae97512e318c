package dev.kiln.samples.benchmark.jobs;

import dev.kiln.NDArray;
import java.io.Serializable;
import java.util.function.Supplier;

/**
 * Something to time, whose answer can be checked. It is a record: every process makes the same
 * input from it, and its {@code toString} is its key in the file of results.
 */
public interface Job extends Serializable {
  /** What the report calls it. */
  String label();

  /**
   * Makes the input, and returns the call to time. Kiln runs on the current back end.
   *
   * @throws NotOffered if the job cannot be done that way
   */
  Supplier<Object> prepare(Way way);

  /** The part of the last call's result that is checked. */
  NDArray answer(Way way, Object result);

  /** The same work for the peers that {@code peers.py} runs. */
  default Request request() {
    throw new NotOffered();
  }

  /** The largest relative difference of an answer from the plain method's. */
  double error(NDArray answer);

  /** The largest {@link #error} that rounding explains. */
  double tolerance();
}
