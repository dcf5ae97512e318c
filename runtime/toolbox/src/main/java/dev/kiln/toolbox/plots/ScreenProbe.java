package dev.kiln.toolbox.plots;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;

/** The program with which {@link Screen} tries the display. It runs with no other class. */
final class ScreenProbe {
  static final int NO_LIBRARIES = 71;
  static final int NO_ANSWER = 72;

  private ScreenProbe() {}

  public static void main(String[] args) {
    int status;
    try {
      // With DISPLAY set, only a JDK without its X module is headless.
      status =
          GraphicsEnvironment.getLocalGraphicsEnvironment().isHeadlessInstance() ? NO_LIBRARIES : 0;
    } catch (AWTError _) {
      status = NO_ANSWER;
    } catch (LinkageError _) {
      status = NO_LIBRARIES;
    }
    System.exit(status);
  }
}
