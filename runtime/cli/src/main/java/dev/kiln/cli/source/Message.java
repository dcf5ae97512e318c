package dev.kiln.cli.source;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * One of the compiler's errors, warnings or notes.
 *
 * @param file the path that starts it, or nothing
 * @param text the rest
 * @param isOnSpeed whether it is a note on code that is off the fast path
 */
record Message(String file, String text, boolean isOnSpeed) {
  /** Each of the processor's notes is on speed, and javac's own have no code. */
  private static final Pattern SPEED_NOTE = Pattern.compile("(\\[[A-Z_]+] )(?:.*?, because )?(.*)");

  /** Unless {@code inFull}, a note on speed is cut to one line. */
  static Message of(Diagnostic<? extends JavaFileObject> message, boolean inFull) {
    String file = message.getSource() == null ? "" : message.getSource().getName();
    Matcher note = SPEED_NOTE.matcher(message.getMessage(Locale.ROOT));
    if (!inFull && message.getKind() == Diagnostic.Kind.NOTE && note.matches()) {
      String line = file.isEmpty() ? "" : ":" + message.getLineNumber() + ": ";
      return new Message(file, line + note.group(1) + note.group(2), true);
    }
    String text = message.toString();
    return text.startsWith(file)
        ? new Message(file, text.substring(file.length()), false)
        : new Message("", text, false);
  }

  Message withAdvice(String advice) {
    return new Message(file, text + System.lineSeparator() + "  " + advice, isOnSpeed);
  }

  /** The whole message, with its file named as from where the user named {@code main}. */
  String shownBeside(SourceFile main) {
    return (file.isEmpty() ? "" : main.shownName(file)) + text;
  }
}
