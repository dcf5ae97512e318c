package dev.kiln.toolbox;

import static dev.kiln.DType.*;
import static dev.kiln.toolbox.Refusals.refused;
import static dev.kiln.toolbox.SignalCases.assertAgrees;
import static dev.kiln.toolbox.SignalCases.random;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Shapes;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FftTest {
  /** The library has other code for powers of two, small factors, and primes from 211 up. */
  @Test
  void everyKindOfLengthAgreesWithNumPy() {
    LongStream.concat(LongStream.rangeClosed(1, 18), LongStream.of(199, 211, 422, 1000, 1024, 9973))
        .forEach(
            n -> {
              NDArray x = random(n, F64, 2, n);
              NDArray z = random(n, C128, 2, n);
              expect(
                  "n = a.shape[1]\nf.fft(a), f.ifft(a), f.rfft(a), f.fft(b), f.ifft(b), f.irfft(b, n)",
                  List.of(
                      Fft.fft(x),
                      Fft.ifft(x),
                      Fft.rfft(x),
                      Fft.fft(z),
                      Fft.ifft(z),
                      Fft.irfft(z, n, -1)),
                  x,
                  z);
            });
  }

  @Test
  void precisionFollowsTheInput() {
    for (DType type : DType.values()) {
      NDArray x = random(1, type, 3, 10);
      String input = type == F32 || type == C64 ? "a" : "a.astype(complex)";
      expect("f.fft(%1$s), f.irfft(%1$s)".formatted(input), List.of(Fft.fft(x), Fft.irfft(x)), x);
    }
  }

  @Test
  void axesAndLengthsAreNumPys() {
    for (DType type : List.of(F32, F64)) {
      NDArray x = random(2, type, 7, 6, 5, 2).transpose().flip(1);
      NDArray z = NDArray.complex(x, x.square());
      long[] s = {9, 4};
      expect(
          "f.fft(a, 8, 1), f.ifft(b, 3, -2), f.rfft(a, 9, 0), f.irfft(b, 15, 2), f.irfft(b, 3, 2)",
          List.of(
              Fft.fft(x, 8, 1),
              Fft.ifft(z, 3, -2),
              Fft.rfft(x, 9, 0),
              Fft.irfft(z, 15, 2),
              Fft.irfft(z, 3, 2)),
          x,
          z);
      expect(
          "f.fftn(a), f.ifftn(b, axes=(0, 2)), f.rfftn(a, axes=(3, 1)), f.irfftn(b, axes=(1, 2, 3))",
          List.of(Fft.fftn(x), Fft.ifftn(z, 0, 2), Fft.rfftn(x, 3, 1), Fft.irfftn(z, 1, 2, 3)),
          x,
          z);
      expect(
          "s = (9, 4)\nf.fft2(a, s), f.ifftn(b, s, (2, 0)), f.rfft2(a, s), f.irfftn(b, s, (3, 1))",
          List.of(Fft.fftn(x, s), Fft.ifftn(z, s, 2, 0), Fft.rfftn(x, s), Fft.irfftn(z, s, 3, 1)),
          x,
          z);
    }
  }

  @Test
  void manyLinesInNativeMemoryAreSharedAmongThreads() {
    try (Arena arena = Arena.ofShared()) {
      NDArray z = NDArray.wrap(arena.allocate(16 * 211 * 100, 16), C128, 211, 100);
      z.set(random(3, C128, 211, 100));
      expect("f.fft2(a)", List.of(Fft.fftn(z)), z);
    }
  }

  @Test
  void frequenciesAndShiftsAreNumPys() {
    NDArray x = random(4, C64, 5, 4);
    expect(
        "f.fftfreq(5, .1), f.fftfreq(6, 2), f.rfftfreq(7, .5), f.fftshift(a), f.ifftshift(a, 0)",
        List.of(
            Fft.fftfreq(5, .1),
            Fft.fftfreq(6, 2),
            Fft.rfftfreq(7, .5),
            Fft.fftshift(x),
            Fft.ifftshift(x, 0)),
        x);
  }

  @Test
  void emptyBatchesStayEmptyAndAnEmptyAxisCanBePadded() {
    assertAgrees("batch", Fft.rfft(NDArray.zeros(F32, 0, 8)), NDArray.zeros(C64, 0, 5));
    assertAgrees("axis", Fft.fft(NDArray.zeros(F64, 2, 0), 3, 1), NDArray.zeros(C128, 2, 3));
    assertAgrees("shift", Fft.fftshift(NDArray.zeros(F64, 2, 0)), NDArray.zeros(F64, 2, 0));
  }

  @Test
  void aLongTransformSurvivesAnInterruptAndLeavesNoThreadToKeepTheJvmAlive() {
    int n = 1 << 17;
    NDArray impulse = NDArray.zeros(C128, n);
    impulse.real().setDouble(1, 0);
    List<Thread> before = List.copyOf(Thread.getAllStackTraces().keySet());
    NDArray spectrum;
    Thread.currentThread().interrupt();
    try {
      spectrum = Fft.fft(impulse);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertAgrees("impulse", spectrum, NDArray.ones(C128, n));
    assertThat(Thread.getAllStackTraces().keySet())
        .allMatch(t -> t.isDaemon() || before.contains(t));
  }

  @Test
  void badInputIsNamed() {
    NDArray x = NDArray.ones(F64, 2, 1);
    refused(() -> Fft.fft(NDArray.scalar(1.0)), "has no axis -1");
    refused(() -> Fft.fftn(NDArray.scalar(1.0)), "needs an axis");
    refused(() -> Fft.fft(NDArray.zeros(F64, 0)), "is 0 for axis 0");
    refused(() -> Fft.fft(x, 1L << 32, 0), "is 4294967296 for axis 0");
    refused(() -> Fft.irfft(x), "is 0 for axis 1");
    refused(() -> Fft.fftn(x, 2), "2 x 1 has no axis 2");
    refused(() -> Fft.fftn(x, 1, -1), "Axis 1 is named twice");
    refused(() -> Fft.fftn(x, new long[] {2}, 0, 1), "one length for each axis");
    refused(() -> Fft.rfft(x.astype(C64)), "cannot take a C64");
    refused(() -> Fft.fftfreq(4, 0), "not 4 and 0.0");
  }

  private static void expect(String code, List<NDArray> actual, NDArray... arguments) {
    List<NDArray> expected = SciPy.evalAll("f = np.fft\n" + code, arguments);
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < actual.size(); i++) {
      String what =
          "%s, value %d, for %s".formatted(code, i, Shapes.describe(arguments[0].shape()));
      assertAgrees(what, actual.get(i), expected.get(i));
      assertThat(actual.get(i).isContiguous()).as(what).isTrue();
    }
  }
}
