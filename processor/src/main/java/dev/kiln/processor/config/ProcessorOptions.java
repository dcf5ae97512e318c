package dev.kiln.processor.config;

import java.net.URI;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The {@code -A} options about configuration: the command writes them, the processor reads. */
public final class ProcessorOptions {
  private static final String PREFIX = "kiln.";
  private static final String USER = "kiln.userConfig";
  private static final String SKIP_PARENT = "kiln.skipParentConfig";
  private static final String SKIP_PROJECT = "kiln.skipProjectConfig";

  /** Before the key of a define of the file {@link #MAIN}, in place of {@link #PREFIX}. */
  private static final String OF_MAIN = "kiln.main.";

  /** After the prefix of a define that the command found, for its layer and origin. */
  private static final String ORIGIN = "origin.";

  /** The URI of the file whose layers the command has read. It may be a pipe or have no suffix. */
  public static final String MAIN = "kiln.main";

  /** The names that no task may have, with commas between. */
  public static final String COMMANDS = "kiln.commands";

  private final Map<String, String> options;

  /** Reads the options of a compilation, where one without a value maps to null. */
  public ProcessorOptions(Map<String, String> options) {
    this.options = options;
  }

  /**
   * Returns javac's arguments for exactly these defines in the file {@link #MAIN}, so that they can
   * be a cache's key. Other files take the user's and the flags', and read their own.
   */
  public static List<String> of(Configuration configuration, Set<Layer> skipped) {
    List<String> arguments = new ArrayList<>();
    arguments.add("-A" + SKIP_PARENT + "=" + skipped.contains(Layer.PARENT));
    arguments.add("-A" + SKIP_PROJECT + "=" + skipped.contains(Layer.PROJECT));
    add(arguments, OF_MAIN, configuration);
    add(arguments, PREFIX, configuration.common());
    return arguments;
  }

  private static void add(List<String> arguments, String prefix, Configuration configuration) {
    for (Setting define : configuration.defines()) {
      arguments.add("-A" + prefix + define.key() + "=" + define.value());
      arguments.add(
          "-A" + prefix + ORIGIN + define.key() + "=" + define.layer() + " " + define.origin());
    }
  }

  /** Returns the names of the options, with those of the defines that were given. */
  public Set<String> supported() {
    Set<String> names = new TreeSet<>(Set.of(USER, SKIP_PARENT, SKIP_PROJECT, COMMANDS, MAIN));
    for (String name : options.keySet()) {
      if (name.startsWith(PREFIX + Setting.DEFINE)
          || name.startsWith(PREFIX + ORIGIN)
          || name.startsWith(OF_MAIN)) {
        names.add(name);
      }
    }
    return names;
  }

  /** Returns the layers not to read. The user's is one unless asked for, to keep builds alike. */
  public Set<Layer> skipped() {
    Set<Layer> skipped = EnumSet.noneOf(Layer.class);
    if (!isOn(USER)) {
      skipped.add(Layer.USER);
    }
    if (isOn(SKIP_PARENT)) {
      skipped.add(Layer.PARENT);
    }
    if (isOn(SKIP_PROJECT)) {
      skipped.add(Layer.PROJECT);
    }
    return skipped;
  }

  /** Returns the defines that the options give to every file. One without a value is true. */
  public List<Setting> defines() {
    return defines(PREFIX);
  }

  /** Returns whether {@link #definesOfMain} has all the layers of a source file. */
  public boolean isMain(URI source) {
    return source.toString().equals(options.get(MAIN));
  }

  /** Returns the defines of the file that the command was given; none in any other build. */
  public List<Setting> definesOfMain() {
    return defines(OF_MAIN);
  }

  private List<Setting> defines(String prefix) {
    List<Setting> defines = new ArrayList<>();
    for (String name : new TreeSet<>(options.keySet())) {
      if (name.startsWith(prefix + Setting.DEFINE)) {
        defines.add(define(prefix, name.substring(prefix.length()), options.get(name)));
      }
    }
    return defines;
  }

  private Setting define(String prefix, String key, @Nullable String value) {
    String origin = options.get(prefix + ORIGIN + key);
    if (origin == null) {
      return new Setting(
          key, Objects.requireNonNullElse(value, "true"), Layer.FLAG, "-A" + PREFIX + key);
    }
    // The command always gives a value, but javac turns an empty one into none.
    String[] parts = origin.split(" ", 2);
    return new Setting(
        key, Objects.requireNonNullElse(value, ""), Layer.valueOf(parts[0]), parts[1]);
  }

  private boolean isOn(String name) {
    return options.containsKey(name) && !"false".equalsIgnoreCase(options.get(name));
  }
}
