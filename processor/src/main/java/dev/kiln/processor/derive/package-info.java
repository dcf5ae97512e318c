/**
 * Takes the work that depends on one point alone out of a pair kernel, to be done once per point.
 * It depends on the IR, the analyses and the passes, and changes no bit of any result.
 */
@NullMarked
package dev.kiln.processor.derive;

import org.jspecify.annotations.NullMarked;
