/**
 * Reads the layers of {@code kiln.properties}, for the processor and for the command. The command
 * does so at every start, so this depends on nothing but {@code java.base}.
 */
@NullMarked
package dev.kiln.processor.config;

import org.jspecify.annotations.NullMarked;
