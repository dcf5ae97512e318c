package dev.kiln.cli;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.cli.source.BuildOptions;
import dev.kiln.cli.source.Compiled;
import dev.kiln.cli.source.SourceCompiler;
import dev.kiln.processor.config.ConfigFiles;
import dev.kiln.processor.config.Configuration;
import dev.kiln.processor.config.Key;
import dev.kiln.processor.config.Layer;
import dev.kiln.processor.config.ProcessorOptions;
import dev.kiln.processor.config.Setting;
import dev.kiln.tasks.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The configuration of one run of the command, and what it does to that run. */
record Settings(Configuration configuration, Set<Layer> skipped, List<Path> classPath) {
  private static final String BACKEND = "kiln.backend";
  private static final String THREADS = "kiln.threads";

  /** The files, then the environment variable, the system properties and the flags. */
  static Settings read(Path subject, Set<Layer> skipped, List<Setting> flags) {
    Host host = Host.current();
    List<Setting> overrides = new ArrayList<>();
    add(overrides, Key.BACKEND, host.variables().getOrDefault("KILN_BACKEND", ""), "KILN_BACKEND");
    add(overrides, Key.BACKEND, System.getProperty(BACKEND, ""), "-D" + BACKEND);
    add(overrides, Key.THREADS, System.getProperty(THREADS, ""), "-D" + THREADS);
    overrides.addAll(flags);
    return new Settings(
        Configuration.read(
            ConfigFiles.of(home(subject, host), skipped, host.variables()), overrides),
        skipped,
        List.of());
  }

  Settings with(ClassPathFlag libraries) {
    return new Settings(configuration, skipped, libraries.entries());
  }

  /** A link's settings are beside the file that it leads to. A pipe has none of its own. */
  private static Path home(Path subject, Host host) {
    try {
      Path real = Files.isSymbolicLink(subject) ? subject.toRealPath() : subject;
      return Files.isRegularFile(real) || Files.isDirectory(real) ? real : host.folder();
    } catch (IOException _) {
      return host.folder();
    }
  }

  private static void add(List<Setting> overrides, Key key, String value, String origin) {
    if (!value.isBlank()) {
      overrides.add(Key.check(new Setting(key.text(), value.strip(), Layer.ENVIRONMENT, origin)));
    }
  }

  /**
   * Makes the back end, the threads and the mode those of this JVM.
   *
   * @throws Restart if a file asks for a back end that the launcher did not start this JVM for
   */
  Settings apply() {
    Setting backend = configuration.find(Key.BACKEND.text()).orElse(null);
    if (backend != null) {
      Restart.ifNeededFor(backend);
      System.setProperty(BACKEND, backend.value());
    }
    String threads = configuration.value(Key.THREADS);
    if (threads.equals(Key.THREADS.fallback())) {
      System.clearProperty(THREADS);
    } else {
      System.setProperty(THREADS, threads);
    }
    Shell.Mode mode =
        Shell.Mode.valueOf(configuration.value(Key.TASK_MODE).toUpperCase(Locale.ROOT));
    Shell.mode(mode);
    if (mode == Shell.Mode.DRY) {
      System.setProperty("kiln.dry", "true");
    }
    return this;
  }

  /**
   * The chosen back end. If it cannot run, the failure names the line or variable that chose it.
   */
  Backend backend() {
    try {
      return Backend.named(configuration.value(Key.BACKEND));
    } catch (IllegalArgumentException | IllegalStateException e) {
      Setting setting = configuration.find(Key.BACKEND.text()).orElseThrow();
      if (setting.layer() == Layer.FLAG) {
        throw e;
      }
      throw new IllegalStateException(setting.origin() + ": " + e.getMessage(), e);
    }
  }

  /** The type to convert points to, or null to leave that to the input. */
  @Nullable DType precision() {
    String name = configuration.value(Key.DTYPE);
    return name.equals(Key.DTYPE.fallback()) ? null : DType.valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Compiles through the cache, with {@code more} options for javac. */
  Compiled compile(Path source, Streams streams, String... more) {
    return checked(SourceCompiler.compile(source, options(more), streams.err()), streams);
  }

  Compiled explain(Path source, Streams streams) {
    return checked(SourceCompiler.explain(source, options(), streams.err()), streams);
  }

  /** Says of each {@code --define} that it has no effect, since {@code code} declares none. */
  void warnOfDefines(String code, Streams streams) {
    for (Setting define : configuration.defines()) {
      if (define.layer() == Layer.FLAG) {
        streams.tell(
            "--define %s has no effect: there is no @Define in %s."
                .formatted(define.defineName(), code));
      }
    }
  }

  BuildOptions options(String... more) {
    List<String> options = new ArrayList<>(ProcessorOptions.of(configuration, skipped));
    options.addAll(List.of(more));
    return BuildOptions.DEFAULT
        .withCompilerOptions(options)
        .withClassPath(classPath)
        .withQuiet(Boolean.parseBoolean(configuration.value(Key.QUIET)))
        .withForce(Boolean.parseBoolean(configuration.value(Key.FORCE_BUILD)));
  }

  /** The processor checks the names of defines only where some are declared. */
  private Compiled checked(Compiled compiled, Streams streams) {
    if (!configuration.defines().isEmpty()
        && compiled.classNames().stream().noneMatch(name -> name.endsWith("Defines"))) {
      warnOfDefines(compiled.fileName(), streams);
    }
    return compiled;
  }
}
