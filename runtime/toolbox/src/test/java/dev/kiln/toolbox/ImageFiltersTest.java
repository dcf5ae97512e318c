package dev.kiln.toolbox;

import static dev.kiln.toolbox.Refusals.refused;
import static dev.kiln.toolbox.TestImages.SCALED;
import static dev.kiln.toolbox.TestImages.assertComputed;
import static dev.kiln.toolbox.TestImages.assertSame;
import static dev.kiln.toolbox.TestImages.random;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.DType;
import dev.kiln.NDArray;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ImageFiltersTest {
  private static final String ASSORTED = "dev.kiln.toolbox.TestImages#assorted";

  @ParameterizedTest
  @MethodSource(ASSORTED)
  void gradientIsNumPys(NDArray image) {
    List<NDArray> expected =
        SciPy.evalAll(
            SCALED + "tuple(np.gradient(a, axis=i) if a.shape[i] > 1 else 0 * a for i in (0, 1))",
            image);
    Images.Gradient slope = Images.gradient(image);
    assertComputed(image, slope.dy(), expected.get(0));
    assertComputed(image, slope.dx(), expected.get(1));
  }

  @ParameterizedTest
  @MethodSource(ASSORTED)
  void sobelIsSciPysOnEachChannel(NDArray image) {
    String sobel =
        """
        planes = np.moveaxis(np.atleast_3d(a), 2, 0)
        dy, dx = (np.dstack([N.sobel(p, i) for p in planes]).reshape(a.shape) for i in (0, 1))
        dy, dx, np.hypot(dy, dx)""";
    List<NDArray> expected = SciPy.evalAll(SCALED + sobel, image);
    Images.Gradient slope = Images.sobel(image);
    assertComputed(image, slope.magnitude(), expected.get(2));
    assertComputed(image, slope.dy(), expected.get(0));
    assertComputed(image, slope.dx(), expected.get(1));
  }

  @ParameterizedTest
  @MethodSource(ASSORTED)
  void blurIsSciPys(NDArray image) {
    for (double sigma : new double[] {0, 0.8, 6}) {
      NDArray expected =
          SciPy.eval(SCALED + "N.gaussian_filter(a, " + sigma + ", axes=(0, 1))", image);
      assertComputed(image, Images.blur(image, sigma), expected);
    }
  }

  @Test
  void aNarrowGaussianKernelKeepsItsWeight() {
    assertThat(Images.gaussianKernel(3, 2, 1e-200).toDoubleArray())
        .containsExactly(0, 0, 0.5, 0.5, 0, 0);
  }

  @ParameterizedTest
  @MethodSource(ASSORTED)
  void bilateralWeighsByDistanceAndColour(NDArray image) {
    String bilateral =
        """
        v = np.atleast_3d(a)
        padded = np.pad(v, ((4, 4), (4, 4), (0, 0)), 'symmetric')
        windows = np.lib.stride_tricks.sliding_window_view(padded, (9, 9), (0, 1))
        y, x = np.mgrid[-4:5, -4:5]
        unlike = ((windows - v[..., None, None]) ** 2).sum(2, keepdims=True)
        w = np.exp(-(y * y + x * x) / (2 * 1.2 ** 2) - unlike / (2 * 0.3 ** 2))
        ((w * windows).sum((3, 4)) / w.sum((3, 4))).reshape(a.shape)""";
    assertComputed(image, Images.bilateral(image, 1.2, 0.3), SciPy.eval(SCALED + bilateral, image));
  }

  @Test
  void bilateralWithATinySigmaChangesNothing() {
    NDArray image = random(DType.F32, 5, 6);
    assertComputed(image, Images.bilateral(image, 1, 1e-300), image);
  }

  @ParameterizedTest
  @MethodSource(ASSORTED)
  void morphologyIsSciPysWithTheOutsideIgnored(NDArray image) {
    String both =
        """
        from scipy import ndimage as N
        v, m = a.astype(float), b.reshape(b.shape + (1,) * (a.ndim - b.ndim))
        low, high = (-np.inf, np.inf) if a.dtype.kind == 'f' else (0, 256 ** a.itemsize - 1)
        (N.grey_dilation(v, footprint=m, mode='constant', cval=low).astype(a.dtype),
         N.grey_erosion(v, footprint=m, mode='constant', cval=high).astype(a.dtype))""";
    for (NDArray mask :
        List.of(
            NDArray.ones(DType.BOOL, 5, 5),
            NDArray.ones(DType.F64, 8, 9),
            NDArray.ones(DType.BOOL, 1, 1),
            NDArray.of(new int[] {0, 0, 1}, 1, 3),
            random(DType.BOOL, 4, 7),
            image.rank() == 3 ? random(DType.BOOL, 3, 2, 3) : random(DType.BOOL, 3, 2))) {
      List<NDArray> expected = SciPy.evalAll(both, image, mask);
      assertSame(Images.dilate(image, mask), expected.get(0));
      assertSame(Images.erode(image, mask), expected.get(1));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"I8", "I16", "I32", "U32", "I64", "U64"})
  void morphologyKeepsEveryBitOfAnInteger(DType type) {
    int bits = 8 * type.bytes();
    long least = type.name().startsWith("U") ? 0 : -1L << (bits - 1);
    long most = least - 1;
    NDArray image = NDArray.of(new long[] {least + 1, most - 1, least + 2}, 1, 3).astype(type);
    NDArray neighbours = NDArray.of(new int[] {1, 0, 0, 0, 1}, 1, 5);
    assertSame(
        Images.dilate(image, neighbours),
        NDArray.of(new long[] {least + 2, least, least + 1}, 1, 3).astype(type));
    assertSame(
        Images.erode(image, neighbours),
        NDArray.of(new long[] {least + 2, most, least + 1}, 1, 3).astype(type));
    assertSame(
        Images.dilate(image, NDArray.ones(type, 3, 3)),
        NDArray.full(DType.I64, most - 1, 1, 3).astype(type));
  }

  @Test
  void morphologySpreadsNaN() {
    NDArray image = NDArray.of(new float[] {Float.NaN, 1, 2, 3}, 1, 4);
    assertThat(Images.erode(image, NDArray.ones(DType.BOOL, 3, 3)).toFloatArray())
        .containsExactly(Float.NaN, Float.NaN, 1, 2);
  }

  @Test
  void badParametersAreNamed() {
    NDArray image = random(DType.F32, 4, 4);
    refused(() -> Images.blur(image, -1), "sigma", "-1");
    refused(() -> Images.blur(image, Double.NaN), "sigma", "NaN");
    refused(() -> Images.bilateral(image, 1e9, 1), "spatial sigma");
    refused(() -> Images.bilateral(image, 1, 0), "sigma of the values");
    refused(() -> Images.gaussianKernel(0, 3, 1), "0 x 3");
    refused(() -> Images.dilate(image, NDArray.zeros(DType.BOOL, 3, 3)), "no element");
    refused(() -> Images.erode(image, NDArray.ones(DType.BOOL, 3, 3, 3)), "3 x 3 x 3");
  }
}
