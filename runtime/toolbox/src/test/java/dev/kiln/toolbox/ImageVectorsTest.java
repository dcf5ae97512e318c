package dev.kiln.toolbox;

import static dev.kiln.Index.range;

import dev.kiln.NDArray;
import dev.kiln.Padding;
import dev.kiln.toolbox.Images.Connectivity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ArrayFire's test vectors. Those of histograms are in the core's tests. */
class ImageVectorsTest {
  /** Half a unit in the last of the four places that the files give. */
  private static final double ROUNDING = 0.51e-4;

  /** Without a sigma, ArrayFire takes a quarter of the size on each axis. */
  @ParameterizedTest
  @CsvSource({
    "gauss1_7, 1.75, 1",
    "gauss1_15, 3.75, 1",
    "gauss1_7_sigma1, 1, 1",
    "gauss2_7x7, 1.75, 1.75",
    "gauss2_7x7_sigma1, 1, 1",
    "gauss2_15x7, 3.75, 1.75",
    "gauss2_15x15, 3.75, 3.75"
  })
  void gaussianKernels(String name, double down, double across) {
    ArrayFireVectors file = ArrayFireVectors.read("gaussian/" + name);
    int[] size = file.input(0).toIntArray();
    NDArray kernel =
        down == across
            ? Images.gaussianKernel(size[0], size[1], down)
            : Images.gaussianKernel(size[0], 1, down)
                .mul(Images.gaussianKernel(1, size[1], across));
    file.expect(0, kernel, ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grad", "grad2D"})
  void gradients(String name) {
    ArrayFireVectors file = ArrayFireVectors.read("grad/" + name);
    Images.Gradient slope = Images.gradient(file.matrix(0));
    file.expect(0, slope.dy(), 0);
    file.expect(1, slope.dx(), 0);
  }

  @Test
  void sobel() {
    ArrayFireVectors file = ArrayFireVectors.read("sobel/rectangle");
    // ArrayFire mirrors about the last pixel, not about the edge.
    Images.Gradient slope = Images.sobel(file.matrix(0).pad(Padding.REFLECT, 1));
    file.expect(0, slope.dy().get(range(1, -1), range(1, -1)), 0);
    file.expect(1, slope.dx().get(range(1, -1), range(1, -1)), 0);
  }

  @Test
  void hsv() {
    ArrayFireVectors to = ArrayFireVectors.read("hsv_rgb/rgb2hsv");
    to.expect(0, Images.rgbToHsv(to.input(0).squeeze(3)), 1e-3);
    ArrayFireVectors from = ArrayFireVectors.read("hsv_rgb/hsv2rgb");
    from.expect(0, Images.hsvToRgb(from.input(0).squeeze(3)), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3x3", "3x3_batch", "4x4", "3x3x3", "4x4x4"})
  void erosions(String name) {
    ArrayFireVectors file = ArrayFireVectors.read("morph/erode" + name);
    file.expect(0, Images.erode(file.input(0).squeeze(3), file.input(1).squeeze()), 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3x3", "3x3_batch", "4x4", "12x12", "3x3x3", "4x4x4"})
  void dilations(String name) {
    ArrayFireVectors file = ArrayFireVectors.read("morph/dilate" + name);
    NDArray mask = file.input(1).squeeze();
    // ArrayFire does not mirror the mask, which puts one of even size a pixel further back.
    mask = mask.pad(0, 1 - mask.shape()[0] % 2, 0);
    file.expect(0, Images.dilate(file.input(0).squeeze(3), mask), 0);
  }

  @ParameterizedTest
  @CsvSource({"4, FOUR", "8, EIGHT"})
  void regions(String name, Connectivity connectivity) {
    ArrayFireVectors file = ArrayFireVectors.read("regions/regions_8x8_" + name);
    // ArrayFire numbers the regions down the columns.
    file.expect(
        0, Images.regions(file.matrix(0).transpose(), connectivity).labels().transpose(), 0);
  }
}
