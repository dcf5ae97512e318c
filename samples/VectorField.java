// Animates the double gyre, a model of two ocean eddies that sway from side to side, and a patch of
// dye that they stir. It runs until you close the window. With no display, it draws one frame to a
// PNG or SVG file instead.
//
//   ./kiln run samples/VectorField.java gyre.png

import dev.kiln.DoubleView;
import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.annotations.Param;
import dev.kiln.toolbox.ColorMap;
import dev.kiln.toolbox.Figure;
import dev.kiln.toolbox.FigureWindow;

static final double STEP = 0.05;
static final int STEPS_FOR_FILE = 360;
static final int DYE_SIDE = 80;

// The flow runs along the contours of this stream function.
@Kernel
static double stream(double x, double y, @Param double t) {
  return 0.1 * Math.sin(Math.PI * (x + sway(t) * x * (x - 2))) * Math.sin(Math.PI * y);
}

static double sway(double t) {
  return 0.25 * Math.sin(2 * Math.PI * t / 10);
}

// Its derivatives are the velocity. As map kernels, these two fill the grid of arrows.
@Kernel
static double east(double x, double y, @Param double t) {
  return -0.1 * Math.PI * Math.sin(Math.PI * (x + sway(t) * x * (x - 2))) * Math.cos(Math.PI * y);
}

@Kernel
static double north(double x, double y, @Param double t) {
  double stretch = 1 + sway(t) * (2 * x - 2);
  return 0.1
      * Math.PI
      * Math.cos(Math.PI * (x + sway(t) * x * (x - 2)))
      * Math.sin(Math.PI * y)
      * stretch;
}

// Inlined into a loop kernel, the same two move the dye, by the midpoint method.
@Kernel
static void drift(DoubleView x, DoubleView y, double t) {
  for (@Parallel int i = 0; i < x.size(0); i++) {
    double midX = x.get(i) + STEP / 2 * east(x.get(i), y.get(i), t);
    double midY = y.get(i) + STEP / 2 * north(x.get(i), y.get(i), t);
    x.set(i, x.get(i) + STEP * east(midX, midY, t + STEP / 2));
    y.set(i, y.get(i) + STEP * north(midX, midY, t + STEP / 2));
  }
}

// The dye starts as a square of points.
final NDArray dyeX = NDArray.linspace(0.9, 1.1, DYE_SIDE).tile(DYE_SIDE);
final NDArray dyeY = NDArray.linspace(0.4, 0.6, DYE_SIDE).repeat(DYE_SIDE, 0);
int steps;

void advance() {
  VectorFieldKernels.drift(dyeX.doubles(), dyeY.doubles(), steps++ * STEP);
}

Figure frame() {
  double t = steps * STEP;
  // A row of x and a column of y broadcast to a grid: a fine one for colours, a coarse for arrows.
  NDArray fineX = NDArray.linspace(0, 2, 401);
  NDArray fineY = NDArray.linspace(0, 1, 201).expandDims(1);
  NDArray x = NDArray.linspace(0.04, 1.96, 28);
  NDArray y = NDArray.linspace(0.04, 0.96, 14).expandDims(1);
  NDArray u = VectorFieldKernels.east(t).apply(x, y);
  NDArray v = VectorFieldKernels.north(t).apply(x, y);

  // Fixed limits, and a fixed scale for the arrows, keep the frames comparable.
  return new Figure()
      .heatMap(fineX, fineY, VectorFieldKernels.stream(t).apply(fineX, fineY))
      .scatter(dyeX, dyeY)
      .color(0x00805A)
      .label("Dye")
      .vectors(x, y, u, v, 0.18)
      .label("Velocity")
      .colorMap(ColorMap.DIVERGING)
      .colorLimits(-0.15, 0.15)
      .colorLabel("Stream function")
      .xLimits(0, 2)
      .yLimits(0, 1)
      .equalScales()
      .xLabel("x")
      .yLabel("y")
      .title(String.format(Locale.ROOT, "The double gyre at t = %.1f", t))
      .size(1000, 540);
}

void main(String[] args) throws InterruptedException {
  FigureWindow window;
  try {
    window = FigureWindow.open(frame());
  } catch (IllegalStateException noDisplay) {
    IO.println(noDisplay.getMessage());
    drawToFile(Path.of(args.length > 0 ? args[0] : "gyre.png"));
    return;
  }
  try (window) {
    while (window.isOpen()) {
      advance();
      window.show(frame());
      Thread.sleep(15);
    }
  }
}

void drawToFile(Path file) {
  while (steps < STEPS_FOR_FILE) {
    advance();
  }
  frame().save(file, 2);
  IO.println("The dye's centre is at " + dyeX.mean().getDouble() + ", " + dyeY.mean().getDouble());
  IO.println("Wrote " + file);
}
