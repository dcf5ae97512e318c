package dev.kiln.cli.completion;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Model.ArgSpec;

/** What to offer as the value of an option or a parameter. */
record Values(Function<ArgSpec, List<String>> known) {
  /** A label such as {@code f32|f64} lists them. */
  List<String> words(ArgSpec argument) {
    String label = argument.paramLabel();
    return label.contains("|") ? List.of(label.split("\\|", -1)) : known.apply(argument);
  }

  static boolean isFile(ArgSpec argument) {
    return List.of(argument.auxiliaryTypes()).contains(Path.class);
  }

  static boolean isTaken(ArgSpec option) {
    return option.arity().min() > 0;
  }
}
