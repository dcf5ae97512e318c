package dev.kiln.toolbox;

import static dev.kiln.Index.range;
import static dev.kiln.toolbox.Refusals.refused;
import static dev.kiln.toolbox.TestImages.SCALED;
import static dev.kiln.toolbox.TestImages.assertComputed;
import static dev.kiln.toolbox.TestImages.assertSame;
import static dev.kiln.toolbox.TestImages.random;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.Images.Connectivity;
import dev.kiln.toolbox.Images.Corners;
import dev.kiln.toolbox.Images.Match;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ImageFeaturesTest {
  /** Python that gives the peaks of the scores {@code s} above {@code floor}. */
  private static final String PEAKS =
      """
      peaks = (s > floor) & (s == N.maximum_filter(s, 3))
      order = np.argsort(-s[peaks], kind='stable')
      np.argwhere(peaks)[order], s[peaks][order]""";

  @ParameterizedTest
  @CsvSource({"60, 71, 0.3", "60, 71, 0.6", "1, 30, 0.5", "30, 1, 0.5", "3, 3, 0", "3, 3, 1"})
  void regionsAreSciPys(long height, long width, double share) {
    NDArray image = random(DType.F32, height, width).lt(share);
    for (Connectivity connectivity : Connectivity.values()) {
      List<NDArray> expected =
          SciPy.evalAll(
              SCALED
                  + "N.label(a, N.generate_binary_structure(2, %d))"
                      .formatted(connectivity == Connectivity.FOUR ? 1 : 2),
              image);
      Images.Regions regions = Images.regions(image, connectivity);
      assertSame(regions.labels(), expected.get(0));
      assertThat(regions.count()).isEqualTo(expected.get(1).getLong());
    }
  }

  @ParameterizedTest
  @MethodSource("dev.kiln.toolbox.TestImages#assorted")
  void matchesFollowTheirFormulas(NDArray image) {
    NDArray template = image.get(range(-4, 99), range(-3, 99));
    String scores =
        """
        a = a[..., :-1] if a.shape[2:] in [(2,), (4,)] else a
        t = a[-4:, -3:]
        windows = np.lib.stride_tricks.sliding_window_view(a, t.shape)
        w, t = windows.reshape(windows.shape[:2] + (-1,)), t.ravel()
        pearson = np.apply_along_axis(lambda patch: np.corrcoef(patch, t)[0, 1], 2, w)
        ((w - t) ** 2).sum(2), abs(w - t).sum(2), np.nan_to_num(pearson)""";
    List<NDArray> expected = SciPy.evalAll(SCALED + scores, image);
    assertComputed(
        image, Images.matchTemplate(image, template, Match.SQUARED_DIFFERENCE), expected.get(0));
    assertComputed(
        image, Images.matchTemplate(image, template, Match.ABSOLUTE_DIFFERENCE), expected.get(1));
    if (template.size() > 1) {
      assertComputed(
          image, Images.matchTemplate(image, template, Match.CORRELATION), expected.get(2));
    }
  }

  @Test
  void aFlatPatchCorrelatesWithNothing() {
    NDArray flat = NDArray.full(DType.F64, 0.1, 6, 6);
    assertSame(
        Images.matchTemplate(flat, random(DType.F64, 3, 3), Match.CORRELATION),
        NDArray.zeros(DType.F64, 4, 4));
  }

  @ParameterizedTest
  @EnumSource(names = {"F32", "F64"})
  void fastPassesTheSegmentTest(DType type) {
    NDArray image = random(type, 30, 45);
    String fast =
        """
        ring = [(y, x) for y in range(-3, 4) for x in range(-3, 4) if round(np.hypot(y, x)) == 3]
        ring.sort(key=lambda p: np.arctan2(*p))
        d = np.array([np.roll(a, (-y, -x), (0, 1)) - a for y, x in ring])
        arcs = [np.roll(side, k, 0)[:9].all(0) for side in (d > 0.2, d < -0.2) for k in range(16)]
        s, floor = np.pad((np.any(arcs, 0) * abs(d).sum(0))[3:-3, 3:-3], 3), 0
        """;
    assertCorners(image, Images.fast(image, 0.2), SciPy.evalAll(SCALED + fast + PEAKS, image));
  }

  @ParameterizedTest
  @EnumSource(names = {"U8", "F64"})
  void harrisFollowsItsFormula(DType type) {
    NDArray image = random(type, 30, 45);
    String harris =
        """
        dy, dx = N.sobel(a, 0), N.sobel(a, 1)
        yy, yx, xx = (N.gaussian_filter(p, 1.5) for p in (dy * dy, dy * dx, dx * dx))
        s = yy * xx - yx * yx - 0.05 * (yy + xx) ** 2
        floor = 0.2 * s.max()
        """;
    assertCorners(
        image, Images.harris(image, 1.5, 0.2), SciPy.evalAll(SCALED + harris + PEAKS, image));
  }

  @Test
  void aRectangleHasFourCorners() {
    NDArray image = NDArray.zeros(DType.U8, 30, 40, 3).set(255, range(8, 20), range(10, 31));
    for (Corners corners : List.of(Images.fast(image, 0.1), Images.harris(image, 1, 0.1))) {
      assertThat(corners.positions().matmul(NDArray.of(new long[] {100, 1})).toLongArray())
          .containsExactlyInAnyOrder(810, 830, 1910, 1930);
    }
  }

  @Test
  void ofEqualNeighboursTheFirstIsTheCorner() {
    NDArray image = NDArray.zeros(DType.F32, 12, 12).set(1, range(5, 7), range(4, 6));
    assertThat(Images.fast(image, 0.5).positions().toLongArray()).containsExactly(5, 4);
  }

  @Test
  void flatStraightAndTinyImagesHaveNoCorners() {
    NDArray flat = NDArray.ones(DType.F32, 20, 20);
    for (NDArray image : List.of(flat, flat.copy().set(0, range(0, 9)), random(DType.U8, 1, 1))) {
      assertThat(Images.fast(image, 0.1).positions().shape()).containsExactly(0, 2);
      assertThat(Images.harris(image, 1, 0).scores().shape()).containsExactly(0);
    }
  }

  @Test
  void badParametersAreNamed() {
    NDArray image = random(DType.F32, 4, 4);
    NDArray colour = random(DType.F32, 2, 2, 3);
    refused(() -> Images.regions(colour, Connectivity.FOUR), "one channel", "2 x 2 x 3");
    refused(() -> Images.matchTemplate(image, colour, Match.CORRELATION), "channels");
    refused(() -> Images.matchTemplate(image, random(DType.F32, 5, 1), Match.CORRELATION), "5 x 1");
    refused(
        () -> Images.matchTemplate(image, NDArray.ones(DType.U8, 2, 2), Match.CORRELATION),
        "one value");
    refused(() -> Images.fast(image, 20), "threshold", "20");
    refused(() -> Images.harris(image, 1, 1e5), "threshold");
    refused(() -> Images.harris(image.div(0), 1, 0.1), "infinity", "row 0, column 0");
  }

  private static void assertCorners(NDArray image, Corners corners, List<NDArray> expected) {
    assertThat(expected.get(1).size()).isGreaterThan(10);
    assertSame(corners.positions(), expected.get(0));
    assertComputed(image, corners.scores(), expected.get(1));
  }
}
