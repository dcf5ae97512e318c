/**
 * Turns javac's syntax trees into IR in three steps per method: check names and types, check flow,
 * lower. It is the only package that sees trees, and depends on the IR, its stored form, the
 * diagnostics and the prelude's source.
 */
@NullMarked
package dev.kiln.processor.frontend;

import org.jspecify.annotations.NullMarked;
