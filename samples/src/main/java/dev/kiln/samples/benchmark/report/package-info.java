/**
 * Turns results into the tables and the chart of the manual. It measures nothing, and may depend on
 * {@code jobs}, {@code pairs}, {@code timing} and the toolbox's figures.
 */
@NullMarked
package dev.kiln.samples.benchmark.report;

import org.jspecify.annotations.NullMarked;
