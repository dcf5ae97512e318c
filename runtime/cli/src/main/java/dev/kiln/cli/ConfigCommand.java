package dev.kiln.cli;

import dev.kiln.processor.config.Configuration;
import dev.kiln.processor.config.Key;
import dev.kiln.processor.config.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kiln config}: each value, and where it comes from. */
@Command(
    name = "config",
    description = "Show each setting, and the file, variable or flag that gave it.",
    customSynopsis = "kiln config [FILE] [OPTIONS]",
    sortOptions = false)
final class ConfigCommand implements Callable<Integer> {
  private record Row(String key, String value, String origin) {}

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A source file or a folder; by default, the current folder.")
  @Nullable Path subject;

  @Option(names = "--dtype", paramLabel = "f32|f64|auto", description = "As for 'kiln matrix'.")
  @Nullable String dtype;

  @Mixin BuildFlags build = new BuildFlags();

  @Mixin ModeFlags mode = new ModeFlags();

  private final Streams streams;

  ConfigCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    if (subject != null && !Files.exists(subject)) {
      throw new IllegalArgumentException("There is no file or folder " + subject + ".");
    }
    List<Setting> flags = new ArrayList<>(mode.settings());
    flags.addAll(ConfigFlags.given(Key.DTYPE, dtype));
    List<Row> rows =
        rows(
            build.read(subject == null ? Host.current().folder() : subject, flags).configuration());
    int keys = rows.stream().mapToInt(row -> row.key().length()).max().orElseThrow();
    int values = rows.stream().mapToInt(row -> row.value().length()).max().orElseThrow();
    String layout = "%-" + keys + "s  %-" + values + "s  %s\n";
    for (Row row : rows) {
      streams.out().write(layout.formatted(row.key(), row.value(), row.origin()));
    }
    return 0;
  }

  private static List<Row> rows(Configuration configuration) {
    List<Row> rows = new ArrayList<>();
    for (Key key : Key.values()) {
      String origin = configuration.find(key.text()).map(Setting::origin).orElse("default");
      rows.add(new Row(key.text(), configuration.value(key), origin));
    }
    for (Setting define : configuration.defines()) {
      rows.add(new Row(define.key(), define.value(), define.origin()));
    }
    return rows;
  }
}
