package dev.kiln.processor.config;

/** Where a setting comes from. A later layer wins over an earlier one. */
public enum Layer {
  /** The file in the user's configuration folder. */
  USER,
  /** The files in the folders above the project's. */
  PARENT,
  /** The files of the project, with {@code Foo.kiln.properties} last. */
  PROJECT,
  /** Environment variables and system properties. */
  ENVIRONMENT,
  /** The command's flags, or the processor's options. */
  FLAG;

  /** Returns whether the layer is made of files. */
  public boolean isFile() {
    return this != ENVIRONMENT && this != FLAG;
  }
}
