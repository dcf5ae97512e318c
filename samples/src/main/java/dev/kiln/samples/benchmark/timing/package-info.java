/**
 * Runs each contender in a process of its own, and keeps the results. It may depend on {@code
 * jobs}, {@code pairs} and JMH.
 */
@NullMarked
package dev.kiln.samples.benchmark.timing;

import org.jspecify.annotations.NullMarked;
