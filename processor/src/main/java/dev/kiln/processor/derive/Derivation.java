package dev.kiln.processor.derive;

import dev.kiln.processor.analysis.PointLayout;
import dev.kiln.processor.ir.Program;

/**
 * A pair kernel, split for one of its points.
 *
 * @param pairs what is left to do for each pair, which also takes the parts of {@code layout}
 * @param points what is done for each point. It takes the point, the planes, which it fills, and
 *     the kernel's own parameters. Its results are the values.
 */
public record Derivation(PointLayout layout, Program pairs, Program points) {}
