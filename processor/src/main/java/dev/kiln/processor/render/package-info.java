/**
 * Writes scheduled IR as Java source: scalar code, and the tiles of the {@code java} and {@code
 * simd} back ends; and device plans as OpenCL C. It sees only IR, and knows the runtime only by
 * name.
 */
@NullMarked
package dev.kiln.processor.render;

import org.jspecify.annotations.NullMarked;
