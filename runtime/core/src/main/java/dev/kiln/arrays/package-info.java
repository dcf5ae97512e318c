/**
 * Internal: the array algorithms that are not kernels, because each step depends on the last or
 * only moves data. It depends on {@code storage}, {@code engine} and {@code vectors}.
 */
@NullMarked
package dev.kiln.arrays;

import org.jspecify.annotations.NullMarked;
