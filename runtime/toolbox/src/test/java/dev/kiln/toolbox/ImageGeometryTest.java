package dev.kiln.toolbox;

import static dev.kiln.Index.range;
import static dev.kiln.toolbox.Refusals.refused;
import static dev.kiln.toolbox.TestImages.SCALED;
import static dev.kiln.toolbox.TestImages.assertComputed;
import static dev.kiln.toolbox.TestImages.assertSame;
import static dev.kiln.toolbox.TestImages.random;

import dev.kiln.DType;
import dev.kiln.NDArray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ImageGeometryTest {
  @ParameterizedTest
  @MethodSource("dev.kiln.toolbox.TestImages#assorted")
  void resizingIsSciPysZoomAfterABlur(NDArray image) {
    String zoom =
        """
        f = np.array(a.shape) / (tuple(b) + a.shape[2:])
        smooth = N.gaussian_filter(a, np.maximum(0, f - 1) / 2)
        N.affine_transform(smooth, f, (f - 1) / 2, tuple(b) + a.shape[2:], order=1, mode='nearest')""";
    for (int[] size : new int[][] {{40, 75}, {5, 4}, {3, 90}, {1, 1}}) {
      assertComputed(
          image,
          Images.resize(image, size[0], size[1]),
          SciPy.eval(SCALED + zoom, image, NDArray.of(size)));
    }
  }

  @ParameterizedTest
  @MethodSource("dev.kiln.toolbox.TestImages#assorted")
  void rotationIsSciPys(NDArray image) {
    String rotate = "N.rotate(a, %s, reshape=False, order=%d, mode='grid-constant')";
    for (double degrees : new double[] {31, -200.5}) {
      assertComputed(
          image,
          Images.rotate(image, degrees),
          SciPy.eval(SCALED + rotate.formatted(degrees, 1), image));
      assertSame(
          Images.rotate(image, degrees, Interpolation.NEAREST),
          SciPy.eval("from scipy import ndimage as N\n" + rotate.formatted(degrees, 0), image));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aQuarterTurnAndTheSameSizeOnlyMovePixels(Interpolation method) {
    NDArray image = random(DType.F64, 6, 6, 3);
    assertComputed(image, Images.rotate(image, 450, method), image.permute(1, 0, 2).flip(0));
    assertComputed(image, Images.resize(image, 6, 6, method), image);
  }

  @Test
  void nearestKeepsLabels() {
    NDArray labels = NDArray.arange(12).add(Long.MAX_VALUE - 12).reshape(3, 4);
    assertSame(
        Images.resize(labels, 9, 2, Interpolation.NEAREST), labels.repeat(3, 0).slice(1, 1, 4, 2));
    assertSame(Images.rotate(labels, 180, Interpolation.NEAREST), labels.flip(0).flip(1));
  }

  @Test
  void cubicEnlargementFollowsAParabola() {
    NDArray image = NDArray.arange(10.0).square().tile(2, 1);
    NDArray expected = NDArray.arange(20.0).scaleShift(0.5, -0.25).square();
    NDArray row = Images.resize(image, 2, 20, Interpolation.CUBIC).row(0);
    assertComputed(image, row.get(range(3, -3)), expected.get(range(3, -3)));
  }

  @Test
  void badParametersAreNamed() {
    NDArray image = random(DType.F32, 4, 4);
    refused(() -> Images.resize(image, 0, 3), "0 x 3");
    refused(() -> Images.resize(image, 100_000, 100_000), "100000 x 100000");
    refused(() -> Images.rotate(image, Double.NaN), "angle");
  }
}
