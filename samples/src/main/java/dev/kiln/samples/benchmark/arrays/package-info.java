/** The array operations that are timed. It may depend on {@code jobs}. */
@NullMarked
package dev.kiln.samples.benchmark.arrays;

import org.jspecify.annotations.NullMarked;
