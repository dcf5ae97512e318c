package dev.kiln.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.conformance.TileEdges.Size;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs with enough points on both sides that the work of one point is done once. */
class DerivedPointsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Standard.cosine",
        "Standard.correlation",
        "Standard.haversine",
        "PerPoint.strictWeightedCosine",
        "PerPoint.runningTotals",
        "PerPoint.underTheOthersCondition"
      })
  void itMatchesItsMethod(String name) {
    TileEdges.check(named(name), List.of(new Size(67, 131, 2), new Size(70, 0, 11)));
  }

  @Test
  void aLoadThatNoPairMakesDoesNotThrow() {
    PairCall call = withShortWeights(-1);
    assertThat(call.inPlainJava().thrown()).isNull();
    call.onBackends().mustBeNear(call.inPlainJava(), 1e-12, "the last feature never differs");
  }

  @Test
  void aLoadThatOnePairMakesThrowsJavasException() {
    PairCall call = withShortWeights(66);
    assertThat(call.inPlainJava().thrown()).isInstanceOf(ArrayIndexOutOfBoundsException.class);
    call.onBackends().mustEqual(call.inPlainJava(), "the last feature differs in one point");
  }

  /** The second feature has no weight, and is the same in all points but {@code odd}. */
  private static PairCall withShortWeights(int odd) {
    List<Object> points =
        IntStream.range(0, 70).<Object>mapToObj(i -> new double[] {i, i == odd ? 2 : 1}).toList();
    Subject subject = named("PerPoint.underTheOthersCondition");
    return new PairCall(subject, Primitive.DOUBLE, points, points, List.of(new double[] {3}));
  }

  private static Subject named(String name) {
    return TileEdges.pairKernels().stream()
        .filter(subject -> subject.toString().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
