package dev.kiln.samples.benchmark.jobs;

import dev.kiln.NDArray;
import java.util.List;

/**
 * A job as {@code peers.py} takes it.
 *
 * @param operation what the script calls it
 * @param parameters its numbers
 * @param inputs its arrays
 * @param rowStep the distance between the rows of the result that make the answer
 */
public record Request(
    String operation, List<Double> parameters, List<NDArray> inputs, int rowStep) {}
