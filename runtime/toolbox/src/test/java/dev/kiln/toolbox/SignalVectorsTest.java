package dev.kiln.toolbox;

import static dev.kiln.DType.*;
import static dev.kiln.toolbox.Refusals.refused;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Batches;
import dev.kiln.toolbox.arrays.Flat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ArrayFire's vectors. Its first axis is the fastest, so its arrays are transposed here. */
class SignalVectorsTest {
  static Stream<String> convolutions() {
    Stream<String> names =
        Stream.of("vector", "rectangle", "cuboid")
            .flatMap(shape -> Stream.of(shape, shape + "_same"))
            .flatMap(s -> Stream.of(s, s + "_many2many", s + "_many2one", s + "_one2many"));
    return Stream.concat(names, Stream.of("conv3d_launch_bug"));
  }

  @ParameterizedTest
  @MethodSource("convolutions")
  void convolution(String name) {
    ArrayFireVectors v = ArrayFireVectors.read("convolve/" + name);
    int dimensions = name.startsWith("vector") ? 1 : name.startsWith("rectangle") ? 2 : 3;
    Border border = name.contains("same") || name.contains("bug") ? Border.SAME : Border.FULL;
    for (DType type : List.of(F32, F64)) {
      NDArray filter = centred(input(v, 1, type), border, dimensions);
      v.expect(0, Signal.convolve(input(v, 0, type), filter, border, dimensions).transpose(), 1e-2);
    }
  }

  static Stream<String> separables() {
    return Stream.of("full", "same")
        .flatMap(s -> Stream.of(s, s + "_batch", s + "_rectangle", s + "_rectangle_batch"));
  }

  @ParameterizedTest
  @MethodSource("separables")
  void separable(String name) {
    ArrayFireVectors v = ArrayFireVectors.read("convolve/separable_conv2d_" + name);
    Border border = name.contains("same") ? Border.SAME : Border.FULL;
    NDArray down = centred(v.input(2).flatten(), border, 1);
    NDArray across = centred(v.input(1).flatten(), border, 1);
    v.expect(0, Signal.convolveSeparable(input(v, 0, F64), border, down, across).transpose(), 1e-2);
  }

  static Stream<String> transforms() {
    Stream<String> batched =
        Stream.of("fft", "fft2", "fft3")
            .flatMap(s -> Stream.of(s + "_r2c", s + "_c2c", "i" + s + "_c2c"));
    return Stream.concat(
        Stream.concat(batched, Stream.of("fft2_c2c_pad", "fft2_r2c_trunc"))
            .flatMap(s -> Stream.of(s, s + "_batch")),
        Stream.of("fft_r2c_7_11_13", "fft_c2c_7_11_13"));
  }

  @ParameterizedTest
  @MethodSource("transforms")
  void transform(String name) {
    ArrayFireVectors v = ArrayFireVectors.read("signal/" + name);
    int dimensions = name.contains("fft3") ? 3 : name.contains("fft2") ? 2 : 1;
    for (DType type : name.contains("r2c") ? List.of(F32, F64) : List.of(C64, C128)) {
      NDArray x = input(v, 0, type);
      boolean resized = name.contains("pad") || name.contains("trunc");
      long[] lengths = resized ? new long[] {16, 16} : Batches.trailing(x, dimensions);
      // ArrayFire's inverses here do not divide by the length.
      NDArray y =
          name.startsWith("i")
              ? Fft.ifftn(x, lengths).mul(Flat.count(lengths))
              : Fft.fftn(x, lengths);
      // This file ends a row early.
      NDArray listed = name.equals("fft2_c2c") ? y.slice(-2, 0, 17, 1) : y;
      v.expect(0, listed.transpose(), 1e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"iir_vv", "iir_vm"})
  void iir(String name) {
    ArrayFireVectors v = ArrayFireVectors.read("iir/" + name);
    for (DType type : List.of(F32, F64, C64, C128)) {
      v.expect(
          0, Signal.iir(input(v, 1, type), input(v, 0, type), input(v, 2, type)).transpose(), 1e-2);
    }
  }

  static Stream<String> medians() {
    return Stream.of("zero", "symmetric", "batch_zero", "batch_symmetric")
        .flatMap(s -> Stream.of(s + "_pad_3x1_window", s + "_pad_3x3_window"));
  }

  @ParameterizedTest
  @MethodSource("medians")
  void median(String name) {
    ArrayFireVectors v = ArrayFireVectors.read("medianfilter/" + name);
    // ArrayFire's symmetric padding does not repeat the last element.
    Border border = name.contains("zero") ? Border.SAME : Border.REFLECT;
    int[] window = name.contains("3x3") ? new int[] {3, 3} : new int[] {3};
    for (DType type : List.of(F32, F64, I32, U8)) {
      v.expect(0, Signal.medianFilter(input(v, 0, type), border, window).transpose(), 0);
    }
  }

  @Test
  void cubicInterpolation() {
    ArrayFireVectors v = ArrayFireVectors.read("approx/approx1_cubic");
    NDArray values = v.input(0).flatten();
    NDArray at = v.input(1).flatten();
    v.expect(0, Signal.interpolate(values, Interpolation.SPLINE, 0, at), 2e-4);
    // The file holds the spline. ArrayFire allows its own Catmull-Rom curve 3.5% of the range.
    double range = values.max().sub(values.min()).getDouble();
    v.expect(0, Signal.interpolate(values, Interpolation.CUBIC, 0, at), 0.035 * range);
  }

  /**
   * ArrayFire refuses these two files, whose positions have a batch of another size than the
   * values. Each repeats one set of positions, and holds the results for that.
   */
  @ParameterizedTest
  @CsvSource({"0, NEAREST", "1, LINEAR"})
  void batchesAreReadAtTheSamePositions(int result, Interpolation method) {
    ArrayFireVectors lines = ArrayFireVectors.read("approx/approx1_pos2d");
    NDArray at = lines.matrix(1).column(0);
    lines.expect(result, Signal.interpolate(input(lines, 0, F64), method, 0, at).transpose(), 1e-4);
    ArrayFireVectors planes = ArrayFireVectors.read("approx/approx2_pos3d");
    NDArray rows = input(planes, 2, F64).row(0).row(0);
    NDArray columns = input(planes, 1, F64).row(0).row(0);
    planes.expect(
        result,
        Signal.interpolate(input(planes, 0, F64), method, 0, rows, columns).transpose(),
        1e-4);
  }

  /** ArrayFire requires an error for these positions, which have no common shape. */
  @Test
  void unequalPositionsAreRefused() {
    ArrayFireVectors v = ArrayFireVectors.read("approx/approx2_unequal");
    refused(
        () ->
            Signal.interpolate(
                input(v, 0, F64), Interpolation.LINEAR, 0, input(v, 2, F64), input(v, 1, F64)),
        "do not broadcast");
  }

  private static NDArray input(ArrayFireVectors v, int index, DType type) {
    return v.input(index).transpose().astype(type);
  }

  /** ArrayFire centres an even filter one later than SciPy, as a zero at its end does. */
  private static NDArray centred(NDArray filter, Border border, int dimensions) {
    long[] widths = new long[2 * filter.rank()];
    for (int axis = filter.rank() - dimensions; axis < filter.rank(); axis++) {
      widths[2 * axis + 1] = border == Border.SAME ? 1 - filter.shape()[axis] % 2 : 0;
    }
    return filter.pad(0, widths);
  }
}
