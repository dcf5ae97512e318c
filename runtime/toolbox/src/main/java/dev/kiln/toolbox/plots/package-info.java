/**
 * Lays out and draws figures, with JFreeChart and Batik. It serves {@code Figure} and the {@code
 * kiln} command, is not for users, and depends on only the toolbox's rules for arrays.
 */
@NullMarked
package dev.kiln.toolbox.plots;

import org.jspecify.annotations.NullMarked;
