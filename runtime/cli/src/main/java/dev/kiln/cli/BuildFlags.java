package dev.kiln.cli;

import dev.kiln.cli.source.BuildOptions;
import picocli.CommandLine.Option;

/** The options of every command that compiles a source file through the cache. */
final class BuildFlags {
  @Option(names = "--quiet", description = "Leave out the compiler's notes on slow code.")
  boolean quiet;

  @Option(names = "--force-build", description = "Compile even if the cache holds the result.")
  boolean force;

  BuildOptions options() {
    return BuildOptions.DEFAULT.withQuiet(quiet).withForce(force);
  }
}
