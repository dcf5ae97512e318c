package dev.kiln.toolbox.plots;

import java.awt.AWTError;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.HeadlessException;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** A Swing window that shows one drawing at a time. Any thread may call it. */
public final class Viewer {
  private final CountDownLatch closed = new CountDownLatch(1);
  private final JFrame frame = new JFrame();
  private final Surface surface;

  private Viewer(Drawing drawing, int width, int height) {
    surface = new Surface(drawing);
    surface.setOpaque(true);
    surface.setPreferredSize(new Dimension(width, height));
    frame.setContentPane(surface);
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            closed.countDown();
          }
        });
    frame.pack();
  }

  /**
   * Opens a window whose inside has the given size.
   *
   * @throws IllegalStateException if there is no display
   */
  public static Viewer open(Drawing drawing, int width, int height) {
    Screen.fault()
        .ifPresent(
            fault -> {
              throw refusal(fault, null);
            });
    try {
      // Before there is a window, so that a failure leaves none behind.
      Pictures.requireFonts();
      return onEventThread(
          () -> {
            Viewer viewer = new Viewer(drawing, width, height);
            try {
              viewer.redraw(drawing);
              viewer.frame.setVisible(true);
              return viewer;
            } catch (RuntimeException | Error e) {
              viewer.frame.dispose();
              throw e;
            }
          });
    } catch (HeadlessException | UnsatisfiedLinkError e) {
      throw refusal(Screen.describe(ScreenProbe.NO_LIBRARIES), e);
    } catch (AWTError e) {
      throw refusal(Screen.describe(ScreenProbe.NO_ANSWER), e);
    }
  }

  private static IllegalStateException refusal(String fault, @Nullable Throwable cause) {
    return new IllegalStateException(
        "Cannot open a window: " + fault + ". Save the figure to a file instead.", cause);
  }

  /** Replaces the drawing, and returns once it is painted. */
  public void show(Drawing drawing) {
    if (isOpen()) {
      onEventThread(Executors.callable(() -> redraw(drawing)));
    }
  }

  private void redraw(Drawing drawing) {
    if (!frame.isDisplayable()) {
      return;
    }
    frame.setTitle(drawing.title().lines().findFirst().orElse("Kiln"));
    surface.drawing = drawing;
    surface.image = null;
    surface.paintImmediately(0, 0, surface.getWidth(), surface.getHeight());
    frame.getToolkit().sync();
  }

  /** Whether neither the user nor the program has closed it. */
  public boolean isOpen() {
    return closed.getCount() > 0;
  }

  /** Waits until it is closed. */
  public void awaitClose() {
    if (EventQueue.isDispatchThread()) {
      throw new IllegalStateException("Swing's event thread cannot wait for a window to close.");
    }
    try {
      closed.await();
    } catch (InterruptedException _) {
      throw interrupted();
    }
  }

  /** Disposes of the window without waiting, so that it works on an interrupted thread too. */
  public void close() {
    if (isOpen()) {
      closed.countDown();
      EventQueue.invokeLater(frame::dispose);
    }
  }

  private static <T> T onEventThread(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    if (EventQueue.isDispatchThread()) {
      task.run();
    } else {
      EventQueue.invokeLater(task);
    }
    try {
      return task.get();
    } catch (InterruptedException _) {
      task.cancel(false);
      throw interrupted();
    } catch (ExecutionException e) {
      throw switch (e.getCause()) {
        case Error error -> throw error;
        case RuntimeException unchecked -> unchecked;
        case null, default -> new IllegalStateException(e);
      };
    }
  }

  private static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("Interrupted while waiting for a window.");
  }

  /** Keeps its picture until the drawing, the size or the screen's density changes. */
  @SuppressWarnings("serial") // It is never serialized.
  private static final class Surface extends JComponent {
    Drawing drawing;
    @Nullable BufferedImage image;

    Surface(Drawing drawing) {
      this.drawing = drawing;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      double scale = ((Graphics2D) graphics).getTransform().getScaleX();
      if (image == null
          || image.getWidth() != Pictures.pixels(getWidth(), scale)
          || image.getHeight() != Pictures.pixels(getHeight(), scale)) {
        image = Pictures.render(drawing, getWidth(), getHeight(), scale);
      }
      graphics.drawImage(image, 0, 0, getWidth(), getHeight(), null);
    }
  }
}
