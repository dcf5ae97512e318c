package dev.kiln.toolbox;

import dev.kiln.NDArray;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.function.Supplier;

/** What {@link FigureWindowTest} runs in other JVMs, since a JVM has one display for life. */
final class WindowProgram {
  private WindowProgram() {}

  /** Saves files in a folder, and then tries a window. */
  public static void main(String[] args) throws Exception {
    try {
      // This starts AWT before any figure does.
      Images.save(Path.of(args[0], "image.png"), NDArray.of(new double[][] {{0}}));
      filled(0).save(Path.of(args[0], "figure.png"));
      filled(0).save(Path.of(args[0], "figure.svg"));
      animate();
    } catch (IllegalStateException e) {
      System.out.println(e.getMessage());
    }
  }

  private static Figure filled(double grey) {
    return new Figure()
        .image(NDArray.of(new double[][] {{grey}}))
        .title("Grey " + grey)
        .size(300, 300);
  }

  private static void animate() throws Exception {
    FigureWindow window = FigureWindow.open(filled(0));
    Frame frame = Frame.getFrames()[0];
    Robot robot = new Robot();
    await("000000", () -> colorAtCentre(robot, frame));
    window.show(filled(0.2));
    await("333333", () -> colorAtCentre(robot, frame));
    window.show(filled(0.8));
    await("cccccc", () -> colorAtCentre(robot, frame));
    // The new centre is outside the old picture.
    EventQueue.invokeAndWait(() -> frame.setSize(700, 700));
    await("cccccc", () -> colorAtCentre(robot, frame));
    System.out.println(frame.getTitle() + " is open: " + window.isOpen());

    // What a window manager sends when the user closes it.
    EventQueue.invokeLater(
        () -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
    window.awaitClose();
    window.show(filled(1));
    System.out.println("Open: " + window.isOpen());

    FigureWindow second = FigureWindow.open(filled(0));
    second.close();
    System.out.println("Open: " + second.isOpen());
  }

  private static String colorAtCentre(Robot robot, Frame frame) {
    Rectangle bounds = frame.getBounds();
    int rgb = robot.getPixelColor((int) bounds.getCenterX(), (int) bounds.getCenterY()).getRGB();
    return "%06x".formatted(rgb & 0xFFFFFF);
  }

  /** Prints what is seen, once it is as expected or the X server has had ample time. */
  private static void await(String expected, Supplier<String> seen) throws InterruptedException {
    String last = seen.get();
    for (int tries = 0; tries < 1000 && !last.equals(expected); tries++) {
      Thread.sleep(20);
      last = seen.get();
    }
    System.out.println(last);
  }
}
