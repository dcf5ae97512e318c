/**
 * The algorithms behind dense and sparse linear algebra, which are not for use by programs.
 * Cholesky, LU and substitution are blocked on Kiln's matrix product; QR and the spectral
 * decompositions are EJML's.
 */
@NullMarked
package dev.kiln.toolbox.linalg;

import org.jspecify.annotations.NullMarked;
