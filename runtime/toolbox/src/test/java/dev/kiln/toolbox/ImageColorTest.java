package dev.kiln.toolbox;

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

class ImageColorTest {
  /** {@code BOOL} gives black, white and the pure colours, where channels tie. */
  @ParameterizedTest
  @EnumSource(names = {"BOOL", "U8", "U16", "F32", "F64"})
  void conversionsFollowTheirFormulas(DType type) {
    NDArray image = random(type, 9, 14, 3);
    assertComputed(
        image, Images.gray(image), SciPy.eval(SCALED + "a @ [0.2125, 0.7154, 0.0721]", image));
    String each = SCALED + "import colorsys\nnp.stack(np.vectorize(colorsys.%s)(*a.T)).T";
    assertComputed(image, Images.rgbToHsv(image), SciPy.eval(each.formatted("rgb_to_hsv"), image));
    assertComputed(image, Images.hsvToRgb(image), SciPy.eval(each.formatted("hsv_to_rgb"), image));
    NDArray video =
        SciPy.eval(
            SCALED
                + """
                y = a @ [0.299, 0.587, 0.114]
                cb, cr = (a[..., 2] - y) / 1.772, (a[..., 0] - y) / 1.402
                np.dstack([16 + 219 * y, 128 + 224 * cb, 128 + 224 * cr]) / 255""",
            image);
    assertComputed(image, Images.rgbToYCbCr(image), video);
    assertComputed(video, Images.yCbCrToRgb(video), SciPy.eval(SCALED + "a", image));
  }

  @Test
  void hueWrapsAround() {
    NDArray green = NDArray.of(new double[] {-2.0 / 3, 1, 1, 7.0 / 3, 1, 1}, 1, 2, 3);
    assertComputed(
        green, Images.hsvToRgb(green), NDArray.of(new double[] {0, 1, 0, 0, 1, 0}, 1, 2, 3));
  }

  @Test
  void alphaIsKeptByConversionsAndDroppedByGrey() {
    NDArray image = random(DType.F32, 3, 5, 4);
    assertSame(Images.rgbToHsv(image).select(2, 3), image.select(2, 3));
    assertSame(Images.gray(image.slice(2, 0, 2, 1)), image.select(2, 0));
  }

  @Test
  void greyOfAGreyImageIsACopy() {
    NDArray image = NDArray.ones(DType.F32, 2, 2);
    Images.gray(image).fill(0);
    assertSame(Images.gray(image), NDArray.ones(DType.F32, 2, 2));
  }

  @ParameterizedTest
  @MethodSource("dev.kiln.toolbox.TestImages#assorted")
  void equalisationGivesEachValueItsShare(NDArray image) {
    String shares =
        """
        alpha = None
        if a.shape[2:] in [(2,), (4,)]:
            a, alpha = a[..., :-1], a[..., -1:] / (65535 if a.dtype == np.uint16 else 1)
        if a.dtype.kind != 'f' or a.size == 1:
            r = np.searchsorted(np.sort(a, None), a, 'right') / a.size
        else:
            counts, edges = np.histogram(a.astype(float), 256)
            r = np.interp(a, (edges[1:] + edges[:-1]) / 2, counts.cumsum() / a.size)
        r if alpha is None else np.dstack([r, alpha])""";
    assertComputed(image, Images.equalize(image), SciPy.eval(shares, image));
  }

  @Test
  void equalisationNeitherCountsNorChangesAlpha() {
    NDArray image = NDArray.of(new int[] {10, 20, 30, 0, 40, 50, 60, 51}, 1, 2, 4).astype(DType.U8);
    NDArray sixths = NDArray.of(new double[] {1, 2, 3, 0, 4, 5, 6, 1.2}, 1, 2, 4);
    assertComputed(image, Images.equalize(image), sixths.div(6));
  }

  @Test
  void alphaDoesNotCountInAMatch() {
    NDArray image = random(DType.F64, 6, 7, 4);
    NDArray template = image.slice(0, 2, 5, 1).slice(1, 1, 4, 1).copy();
    template.select(2, 3).fill(1);
    for (Images.Match match : Images.Match.values()) {
      NDArray score = Images.matchTemplate(image, template, match).row(2).select(0, 1);
      NDArray best = NDArray.scalar(match == Images.Match.CORRELATION ? 1.0 : 0.0);
      Closeness.assertWithin(match.name(), score, best, 1e-12);
    }
  }

  @Test
  void whatIsNoImageIsRefused() {
    refused(() -> Images.gray(NDArray.zeros(DType.F32, 5)), "height x width", "[5]");
    refused(() -> Images.gray(NDArray.zeros(DType.F32, 0, 4)), "empty", "0 x 4");
    refused(() -> Images.gray(NDArray.zeros(DType.C64, 2, 2)), "C64");
    refused(() -> Images.gray(NDArray.zeros(DType.I32, 2, 2)), "I32", "astype");
    refused(() -> Images.equalize(NDArray.zeros(DType.I64, 2, 2)), "I64", "astype");
    refused(() -> Images.gray(NDArray.zeros(DType.U8, 3, 8, 8)), "1 to 4", "3 x 8 x 8");
    refused(() -> Images.rgbToHsv(NDArray.zeros(DType.U8, 8, 3)), "3 or 4", "8 x 3");
    NDArray holed = random(DType.F32, 4, 5, 3);
    holed.setDouble(Double.NaN, 2, 3, 1);
    refused(() -> Images.equalize(holed), "NaN", "row 2, column 3");
  }
}
