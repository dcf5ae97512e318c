package dev.kiln.processor.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The keys other than defines. A file may come with a download, so no key may name code to load, or
 * pass an option to the JVM or to javac.
 */
public enum Key {
  /** The default back end. */
  BACKEND("auto", "auto, java, simd, opencl or tornado, or a device such as opencl:1"),
  /** The most threads that a call uses. */
  THREADS("all", "a whole number from 1 up, or all"),
  /** The precision of {@code matrix} and {@code neighbors}. */
  DTYPE("auto", "f32, f64 or auto"),
  /** Whether to leave out the notes on slow code. */
  QUIET("false", "true or false"),
  /** Whether to compile even what is in the cache. */
  FORCE_BUILD("false", "true or false"),
  /** The mode that tasks and scripts start in. */
  TASK_MODE("silent", "silent, verbose or dry");

  private static final List<String> BACKENDS = List.of("auto", "java", "simd", "opencl", "tornado");

  private final String fallback;
  private final String expected;

  Key(String fallback, String expected) {
    this.fallback = fallback;
    this.expected = expected;
  }

  /** Returns the key as files and flags spell it. */
  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the value when no layer has one. */
  public String fallback() {
    return fallback;
  }

  /**
   * Returns a setting with its value in the usual spelling.
   *
   * @throws IllegalArgumentException if there is no such key, or it cannot have the value
   */
  public static Setting check(Setting setting) {
    if (setting.isDefine()) {
      if (!isIdentifier(setting.defineName())) {
        throw problem(
            setting,
            "The name of a define is a Java identifier, which '%s' is not."
                .formatted(setting.defineName()));
      }
      return setting;
    }
    for (Key key : values()) {
      if (key.text().equals(setting.key())) {
        return new Setting(
            setting.key(), key.canonical(setting), setting.layer(), setting.origin());
      }
    }
    throw problem(setting, "There is no key '" + setting.key() + "'." + advice(setting.key()));
  }

  private String canonical(Setting setting) {
    String value = setting.value().toLowerCase(Locale.ROOT);
    if (this == DTYPE) {
      value = value.replace("float", "f");
    }
    List<String> words =
        switch (this) {
          case BACKEND -> BACKENDS;
          case THREADS -> List.of("all");
          case DTYPE -> List.of("auto", "f32", "f64");
          case QUIET, FORCE_BUILD -> List.of("true", "false");
          case TASK_MODE -> List.of("silent", "verbose", "dry");
        };
    if (words.contains(value)
        || (this == THREADS && value.matches("[1-9]\\d{0,5}"))
        || (this == BACKEND && value.matches("(opencl|tornado):\\d{1,9}"))) {
      return value;
    }
    throw problem(
        setting,
        "%s must be %s, not '%s'.%s"
            .formatted(
                text(),
                expected,
                setting.value(),
                value.contains("#")
                    ? " A comment takes a line of its own."
                    : Spelling.suggestion(value.replaceAll("[\"';]", ""), words)));
  }

  private static String advice(String typed) {
    String key = typed.replaceFirst("^(--|-[AD])?(kiln\\.)?", "");
    List<String> names = new ArrayList<>();
    for (Key known : values()) {
      names.add(known.text());
    }
    int dot = key.indexOf('.');
    if (dot > 0 && !Spelling.suggestion(key.substring(0, dot), List.of("define")).isEmpty()) {
      return " Did you mean '" + Setting.DEFINE + key.substring(dot + 1) + "'?";
    }
    String suggestion = Spelling.suggestion(key, names);
    if (!suggestion.isEmpty()) {
      return suggestion;
    }
    if (key.toLowerCase(Locale.ROOT).matches("(java|jvm).*")) {
      return " Files cannot hold options for the JVM; use the variable KILN_JAVA_OPTS.";
    }
    return " The keys are " + String.join(", ", names) + " and define.NAME.";
  }

  private static boolean isIdentifier(String name) {
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      if (!(i == 0 ? Character.isJavaIdentifierStart(c) : Character.isJavaIdentifierPart(c))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static IllegalArgumentException problem(Setting setting, String message) {
    return new IllegalArgumentException(setting.origin() + ": " + message);
  }
}
