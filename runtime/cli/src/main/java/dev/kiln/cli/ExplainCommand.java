package dev.kiln.cli;

import dev.kiln.cli.source.Compiled;
import dev.kiln.processor.config.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kiln explain}: what the compiler made of each kernel. */
@Command(
    name = "explain",
    description = "Show each kernel's IR and code, and what is off the fast path.",
    sortOptions = false)
final class ExplainCommand implements Callable<Integer> {
  @Parameters(paramLabel = "Foo.java", description = "A file with @Kernel methods.")
  Path source = Path.of("");

  @Option(names = "--kernel", paramLabel = "NAME", description = "Show only this kernel.")
  @Nullable String kernelName;

  @Option(names = "--no-code", description = "Leave out the generated source files.")
  boolean noCode;

  @Mixin ClassPathFlag libraries = new ClassPathFlag();

  @Mixin ConfigFlags config = new ConfigFlags();

  private final Streams streams;

  ExplainCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    Compiled compiled = config.read(source, List.of()).with(libraries).explain(source, streams);
    Map<String, String> reports = compiled.reports();
    if (reports.isEmpty()) {
      throw new IllegalArgumentException(source + " has no @Kernel method.");
    }
    List<String> chosen = choose(List.copyOf(reports.keySet()));
    for (Map.Entry<String, String> report : reports.entrySet()) {
      if (chosen.contains(report.getKey())) {
        section(report.getKey(), report.getValue());
      }
    }
    if (!noCode) {
      for (Map.Entry<String, String> code : compiled.generatedSources().entrySet()) {
        if (kernelName == null || chosen.stream().anyMatch(k -> serves(code.getKey(), k))) {
          section(code.getKey(), code.getValue());
        }
      }
    }
    return 0;
  }

  private List<String> choose(List<String> kernels) {
    String name = kernelName;
    if (name == null) {
      return kernels;
    }
    List<String> chosen = kernels.stream().filter(k -> ("." + k).endsWith("." + name)).toList();
    if (chosen.isEmpty()) {
      List<String> names = kernels.stream().map(ExplainCommand::simpleName).distinct().toList();
      throw new IllegalArgumentException(
          "There is no kernel '%s'.%s %s has: %s."
              .formatted(name, Spelling.suggestion(name, names), source, String.join(", ", names)));
    }
    return chosen;
  }

  /** A kernel's code is in {@code FooKernels_name}, and its factory in {@code FooKernels}. */
  private static boolean serves(String generatedClass, String kernel) {
    String owner = simpleName(kernel.substring(0, kernel.lastIndexOf('.')));
    String factory = owner + KernelFactory.CLASS_SUFFIX;
    return List.of(factory, factory + "_" + simpleName(kernel))
        .contains(simpleName(generatedClass));
  }

  private static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private void section(String title, String text) throws IOException {
    streams.out().write("==> " + title + " <==\n" + text.stripTrailing() + "\n\n");
  }
}
