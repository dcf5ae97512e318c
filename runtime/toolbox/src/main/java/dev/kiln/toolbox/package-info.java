/**
 * Linear algebra, signals, statistics, images and plots on {@link dev.kiln.NDArray}. Beside what
 * any program can use of the core, it takes only the way to write a file whole or not at all. The
 * packages below this one are not for users.
 */
@NullMarked
package dev.kiln.toolbox;

import org.jspecify.annotations.NullMarked;
