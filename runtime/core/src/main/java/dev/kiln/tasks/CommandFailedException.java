package dev.kiln.tasks;

/** A command that failed or could not start. Left uncaught, it ends {@code kiln} with its code. */
public final class CommandFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Never 0. */
  private final int exitCode;

  CommandFailedException(String message, int exitCode) {
    super(message);
    this.exitCode = exitCode;
  }

  /** Returns the command's exit code: 127 if it was not found, and 126 if it could not start. */
  public int exitCode() {
    return exitCode;
  }
}
