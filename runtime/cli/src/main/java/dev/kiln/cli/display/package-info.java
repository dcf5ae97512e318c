/**
 * Shows matrices and progress to people: as text, as a picture and as a bar. It may depend on the
 * runtime's arrays and files and on the toolbox, and not on the commands.
 */
@NullMarked
package dev.kiln.cli.display;

import org.jspecify.annotations.NullMarked;
