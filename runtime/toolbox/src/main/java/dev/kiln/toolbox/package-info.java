/**
 * Linear algebra, signals, statistics, images and plots on {@link dev.kiln.NDArray}. It uses the
 * core only through its public classes, as any program would.
 */
@NullMarked
package dev.kiln.toolbox;

import org.jspecify.annotations.NullMarked;
