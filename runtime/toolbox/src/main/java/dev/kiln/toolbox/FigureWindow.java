package dev.kiln.toolbox;

import dev.kiln.toolbox.plots.Viewer;

/**
 * A window that shows a {@link Figure}, and lays it out afresh when it is resized. It keeps the JVM
 * alive while it is open, and no longer. Any thread may use it; one that is interrupted while it
 * waits gets a {@link java.util.concurrent.CancellationException}.
 */
public final class FigureWindow implements AutoCloseable {
  private final Viewer viewer;

  private FigureWindow(Viewer viewer) {
    this.viewer = viewer;
  }

  /**
   * Opens a window of the figure's size.
   *
   * @throws IllegalStateException if there is no working display, with the reason
   */
  public static FigureWindow open(Figure figure) {
    return new FigureWindow(Viewer.open(figure.drawing(), figure.width(), figure.height()));
  }

  /**
   * Shows a figure as it is now in place of the last, and returns once it is drawn. The window
   * keeps its size. If it is closed, nothing happens.
   */
  public void show(Figure figure) {
    viewer.show(figure.drawing());
  }

  /** Returns false once the user or the program has closed the window. */
  public boolean isOpen() {
    return viewer.isOpen();
  }

  /** Waits until the user, or another thread, closes the window. */
  public void awaitClose() {
    viewer.awaitClose();
  }

  /** Closes the window, if it is open. */
  @Override
  public void close() {
    viewer.close();
  }
}
