/**
 * The command that {@code samples/benchmark} starts, and its list of rows. It may depend on the
 * packages below it and on picocli.
 */
@NullMarked
package dev.kiln.samples.benchmark;

import org.jspecify.annotations.NullMarked;
