/**
 * The algorithms behind {@link dev.kiln.toolbox.Statistics}, which are not for use by programs.
 * They take their norms from the package for linear algebra.
 */
@NullMarked
package dev.kiln.toolbox.statistics;

import org.jspecify.annotations.NullMarked;
