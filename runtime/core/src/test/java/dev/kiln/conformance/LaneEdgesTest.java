package dev.kiln.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

@RunsOnDevices
class LaneEdgesTest {
  @BeforeAll
  static void compile() {
    KernelFolder.build();
  }

  @TestFactory
  Stream<DynamicTest> everyMapAndLoopKernelMatchesItsMethodOnBothBackEnds() {
    List<Subject> subjects = LaneEdges.subjects();
    return IntStream.range(0, subjects.size())
        .filter(OnDevice::samples)
        .mapToObj(subjects::get)
        .map(subject -> dynamicTest(subject.toString(), () -> LaneEdges.check(subject)));
  }

  @Test
  @Tag("cpu")
  void alsoWhenShortLoopsTakeThreadsAndVectors() throws Exception {
    agreeWith(ChildJvm.VECTORS, "-Dkiln.grain=2");
  }

  @Test
  @Tag("cpu")
  void alsoWithTheTilesOfAnotherCpu() throws Exception {
    agreeWith(ChildJvm.otherTiles("-Dkiln.grain=2"));
  }

  private static void agreeWith(String... flags) throws Exception {
    assertThat(ChildJvm.run(LaneEdges.class, flags).out())
        .contains(LaneEdges.subjects().size() + " kernels agree");
  }
}
