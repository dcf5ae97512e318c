/**
 * Compiles a user's source file with the processor, caches the result, and loads or runs it. It may
 * depend on the JDK's compiler API and the runtime, and of the processor only on its configuration.
 */
@NullMarked
package dev.kiln.cli.source;

import org.jspecify.annotations.NullMarked;
