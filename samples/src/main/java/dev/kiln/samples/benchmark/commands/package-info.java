/**
 * Whole commands, timed from the start of their process to its end. It may depend on the jobs and
 * the public runtime.
 */
@NullMarked
package dev.kiln.samples.benchmark.commands;

import org.jspecify.annotations.NullMarked;
