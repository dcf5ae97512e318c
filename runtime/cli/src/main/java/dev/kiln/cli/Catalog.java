package dev.kiln.cli;

import static java.util.stream.Collectors.joining;

import dev.kiln.StandardKernels;
import dev.kiln.cli.source.Compiled;
import dev.kiln.processor.config.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pair kernels that {@code --kernel} chooses from: the standard ones, or a source file's. */
final class Catalog {
  private final @Nullable String sourceName;
  private final List<KernelFactory> kernels;

  private Catalog(@Nullable String sourceName, Stream<Class<?>> generated) {
    this.sourceName = sourceName;
    this.kernels =
        generated
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .filter(KernelFactory::isFactory)
            .map(KernelFactory::new)
            .sorted(
                Comparator.comparing(KernelFactory::name)
                    .thenComparing(KernelFactory::qualifiedName))
            .toList();
  }

  static Catalog standard() {
    return new Catalog(null, Stream.of(StandardKernels.class));
  }

  static Catalog of(Compiled source) {
    return new Catalog(
        source.fileName(),
        source.classNames().stream()
            .filter(name -> name.endsWith(KernelFactory.CLASS_SUFFIX))
            .map(source::load));
  }

  /** Returns the kernel of that name, or the only one if there is no name. */
  KernelFactory find(@Nullable String name) {
    if (kernels.isEmpty()) {
      throw new IllegalArgumentException(
          sourceName
              + " has no pair kernel. Write one as: @Kernel static double name(double[] x,"
              + " double[] y) { ... }");
    }
    if (name == null) {
      if (kernels.size() == 1) {
        return kernels.getFirst();
      }
      throw new IllegalArgumentException("Choose a kernel with --kernel NAME. " + choices());
    }
    List<KernelFactory> matches =
        kernels.stream()
            .filter(kernel -> kernel.name().equals(name) || kernel.qualifiedName().equals(name))
            .toList();
    if (matches.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no kernel '%s'.%s %s"
              .formatted(name, Spelling.suggestion(name, names()), choices()));
    }
    if (matches.size() > 1) {
      throw new IllegalArgumentException(
          "%s has more than one kernel '%s'. Choose one of: %s."
              .formatted(
                  sourceName,
                  name,
                  matches.stream().map(KernelFactory::qualifiedName).collect(joining(", "))));
    }
    return matches.getFirst();
  }

  /** Returns each kernel with its parameters, in two columns. */
  String listing() {
    StringBuilder text = new StringBuilder();
    int rows = Math.ceilDiv(kernels.size(), 2);
    for (int i = 0; i < rows; i++) {
      String right = i + rows < kernels.size() ? kernels.get(i + rows).signature() : "";
      text.append("  %-28s %s".formatted(kernels.get(i).signature(), right).stripTrailing());
      text.append('\n');
    }
    return text.toString();
  }

  List<String> names() {
    return kernels.stream().map(KernelFactory::name).distinct().toList();
  }

  private String choices() {
    String list = String.join(", ", names());
    return sourceName == null
        ? "The standard kernels are: " + list + ". For your own, add --source Foo.java."
        : sourceName + " has: " + list + ".";
  }
}
