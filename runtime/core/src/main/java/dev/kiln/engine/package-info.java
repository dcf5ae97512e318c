/**
 * Runs generated tiles over arrays: packing, blocking, threads, warm-up and what becomes of each
 * tile. It is internal, and depends on {@code storage}, {@code vectors}, {@code spi} and {@code
 * device}.
 */
@NullMarked
package dev.kiln.engine;

import org.jspecify.annotations.NullMarked;
