package dev.kiln.samples.benchmark.timing;

import java.util.List;

/**
 * The command that starts a contender's process, and the version of what it runs, if it has one.
 */
record Launch(List<String> command, boolean isJava, String version) {}
