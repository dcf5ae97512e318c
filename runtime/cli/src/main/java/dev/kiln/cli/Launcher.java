package dev.kiln.cli;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandle;

/** The Java half of the {@code kiln} script, which describes the streams in system properties. */
final class Launcher {
  private static final int STANDARD_ERROR = 2;
  private static final int USUAL_WIDTH = 80;
  private static final int BUFFER_CHARS = 1 << 16;

  private Launcher() {}

  /** Returns this process's streams. */
  static Streams streams() {
    Integer saved = Integer.getInteger("kiln.launcher.stderr");
    if (saved != null) {
      restoreStandardError(saved);
    }
    Writer out =
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), System.out.charset());
    return new Streams(
        new BufferedWriter(out, BUFFER_CHARS),
        System.err,
        isOnConsole() ? USUAL_WIDTH : terminalWidth("kiln.launcher.outWidth"),
        terminalWidth("kiln.launcher.errWidth"));
  }

  /** A batch file cannot tell. Java has a console if both input and output are a terminal. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isOnConsole() {
    return Boolean.getBoolean("kiln.launcher.asksConsole") && System.console() != null;
  }

  /** The property is absent for no terminal, and empty or 0 for one of unknown size. */
  private static int terminalWidth(String property) {
    if (System.getProperty(property) == null) {
      return 0;
    }
    int width = Integer.getInteger(property, 0);
    return width > 0 ? width : USUAL_WIDTH;
  }

  /**
   * Takes the script's filter off standard error. Left on, it would hold back partial lines, and
   * let messages arrive out of order or after the process has ended.
   */
  @SuppressWarnings("restricted")
  private static void restoreStandardError(int saved) {
    try {
      Linker linker = Linker.nativeLinker();
      MethodHandle dup2 =
          linker.downcallHandle(
              linker.defaultLookup().findOrThrow("dup2"),
              FunctionDescriptor.of(JAVA_INT, JAVA_INT, JAVA_INT));
      var _ = (int) dup2.invokeExact(saved, STANDARD_ERROR);
    } catch (Throwable _) {
      // Where there is no dup2, every message still arrives, through the filter.
    }
  }
}
