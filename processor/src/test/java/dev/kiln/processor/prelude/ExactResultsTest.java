package dev.kiln.processor.prelude;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The results of approximate functions that are promised exactly. */
class ExactResultsTest {
  @Test
  void exponentialAndCosineOfZeroAreOne() {
    assertThat(new float[] {FloatMaths.exp(0), FloatMaths.cos(0)}).containsOnly(1);
    assertThat(new double[] {DoubleMaths.exp(0), DoubleMaths.cos(0)}).containsOnly(1);
  }

  @Test
  void logarithmOfOneIsZero() {
    assertThat(FloatMaths.log(1)).isZero();
    assertThat(DoubleMaths.log(1)).isZero();
  }

  @Test
  void log10OfAPowerOfTenIsItsExponent() {
    for (int n = 0; n <= 22; n++) {
      BigInteger power = BigInteger.TEN.pow(n);
      assertThat(DoubleMaths.log10(power.doubleValue())).isEqualTo(n);
      assertThat(FloatMaths.log10(power.floatValue())).isEqualTo(n);
    }
  }

  @Test
  void zerothFirstAndSecondPowersAreExact() {
    var random = new SplittableRandom(2);
    for (int i = 0; i < 50_000; i++) {
      double d = i % 2 == 0 ? Precision.DOUBLE.anyBits(random) : random.nextDouble(-2, 2);
      float f = (float) (i % 2 == 0 ? Precision.FLOAT.anyBits(random) : d);
      assertThat(new double[] {DoubleMaths.pow(d, 0), DoubleMaths.pow(d, 1), DoubleMaths.pow(d, 2)})
          .isEqualTo(new double[] {1, d, d * d});
      assertThat(new float[] {FloatMaths.pow(f, 0), FloatMaths.pow(f, 1), FloatMaths.pow(f, 2)})
          .isEqualTo(new float[] {1, f, f * f});
    }
  }

  @Test
  void reciprocalsAndSquareRootsAsPowersAreCorrectlyRounded() {
    var random = new SplittableRandom(2);
    for (int i = 0; i < 20_000; i++) {
      double d = Math.abs(Precision.DOUBLE.anyBits(random));
      float f = (float) Math.abs(Precision.FLOAT.anyBits(random));
      assertThat(new double[] {DoubleMaths.pow(d, -1), DoubleMaths.pow(d, 0.5)})
          .isEqualTo(new double[] {1 / d, Math.sqrt(d)});
      assertThat(new float[] {FloatMaths.pow(f, -1), FloatMaths.pow(f, 0.5f)})
          .isEqualTo(new float[] {1 / f, (float) Math.sqrt(f)});
    }
  }

  @Test
  void cubeRootsOfCubesAreExact() {
    for (long n = -208_063; n <= 208_063; n++) {
      assertThat(DoubleMaths.cbrt((double) (n * n * n))).isEqualTo((double) n);
    }
    for (int n = -256; n <= 256; n++) {
      assertThat(FloatMaths.cbrt((float) (n * n * n))).isEqualTo((float) n);
    }
  }

  @Test
  void hypotenuseIsSymmetricAndKeepsASingleSide() {
    var random = new SplittableRandom(2);
    for (int i = 0; i < 20_000; i++) {
      double d = Precision.DOUBLE.anyBits(random);
      float f = (float) Precision.FLOAT.anyBits(random);
      float ratio = random.nextFloat();
      assertThat(new double[] {DoubleMaths.hypot(d, 0), DoubleMaths.hypot(d, ratio * d)})
          .isEqualTo(new double[] {Math.abs(d), DoubleMaths.hypot(ratio * d, d)});
      assertThat(new float[] {FloatMaths.hypot(f, 0), FloatMaths.hypot(f, ratio * f)})
          .isEqualTo(new float[] {Math.abs(f), FloatMaths.hypot(ratio * f, f)});
    }
  }

  @Test
  void integerPowersAreExactWhenRepresentable() {
    // 208,063 is the largest odd number whose cube a double holds.
    for (int base = 2; base <= 208_063; base++) {
      int signed = base % 3 == 0 ? -base : base;
      for (int n = 3; n < 1024; n++) {
        BigInteger power = BigInteger.valueOf(signed).pow(n);
        int digits = power.abs().bitLength() - power.getLowestSetBit();
        if (digits > Double.PRECISION || power.bitLength() > 1024) {
          break;
        }
        assertThat(DoubleMaths.pow(signed, n)).isEqualTo(power.doubleValue());
        if (digits <= Float.PRECISION) {
          assertThat(FloatMaths.pow(signed, n)).isEqualTo(power.floatValue());
        }
      }
    }
  }
}
