package dev.kiln.processor.prelude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Arrays are compared whole, which tells the zeros apart and takes NaN as equal to itself. */
class VectorFormsTest {
  private final SplittableRandom random = new SplittableRandom(4);

  @Test
  void intDivisionsAreJavasNextToEveryKindOfMultiple() {
    for (long divisor : integers(2_000)) {
      int b = (int) divisor == 0 ? -1 : (int) divisor;
      for (int start : new int[] {0, Integer.MIN_VALUE, Integer.MAX_VALUE, random.nextInt()}) {
        int multiple = start / b * b;
        for (int a : new int[] {start, multiple - 1, multiple, multiple + 1}) {
          int[] actual = {
            VectorForms.divide(a, b),
            VectorForms.remainder(a, b),
            VectorForms.floorDiv(a, b),
            VectorForms.floorMod(a, b)
          };
          assertThat(actual)
              .as("%d by %d", a, b)
              .isEqualTo(new int[] {a / b, a % b, Math.floorDiv(a, b), Math.floorMod(a, b)});
        }
      }
    }
  }

  @Test
  void shiftsDivideTowardsZero() {
    for (long a : integers(100)) {
      for (int shift = 1; shift <= 62; shift++) {
        int narrow = Math.min(shift, 30);
        long[] actual = {
          VectorForms.divideByShift(a, shift),
          VectorForms.remainderByShift(a, shift),
          VectorForms.divideByShift((int) a, narrow),
          VectorForms.remainderByShift((int) a, narrow)
        };
        long[] expected = {
          a / (1L << shift), a % (1L << shift), (int) a / (1 << narrow), (int) a % (1 << narrow)
        };
        assertThat(actual).as("%d by 2^%d", a, shift).isEqualTo(expected);
      }
    }
  }

  @Test
  void longsRoundOnceAndHaveTheirBitsCounted() {
    for (long start : integers(5_000)) {
      // The second lies halfway between two floats, or all but.
      long top = Long.highestOneBit(Math.abs(start));
      for (long a : new long[] {start, Long.signum(start) * (top + (top >> 24)) + start % 2}) {
        double[] actual = {
          VectorForms.toDouble(a), VectorForms.toFloat(a), VectorForms.bitCount(a)
        };
        assertThat(actual)
            .as("at %d", a)
            .isEqualTo(new double[] {(double) a, (float) a, Long.bitCount(a)});
      }
    }
  }

  @Test
  void castsToLongTruncateAndSaturate() {
    DoubleStream near =
        LongStream.of(integers(5_000))
            .mapToDouble(n -> n / 2.0)
            .flatMap(x -> DoubleStream.of(x, 2 * x, Math.nextUp(x), Math.nextDown(x)));
    for (double x :
        DoubleStream.concat(near, DoubleStream.of(Precision.DOUBLE.edges())).toArray()) {
      long[] actual = {VectorForms.toLong(x), VectorForms.toLong((float) x), VectorForms.round(x)};
      assertThat(actual)
          .as("at %s", x)
          .isEqualTo(new long[] {(long) x, (long) (float) x, Math.round(x)});
    }
  }

  @Test
  void floatingRemaindersAreExact() {
    for (Precision precision : Precision.values()) {
      for (double a : precision.edges()) {
        for (double b : precision.edges()) {
          assertRemainder(a, b);
        }
      }
      for (int i = 0; i < 20_000; i++) {
        double b = precision.anyBits(random);
        double multiple = precision.round(b * (double) (random.nextLong() >> random.nextInt(64)));
        assertRemainder(multiple + random.nextInt(-1, 2) * precision.ulp(multiple), b);
        assertRemainder(b * random.nextDouble(-3, 3), b);
      }
    }
  }

  @Test
  void boundsAreThoseThatClampTakes() {
    for (double least : Precision.FLOAT.edges()) {
      for (double most : Precision.FLOAT.edges()) {
        boolean taken =
            catchThrowable(() -> assertThat(Math.clamp(1, least, most)).isNotNaN()) == null;
        assertThat(VectorForms.areBounds(least, most)).isEqualTo(taken);
        assertThat(VectorForms.areBounds((float) least, (float) most)).isEqualTo(taken);
      }
    }
  }

  private static void assertRemainder(double a, double b) {
    double[] actual = {VectorForms.remainder(a, b), VectorForms.remainder((float) a, (float) b)};
    assertThat(actual).as("%s by %s", a, b).isEqualTo(new double[] {a % b, (float) a % (float) b});
  }

  /** Each power of two with its neighbours, in both signs, and so many more of every length. */
  private long[] integers(int count) {
    LongStream edges =
        LongStream.range(0, 64)
            .map(n -> 1L << n)
            .flatMap(n -> LongStream.of(n - 1, n, n + 1, -n - 1, -n, 1 - n));
    LongStream others = random.longs(count).map(n -> n >> (n & 63));
    return LongStream.concat(edges, others).toArray();
  }
}
