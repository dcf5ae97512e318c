package dev.kiln.cli;

import static dev.kiln.cli.Outcome.kiln;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.NDArray;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class NeighborsCommandTest extends Workspace {
  private Path line() {
    return file("line.csv", "x\n0\n1\n5\n5\n");
  }

  @Test
  void aPointIsItsOwnNeighbourUnlessThatIsExcluded() {
    assertThat(kiln("neighbors", line(), "-k", 1).succeeds().out().lines())
        .containsExactly("point,neighbor,value", "0,0,0.0", "1,1,0.0", "2,2,0.0", "3,2,0.0");
    assertThat(kiln("neighbors", line(), "-k", 1, "--exclude-self").succeeds().out().lines())
        .containsExactly("point,neighbor,value", "0,1,1.0", "1,0,1.0", "2,3,0.0", "3,2,0.0");
  }

  @Test
  void aSimilarityIsNearWhereItIsLarge() {
    Path query = file("query.csv", "x\n2\n");
    assertThat(
            kiln(
                    "neighbors",
                    query,
                    "--against",
                    line(),
                    "-k2",
                    "--kernel=cauchy",
                    "--param=theta=1")
                .out())
        .endsWith("\n0,1,0.5\n0,0,0.2\n");
    assertThat(kiln("neighbors", query, "--against", line(), "-k1", "--largest").out())
        .endsWith("\n0,2,3.0\n");
  }

  @Test
  void aFloatIsPrintedWithItsOwnDigits() {
    Path points = file("near.csv", "0\n0.1\n");
    assertThat(kiln("neighbors", points, "-k2", "--kernel=manhattan", "--dtype=f32").out())
        .endsWith("\n1,0,0.1\n");
  }

  @Test
  void indicesAndValuesGoToFiles() {
    Path indices = folder.resolve("i.npy");
    Path values = folder.resolve("v.csv");
    assertThat(kiln("neighbors", line(), "-k2", "-o", indices, "--values", values).succeeds().out())
        .isEmpty();
    assertThat(NDArray.load(indices).toLongArray()).containsExactly(0, 1, 1, 0, 2, 3, 2, 3);
    assertThat(NDArray.load(values).toDoubleArray()).containsExactly(0, 1, 0, 1, 0, 0, 0, 0);
  }

  @Test
  void mistakesAreNamed() {
    Path out = folder.resolve("out.npy");
    kiln("neighbors", line()).failsWith("-k must be from 1 to 4", "line.csv", "is 5");
    kiln("neighbors", line(), "-k4", "--exclude-self").failsWith("1 to 3");
    kiln("neighbors", line(), "--source", "Mine.java").failsWith("--smallest", "--largest");
    kiln("neighbors", line(), "--smallest", "--largest").failsWith("both");
    kiln("neighbors", line(), "--against", line(), "--exclude-self").failsWith("--against");
    kiln("neighbors", line(), "-o", line()).failsWith("it is the input");
    kiln("neighbors", line(), "-o", out, "--values", out).failsWith("different files");
  }
}
