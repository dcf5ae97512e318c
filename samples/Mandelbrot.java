// Draws the Mandelbrot set: a map kernel with a record, and a loop of varying length.
//
//   ./kiln run samples/Mandelbrot.java mandelbrot.png

import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Param;
import java.awt.image.BufferedImage;
import javax.imageio.ImageIO;

static final int WIDTH = 1200;
static final int HEIGHT = 960;
static final int PIXELS_PER_UNIT = 400;

// In a kernel, a record of primitives dissolves into its fields. Nothing is allocated.
record Complex(double re, double im) {
  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex squared() {
    return new Complex(re * re - im * im, 2 * re * im);
  }

  double norm() {
    return re * re + im * im;
  }
}

// Neighbouring pixels leave the loop at different times. Each has a vector lane, and a mask
// switches off those that have left.
@Kernel
static int escapeTime(double re, double im, @Param int limit) {
  Complex c = new Complex(re, im);
  Complex z = c;
  int steps = 0;
  while (steps < limit && z.norm() <= 4) {
    z = z.squared().plus(c);
    steps++;
  }
  return steps;
}

// A kernel may call a kernel, and the two become one loop.
@Kernel
static int colour(double re, double im, @Param int limit) {
  int steps = escapeTime(re, im, limit);
  if (steps == limit) {
    return 0;
  }
  // From dark blue, for the points that leave at once, to pale yellow.
  double t = Math.min(1, Math.sqrt(steps / 80.0));
  int red = (int) (255 * t * t);
  int green = (int) (240 * t);
  int blue = (int) (70 + 100 * Math.sqrt(t));
  return red << 16 | green << 8 | blue;
}

// The centres of that many pixels, from an edge.
static double[] centres(double edge, int count) {
  return IntStream.range(0, count).mapToDouble(i -> edge + (i + 0.5) / PIXELS_PER_UNIT).toArray();
}

void main(String[] args) throws IOException {
  // A row and a column broadcast to the whole grid, which is never stored.
  NDArray re = NDArray.of(centres(-2.2, WIDTH));
  NDArray im = NDArray.of(centres(-1.2, HEIGHT), HEIGHT, 1).flip(0);
  int[] pixels = MandelbrotKernels.colour(500).apply(re, im).toIntArray();

  BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
  image.setRGB(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
  Path file = Path.of(args.length > 0 ? args[0] : "mandelbrot.png");
  try (OutputStream out = Files.newOutputStream(file)) {
    ImageIO.write(image, "png", out);
  }
  IO.println("Wrote " + file);
}
