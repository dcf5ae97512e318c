/**
 * Writes new Maven projects, and the repository of Kiln's jars that they build with. It depends on
 * nothing else in Kiln.
 */
@NullMarked
package dev.kiln.cli.project;

import org.jspecify.annotations.NullMarked;
