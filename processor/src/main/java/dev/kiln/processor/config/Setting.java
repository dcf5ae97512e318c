package dev.kiln.processor.config;

/**
 * One value that somebody gave to a key.
 *
 * @param origin for messages: a file and line, or the name of a flag or variable
 */
public record Setting(String key, String value, Layer layer, String origin) {
  /** What the key of a define starts with. */
  public static final String DEFINE = "define.";

  /** Returns whether this gives a value to a define. */
  public boolean isDefine() {
    return key.startsWith(DEFINE);
  }

  /** Returns the name of that define. */
  public String defineName() {
    return key.substring(DEFINE.length());
  }
}
