/**
 * The rules for shapes, axes and types that every part of the toolbox shares, so that they word
 * their errors alike. It is not for users, and depends on nothing else in the toolbox.
 */
@NullMarked
package dev.kiln.toolbox.arrays;

import org.jspecify.annotations.NullMarked;
