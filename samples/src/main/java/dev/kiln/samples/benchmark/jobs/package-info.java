/**
 * What a piece of timed work must offer, whatever its subject. It may depend only on the public
 * runtime.
 */
@NullMarked
package dev.kiln.samples.benchmark.jobs;

import org.jspecify.annotations.NullMarked;
