package dev.kiln.cli;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.processor.config.Key;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that choose a pair kernel, and the points to give it. */
final class KernelOptions {
  @Parameters(
      paramLabel = "FILE",
      description = "Points, one to a row: a table (CSV, TSV, spaces), .npy, .nda or LIBSVM.")
  Path file = Path.of("");

  @Option(
      names = "--against",
      paramLabel = "FILE",
      description = "The points to compare them with; by default, FILE again.")
  @Nullable Path against;

  @Option(
      names = "--kernel",
      paramLabel = "NAME",
      description = "A standard kernel, or one in --source. Optional if that has only one.")
  @Nullable String kernelName;

  @Option(
      names = "--source",
      paramLabel = "Foo.java",
      description = "Take the kernel from this file's @Kernel methods.")
  @Nullable Path source;

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the kernel: theta=2, or lengths=1,2,3 for an array.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--dtype",
      paramLabel = "f32|f64|auto",
      description = "The precision; by default f64, unless all input is f32.")
  @Nullable String dtype;

  @Option(
      names = "--standardize",
      description = "Give each column of FILE mean 0 and variance 1, and scale --against alike.")
  boolean standardize;

  @Mixin BuildFlags build = new BuildFlags();

  @Mixin FileOptions fileOptions = new FileOptions();

  List<Path> files() {
    return against == null ? List.of(file) : List.of(file, against);
  }

  /**
   * Finds the kernel and reads the files. {@code usual} names the standard kernel to default to.
   */
  Job prepare(@Nullable String usual, Streams streams) throws IOException {
    Settings layers =
        build.read(
            source == null ? Host.current().folder() : source, ConfigFlags.given(Key.DTYPE, dtype));
    Backend chosen = layers.apply().backend();
    if (source == null) {
      layers.warnOfDefines("the standard kernels", streams);
    }
    Catalog catalog =
        source == null ? Catalog.standard() : Catalog.of(layers.compile(source, streams));
    KernelFactory factory = catalog.find(kernelName == null && source == null ? usual : kernelName);
    Map<String, Object> arguments = factory.arguments(settings);

    List<Points> inputs = read(layers.precision(), streams);
    if (source == null) {
      inputs.forEach(
          points -> Checks.standardKernel(factory.name(), arguments, points, streams::tell));
    }
    return new Job(
        factory.name(),
        factory.create(arguments).on(chosen),
        layers.precision(),
        inputs.getFirst(),
        inputs.getLast());
  }

  private List<Points> read(@Nullable DType precision, Streams streams) {
    List<Points> inputs = new ArrayList<>(fileOptions.read(files(), streams::tell));
    inputs.getFirst().requireSameFeatures(inputs.getLast());
    if (standardize) {
      inputs.replaceAll(new Standardizer(inputs.getFirst(), streams::tell)::apply);
    }
    if (precision != null) {
      inputs.replaceAll(points -> points.as(precision));
    }
    return inputs;
  }
}
