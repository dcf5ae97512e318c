package dev.kiln.toolbox;

import dev.kiln.NDArray;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.annotations.Unroll;
import java.util.List;

/** Corner detectors: each scores every pixel, and the peaks of the score are the corners. */
final class CornerDetection {
  private static final int RADIUS = 3;

  /** The rows of FAST's circle, clockwise from the top. Its columns are a quarter turn ahead. */
  private static final int[] CIRCLE = {-3, -3, -2, -1, 0, 1, 2, 3, 3, 3, 2, 1, 0, -1, -2, -3};

  /** The longest arc that still finds right angles in any direction. */
  private static final int ARC = 9;

  private static final double HARRIS_K = 0.05;

  private CornerDetection() {}

  static Images.Corners fast(NDArray image, double threshold) {
    ImageValues.requireWithin("threshold", threshold, 0, 1);
    NDArray grey = finiteGrey(image);
    ImageShape s = ImageShape.of(grey);
    NDArray scores =
        ImageValues.compute(
            grey,
            grey.shape(),
            (in, out) ->
                CornerDetectionKernels.fast(in, s.height(), s.width(), (float) threshold, out),
            (in, out) -> CornerDetectionKernels.fast(in, s.height(), s.width(), threshold, out));
    return peaks(scores, 0);
  }

  static Images.Corners harris(NDArray image, double sigma, double threshold) {
    ImageValues.requirePositive("sigma", sigma);
    ImageValues.requireWithin("threshold", threshold, 0, 1);
    Images.Gradient slope = ImageSlopes.sobel(finiteGrey(image));
    NDArray scores =
        CornerDetectionKernels.harris()
            .apply(
                Smoothing.blur(slope.dy().square(), sigma),
                Smoothing.blur(slope.dy().mul(slope.dx()), sigma),
                Smoothing.blur(slope.dx().square(), sigma));
    return peaks(scores, threshold * Math.max(0, scores.max().getDouble()));
  }

  /** Where an arc of the circle is all brighter or all darker, sums the circle's contrast. */
  @Kernel(types = {float.class, double.class})
  static void fast(float[] in, int h, int w, float threshold, float[] out) {
    for (@Parallel int y = RADIUS; y < h - RADIUS; y++) {
      for (@Parallel int x = RADIUS; x < w - RADIUS; x++) {
        float centre = in[y * w + x];
        float contrast = 0;
        int brighter = 0;
        int darker = 0;
        for (int k = 0; k < CIRCLE.length; k++) {
          float d = in[(y + CIRCLE[k]) * w + x + CIRCLE[(k + 4) & 15]] - centre;
          brighter |= d > threshold ? 1 << k : 0;
          darker |= d < -threshold ? 1 << k : 0;
          contrast += Math.abs(d);
        }
        out[y * w + x] = (arcs(brighter) | arcs(darker)) != 0 ? contrast : 0;
      }
    }
  }

  /** The bits of a circle at which a whole arc of set bits starts. */
  private static int arcs(int circle) {
    int twice = circle | (circle << CIRCLE.length);
    int starts = circle;
    for (@Unroll int k = 1; k < ARC; k++) {
      starts &= twice >>> k;
    }
    return starts;
  }

  @Kernel
  static double harris(double yy, double yx, double xx) {
    return yy * xx - yx * yx - HARRIS_K * (yy + xx) * (yy + xx);
  }

  private static NDArray finiteGrey(NDArray image) {
    NDArray grey = ColorSpaces.gray(image);
    ImageValues.requireFinite("image", grey);
    return grey;
  }

  /** The pixels above a floor that beat their eight neighbours. A tie goes to the earlier. */
  private static Images.Corners peaks(NDArray scores, double floor) {
    NDArray order = NDArray.arange(9).reshape(3, 3);
    // A dilation mirrors its mask.
    NDArray earlier = Morphology.dilate(scores, order.gt(4));
    NDArray later = Morphology.dilate(scores, order.lt(4));
    NDArray isPeak = scores.gt(floor).and(scores.gt(earlier)).and(scores.ge(later));
    List<NDArray> places = isPeak.nonzero();
    NDArray found = scores.get(isPeak);
    NDArray best = found.neg().argsort();
    NDArray positions = NDArray.stack(1, places.get(0), places.get(1)).take(best, 0);
    return new Images.Corners(positions, found.take(best, 0));
  }
}
