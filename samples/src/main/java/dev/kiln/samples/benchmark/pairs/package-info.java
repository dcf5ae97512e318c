/**
 * The pair kernels that are timed, with their peers in Java and the limits of the machine. It may
 * depend on {@code jobs}.
 */
@NullMarked
package dev.kiln.samples.benchmark.pairs;

import org.jspecify.annotations.NullMarked;
