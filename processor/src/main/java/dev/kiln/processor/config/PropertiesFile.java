package dev.kiln.processor.config;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads one file of {@code key = value} lines. {@link java.util.Properties} would lose the line
 * numbers, and the backslashes of Windows paths.
 */
final class PropertiesFile {
  private PropertiesFile() {}

  /** The checked settings in their order; none if there is no file. */
  static List<Setting> read(Path file, Layer layer) {
    List<Setting> settings = new ArrayList<>();
    if (!Files.exists(file)) {
      return settings;
    }
    int number = 0;
    for (String raw : text(file).replace("\r\n", "\n").replace('\r', '\n').split("\n", -1)) {
      number++;
      String line = trim(raw);
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("!")) {
        settings.add(Key.check(parse(line, layer, file + ":" + number)));
      }
    }
    return settings;
  }

  private static Setting parse(String line, Layer layer, String origin) {
    if (line.indexOf('\uFFFD') >= 0 || line.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(origin + ": This is not UTF-8. Save the file as UTF-8.");
    }
    int end = 0;
    while (end < line.length() && !isSeparator(line.charAt(end)) && !isBlank(line.charAt(end))) {
      end++;
    }
    String rest = trim(line.substring(end));
    String value =
        rest.isEmpty() ? "true" : isSeparator(rest.charAt(0)) ? trim(rest.substring(1)) : rest;
    return new Setting(line.substring(0, end), value, layer, origin);
  }

  private static String text(Path file) {
    // Reading a pipe might never end.
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException("Cannot read " + file + ": it is not a plain file.");
    }
    try {
      byte[] bytes = Files.readAllBytes(file);
      // Windows PowerShell's > writes UTF-16, with a byte-order mark.
      int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
      return new String(bytes, mark == 0xfeff || mark == 0xfffe ? UTF_16 : UTF_8);
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new IllegalArgumentException("Cannot read " + file + ": " + reason + ".", e);
    }
  }

  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSeparator(char c) {
    return c == '=' || c == ':';
  }

  /** With the no-break spaces of pasted text, and the byte-order mark. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
  }
}
