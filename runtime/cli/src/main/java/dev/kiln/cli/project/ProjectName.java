package dev.kiln.cli.project;

import java.util.Locale;
import javax.lang.model.SourceVersion;

/** A name that serves as a folder on every system, as a Maven artifact, and as a Java package. */
record ProjectName(String artifact) {
  /** Maven repeats the name inside longer ones, and file systems end at 255 characters. */
  private static final int LONGEST = 100;

  /** The JDK's own packages, and the devices of Windows. */
  private static final String RESERVED = "java|con|prn|aux|nul|(com|lpt)[1-9]";

  ProjectName {
    if (!artifact.matches("[A-Za-z][A-Za-z0-9_-]*") || artifact.length() > LONGEST) {
      throw refusal(
          artifact,
          "a name is up to %d ASCII letters, digits, '-' and '_', and starts with a letter"
              .formatted(LONGEST));
    }
    String name = packageOf(artifact);
    if (SourceVersion.isKeyword(name) || name.matches(RESERVED)) {
      throw refusal(artifact, "its package would be '" + name + "', which is a reserved word");
    }
  }

  String javaPackage() {
    return packageOf(artifact);
  }

  private static String packageOf(String artifact) {
    return artifact.toLowerCase(Locale.ROOT).replace('-', '_');
  }

  private static IllegalArgumentException refusal(String name, String reason) {
    return new IllegalArgumentException(
        "A project cannot be named '%s': %s. Try a name such as my-kernels."
            .formatted(name, reason));
  }
}
