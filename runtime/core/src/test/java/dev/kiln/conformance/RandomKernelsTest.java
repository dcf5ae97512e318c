package dev.kiln.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Compares random kernels with plain Java. For other seeds than the usual few:
 *
 * <pre>./test -Dtest=RandomKernelsTest -Dkiln.seeds=1000-1999</pre>
 *
 * <p>A failure shows the seed and the kernel's source.
 */
@RunsOnDevices
class RandomKernelsTest {
  private static final String SEEDS = System.getProperty("kiln.seeds", "0-119");

  /** Makes short loops take the paths of long ones. With 0, they run as they would for a user. */
  private static final String GRAIN = System.getProperty("kiln.grain", "2");

  /** A few minutes of work. */
  private static final int PER_JVM = 1000;

  @Test
  void bothBackEndsAgreeWithPlainJava() throws Exception {
    assertThat(SEEDS).as("kiln.seeds, as in 7 or 0-99").matches("\\d{1,18}(-\\d{1,18})?");
    String[] ends = SEEDS.split("-", -1);
    long first = Long.parseLong(ends[0]);
    long last = Long.parseLong(ends[ends.length - 1]);
    assertThat(last).as("the last of kiln.seeds").isGreaterThanOrEqualTo(first);
    if (OnDevice.isChosen()) {
      // The grain means nothing to a device, and another JVM would lack its flags.
      Batch.check(first, last);
      return;
    }
    for (long from = first; from <= last; from += PER_JVM) {
      String to = "-Dlast=" + Math.min(last, from + PER_JVM - 1);
      ChildJvm child =
          ChildJvm.run(
              Batch.class, ChildJvm.VECTORS, "-Dfirst=" + from, to, "-Dkiln.grain=" + GRAIN);
      System.out.print(child.out());
      assertThat(child.notices()).isEmpty();
    }
  }

  @Test
  void aSeedAlwaysGivesTheSameKernel() {
    for (long seed = 0; seed < 6; seed++) {
      assertThat(RandomKernel.of(seed).source())
          .isEqualTo(RandomKernel.of(seed).source())
          .isNotEqualTo(RandomKernel.of(seed + 4).source());
    }
  }

  /** A JVM of its own, since the grain is read once. */
  static final class Batch {
    private Batch() {}

    public static void main(String[] args) throws IOException {
      check(Long.getLong("first"), Long.getLong("last"));
    }

    static void check(long first, long last) throws IOException {
      Path folder = Files.createTempDirectory("kiln");
      RandomRun run = new RandomRun(folder);
      try {
        run.check(LongStream.rangeClosed(first, last));
      } finally {
        Build.delete(folder);
      }
      run.failures.forEach(System.out::println);
      System.out.println("Seeds " + first + "-" + last + ". " + run);
      assertThat(run.failures.size()).as("kernels that fail").isZero();
      assertThat(run.returned + run.threw).as("calls").isPositive();
    }
  }
}
