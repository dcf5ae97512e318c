package dev.kiln.cli;

import dev.kiln.processor.config.Key;
import dev.kiln.processor.config.Layer;
import dev.kiln.processor.config.Setting;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that choose the mode of a task's or a script's steps. */
final class ModeFlags {
  @Option(names = "--dry", description = "Show Shell's commands and file steps, but take none.")
  boolean dry;

  @Option(names = "--verbose", description = "Show them, and take them.")
  boolean verbose;

  @Option(names = "--silent", description = "Take them without showing them.")
  boolean silent;

  /** Of several, the most careful wins. */
  List<Setting> settings() {
    if (!dry && !verbose && !silent) {
      return List.of();
    }
    String mode = dry ? "dry" : verbose ? "verbose" : "silent";
    return List.of(new Setting(Key.TASK_MODE.text(), mode, Layer.FLAG, "--" + mode));
  }
}
