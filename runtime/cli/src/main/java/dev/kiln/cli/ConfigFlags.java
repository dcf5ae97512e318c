package dev.kiln.cli;

import dev.kiln.processor.config.Key;
import dev.kiln.processor.config.Layer;
import dev.kiln.processor.config.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads the configuration. */
final class ConfigFlags {
  @Option(
      names = {"-d", "--define"},
      paramLabel = "NAME[=VALUE]",
      description = "Give a @Define this value; without one, true.")
  List<String> defines = new ArrayList<>();

  @Option(names = "--skip-user-config", description = "Do not read the user's kiln.properties.")
  boolean skipUser;

  @Option(names = "--skip-parent-config", description = "Nor those of the parent folders.")
  boolean skipParents;

  @Option(names = "--skip-project-config", description = "Nor the project's and the file's own.")
  boolean skipProject;

  /** Reads the configuration of a source file or a folder, under these flags and {@code others}. */
  Settings read(Path subject, List<Setting> others) {
    Set<Layer> skipped = EnumSet.noneOf(Layer.class);
    if (skipUser) {
      skipped.add(Layer.USER);
    }
    if (skipParents) {
      skipped.add(Layer.PARENT);
    }
    if (skipProject) {
      skipped.add(Layer.PROJECT);
    }
    List<Setting> flags = new ArrayList<>(others);
    for (String define : defines) {
      String[] parts = define.split("=", 2);
      String value = parts.length == 1 ? "true" : parts[1];
      flags.add(Key.check(new Setting(Setting.DEFINE + parts[0], value, Layer.FLAG, "--define")));
    }
    return Settings.read(subject, skipped, flags);
  }

  /** The checked setting of a flag that is named after its key, or none if that was left out. */
  static List<Setting> given(Key key, @Nullable Object value) {
    return value == null
        ? List.of()
        : List.of(
            Key.check(new Setting(key.text(), value.toString(), Layer.FLAG, "--" + key.text())));
  }
}
