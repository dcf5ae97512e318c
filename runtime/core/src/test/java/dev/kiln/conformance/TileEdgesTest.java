package dev.kiln.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.kiln.conformance.TileEdges.Size;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@RunsOnDevices
class TileEdgesTest {
  private static List<Subject> subjects;

  @BeforeAll
  static void compile() {
    KernelFolder.build();
    subjects = TileEdges.pairKernels();
  }

  @TestFactory
  Stream<DynamicTest> everyKernelMatchesItsMethodOnBothBackEnds() {
    return IntStream.range(0, subjects.size())
        .filter(OnDevice::samples)
        .mapToObj(
            i ->
                dynamicTest(
                    subjects.get(i).toString(),
                    () -> TileEdges.check(subjects.get(i), TileEdges.share(i))));
  }

  @TestFactory
  Stream<DynamicTest> eachKindOfTileMatchesAtEveryEdge() {
    return Stream.of("Standard.gaussian", "Loops.secondUsesFirst", "Types.ofBytes", "Exits.search")
        .map(name -> dynamicTest(name, () -> TileEdges.check(named(name), TileEdges.SIZES)));
  }

  @Test
  void aTriangleIsMirroredAcrossBandsAndSpans() {
    List<Size> sizes =
        IntStream.of(191, 193, 511, 513).mapToObj(points -> new Size(points, 0, 1)).toList();
    TileEdges.check(named("Standard.dot"), sizes);
  }

  @Test
  @Tag("cpu")
  void everyKernelMatchesWithTheTilesOfAnotherCpu() throws Exception {
    ChildJvm child = ChildJvm.run(TileEdges.class, ChildJvm.otherTiles());
    assertThat(child.out()).contains(subjects.size() + " kernels agree");
  }

  private static Subject named(String name) {
    return subjects.stream().filter(s -> s.toString().equals(name)).findFirst().orElseThrow();
  }
}
