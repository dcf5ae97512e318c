/**
 * The task classes of the kernels in Kiln's core and toolbox, whose jars are built without
 * TornadoVM. The processor writes them from the IR that the jars carry.
 */
@NullMarked
@TasksOf({"dev.kiln", "dev.kiln.methods", "dev.kiln.toolbox", "dev.kiln.toolbox.linalg"})
package dev.kiln.tornado.tasks;

import org.jspecify.annotations.NullMarked;
