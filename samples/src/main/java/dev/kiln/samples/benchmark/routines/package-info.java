/**
 * The map and loop kernels that are timed, with their plain Java peers. It may depend on {@code
 * jobs}.
 */
@NullMarked
package dev.kiln.samples.benchmark.routines;

import org.jspecify.annotations.NullMarked;
