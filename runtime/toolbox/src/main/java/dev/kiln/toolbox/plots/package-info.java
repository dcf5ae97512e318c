/**
 * Lays out and draws figures, with JFreeChart and Batik. It serves {@code Figure} and the {@code
 * kiln} command, is not for users, and depends on nothing else in the toolbox.
 */
@NullMarked
package dev.kiln.toolbox.plots;

import org.jspecify.annotations.NullMarked;
