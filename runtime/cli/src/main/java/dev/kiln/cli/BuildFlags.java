package dev.kiln.cli;

import dev.kiln.processor.config.Key;
import dev.kiln.processor.config.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that compiles a source file through the cache, and runs it. */
final class BuildFlags {
  @Option(names = "--backend", paramLabel = "NAME", description = "See 'kiln devices'.")
  @Nullable String backend;

  @Option(names = "--threads", paramLabel = "N", description = "Use at most so many threads.")
  @Nullable String threads;

  @Option(names = "--quiet", description = "Leave out the compiler's notes on slow code.")
  @Nullable Boolean quiet;

  @Option(names = "--force-build", description = "Compile even if the cache holds the result.")
  @Nullable Boolean force;

  @Mixin ClassPathFlag libraries = new ClassPathFlag();

  @Mixin ConfigFlags config = new ConfigFlags();

  /** Reads the configuration of a source file or a folder, under these flags and {@code others}. */
  Settings read(Path subject, List<Setting> others) {
    List<Setting> flags = new ArrayList<>(others);
    flags.addAll(ConfigFlags.given(Key.BACKEND, backend));
    flags.addAll(ConfigFlags.given(Key.THREADS, threads));
    flags.addAll(ConfigFlags.given(Key.QUIET, quiet));
    flags.addAll(ConfigFlags.given(Key.FORCE_BUILD, force));
    return config.read(subject, flags).with(libraries);
  }
}
