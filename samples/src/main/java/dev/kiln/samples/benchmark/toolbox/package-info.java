/** The toolbox's operations that are timed. It may depend on {@code jobs}. */
@NullMarked
package dev.kiln.samples.benchmark.toolbox;

import org.jspecify.annotations.NullMarked;
