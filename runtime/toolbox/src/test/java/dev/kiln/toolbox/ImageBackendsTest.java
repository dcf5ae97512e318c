package dev.kiln.toolbox;

import static dev.kiln.Index.range;
import static dev.kiln.toolbox.TestImages.assertSame;
import static dev.kiln.toolbox.TestImages.random;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.Images.Match;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The other tests check the default back end against SciPy. Here, all give the same bits. */
class ImageBackendsTest {
  @ParameterizedTest
  @ValueSource(strings = {"simd", "opencl"})
  void everyKernelGivesTheBitsOfJava(String name) {
    assumeTrue(
        Backend.available().stream().anyMatch(backend -> backend.name().equals(name)),
        name + " is not available");
    List<NDArray> expected = results("java");
    List<NDArray> actual = results(name);
    for (int i = 0; i < expected.size(); i++) {
      assertSame(actual.get(i), expected.get(i));
    }
  }

  private static List<NDArray> results(String backend) {
    NDArray image = random(DType.F32, 23, 67, 3);
    NDArray template = image.get(range(2, 6), range(3, 8));
    List<NDArray> results = new ArrayList<>();
    Backend.named(backend)
        .run(
            () -> {
              results.add(Images.hsvToRgb(Images.rgbToHsv(image)));
              results.add(Images.yCbCrToRgb(Images.rgbToYCbCr(image)));
              results.add(Images.gradient(image).dx());
              results.add(Images.bilateral(image, 1, 0.2));
              results.add(Images.erode(image, random(DType.BOOL, 4, 5)));
              results.add(Images.rotate(image, 20));
              results.add(Images.rotate(image, 20, Interpolation.NEAREST));
              results.add(Images.equalize(image));
              results.add(Images.matchTemplate(image, template, Match.CORRELATION));
              results.add(Images.matchTemplate(image, template, Match.ABSOLUTE_DIFFERENCE));
              results.add(Images.fast(image, 0.1).scores());
              results.add(Images.harris(image, 1, 0.1).scores());
            });
    return results;
  }
}
