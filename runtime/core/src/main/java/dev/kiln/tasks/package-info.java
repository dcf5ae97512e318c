/**
 * What tasks and scripts need in place of a shell: commands, files and folders. It depends on
 * nothing else in Kiln.
 */
@NullMarked
package dev.kiln.tasks;

import org.jspecify.annotations.NullMarked;
