package dev.kiln.conformance;

import static dev.kiln.DType.F32;
import static dev.kiln.DType.F64;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.NDArray;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Array operations under other flags. */
class ArraysInOtherJvmsTest {
  @Test
  void givesTheSameBitsQuietlyWithAnyThreadsAndDefaultBackEnd()
      throws IOException, InterruptedException {
    List<ChildJvm> runs =
        List.of(
            ChildJvm.run(Digest.class),
            ChildJvm.run(
                Digest.class,
                "-XX:ActiveProcessorCount=5",
                ChildJvm.VECTORS,
                "-Dkiln.warmup=false"),
            ChildJvm.run(
                Digest.class, "-XX:MaxVectorSize=16", ChildJvm.VECTORS, "-Dkiln.warmup=false"),
            ChildJvm.run(Digest.class, "-Dkiln.threads=1", "-Dkiln.backend=opencl"));
    for (ChildJvm run : runs) {
      assertThat(run.out()).isNotBlank().isEqualTo(runs.getFirst().out());
      assertThat(run.notices()).isEmpty();
    }
  }

  @Test
  void temporariesBeyondTheHeapAreFreed() throws IOException, InterruptedException {
    assertThat(ChildJvm.run(Temporaries.class, "-Xmx16m").out().lines())
        .containsExactly("native true, last 12.0, few alive true", "alive after close false");
  }

  static final class Digest {
    public static void main(String[] args) {
      NDArray a = NDArray.normal(1, 0, 1, F64, 500, 300);
      NDArray b = NDArray.uniform(2, -1, 1, F32, 30, 40);
      Stream.of(
              a,
              b,
              a.sum(),
              b.sum(0),
              b.min(1),
              b.gt(0),
              a.std(0),
              a.argmax(1),
              b.exp().sort(0),
              b.matmul(b.transpose()))
          .forEach(result -> System.out.println(Arrays.hashCode(result.toDoubleArray())));
    }
  }

  static final class Temporaries {
    public static void main(String[] args) {
      List<MemorySegment.Scope> scopes = new ArrayList<>();
      NDArray array = NDArray.zeros(F64, 2_000_000);
      long mostAlive = 0;
      for (int i = 0; i < 12; i++) {
        array = array.add(1);
        scopes.add(array.segment().scope());
        mostAlive =
            Math.max(mostAlive, scopes.stream().filter(MemorySegment.Scope::isAlive).count());
      }
      System.out.printf(
          "native %s, last %s, few alive %s%n",
          array.segment().isNative(), array.getDouble(-1), mostAlive <= 6);
      array.transpose().close();
      System.out.println("alive after close " + scopes.getLast().isAlive());
    }
  }
}
