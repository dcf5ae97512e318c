// Finds the edges in an image, by the first steps of Canny's method: blur, take the gradient, and
// thin its ridges to one pixel. With no image given, it renders one.
//
//   ./kiln run samples/Edges.java
//   ./kiln run samples/Edges.java photo.jpg -o edges.svg

import dev.kiln.DType;
import dev.kiln.FloatView;
import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.toolbox.Figure;
import dev.kiln.toolbox.Images;

// In pixels. More blur ignores more noise, and more detail.
static final double BLUR = 2;

// The least slope of an edge, in brightness per pixel, where black is 0 and white is 1.
static final float THRESHOLD = 0.015f;

// A pixel is on an edge if its slope is steep, and steeper than on either side of the edge.
@Kernel
static void thin(FloatView slope, FloatView dx, FloatView dy, FloatView edges) {
  for (@Parallel int i = 1; i < slope.size(0) - 1; i++) {
    for (@Parallel int j = 1; j < slope.size(1) - 1; j++) {
      float here = slope.get(i, j);
      float x = dx.get(i, j);
      float y = dy.get(i, j);
      // The gradient points across the edge: level, upright or diagonal, to within 22.5 degrees.
      boolean ridge;
      if (Math.abs(y) < 0.4142f * Math.abs(x)) {
        ridge = isPeak(slope.get(i, j - 1), here, slope.get(i, j + 1));
      } else if (Math.abs(x) < 0.4142f * Math.abs(y)) {
        ridge = isPeak(slope.get(i - 1, j), here, slope.get(i + 1, j));
      } else if (x * y > 0) {
        ridge = isPeak(slope.get(i - 1, j - 1), here, slope.get(i + 1, j + 1));
      } else {
        ridge = isPeak(slope.get(i - 1, j + 1), here, slope.get(i + 1, j - 1));
      }
      edges.set(i, j, ridge && here > THRESHOLD ? 1 : 0);
    }
  }
}

// Of two equal neighbours, only the first counts.
static boolean isPeak(float before, float here, float after) {
  return here > before && here >= after;
}

// The brightness at a point of a picture: a lit ball, and its shadow on a chequered floor.
@Kernel
static double scene(double x, double y) {
  double height = 0.3 - x * x - y * y;
  if (height > 0) {
    double facing = (-0.5 * x + 0.6 * y + 0.62 * Math.sqrt(height)) / Math.sqrt(0.3);
    return 0.75 + 0.22 * facing;
  }
  if (y > 0.15) {
    return 0.3 + 0.1 * y;
  }
  double depth = 1 / (0.75 - y);
  int square = (int) (Math.floor(2.5 * x * depth + 0.5) + Math.floor(4 * depth));
  double shadow = Math.exp(-5 * (x - 0.25) * (x - 0.25) - 50 * (y + 0.5) * (y + 0.5));
  return ((square & 1) == 0 ? 0.48 : 0.12) * (1 - 0.5 * shadow);
}

static NDArray noisyScene() {
  NDArray x = NDArray.linspace(-1, 1, 400);
  NDArray y = NDArray.linspace(0.8, -0.9, 340).expandDims(1);
  return EdgesKernels.scene().apply(x, y).add(NDArray.normal(1, 0, 0.04, DType.F64, 340, 400));
}

void main(String[] args) {
  boolean named = args.length >= 2 && args[args.length - 2].equals("-o");
  Path file = Path.of(named ? args[args.length - 1] : "edges.png");
  NDArray image = args.length > (named ? 2 : 0) ? Images.load(Path.of(args[0])) : noisyScene();

  NDArray smooth = Images.blur(Images.gray(image), BLUR).astype(DType.F32);
  Images.Gradient gradient = Images.sobel(smooth);
  // Sobel's weights make a slope of 1 come out as 8.
  NDArray slope = gradient.magnitude().div(8);
  NDArray edges = NDArray.zeros(DType.F32, slope.shape());
  EdgesKernels.thin(slope.floats(), gradient.dx().floats(), gradient.dy().floats(), edges.floats());

  Figure.grid(
          2,
          new Figure().image(image).title("Image"),
          new Figure().image(smooth).title("Blurred"),
          new Figure()
              .heatMap(slope)
              .equalScales()
              .colorLabel("Brightness per pixel")
              .title("Slope"),
          new Figure().image(edges.eq(0)).title("Edges"))
      .title("Edge detection")
      .size(1080, 720)
      .save(file, 2);
  IO.println(edges.countNonzero().getLong() + " pixels are on an edge");
  IO.println("Wrote " + file);
}
