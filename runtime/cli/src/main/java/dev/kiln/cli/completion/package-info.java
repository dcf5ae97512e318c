/**
 * Writes the completion scripts of shells from the description of a command. It may depend only on
 * picocli.
 */
@NullMarked
package dev.kiln.cli.completion;

import org.jspecify.annotations.NullMarked;
