/**
 * Turns results into the tables and the chart of the manual. It measures nothing, and may depend on
 * {@code jobs}, {@code pairs} and {@code timing}.
 */
@NullMarked
package dev.kiln.samples.benchmark.report;

import org.jspecify.annotations.NullMarked;
