package dev.kiln.processor.prelude;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** What stands in for Java's operations on TornadoVM, against those operations. */
class SoftTest {
  private static final double[] EDGES = {
    0,
    1,
    0.5,
    8,
    27,
    88,
    89.3,
    709,
    710.3,
    0x1p31,
    0x1p63,
    0x1p-64,
    0x1p-512,
    Float.MIN_VALUE,
    Float.MIN_NORMAL,
    Float.MAX_VALUE,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NaN
  };

  private static double[] edges() {
    return DoubleStream.of(EDGES)
        .flatMap(v -> DoubleStream.of(v, Math.nextDown(v), Math.nextDown((float) v)))
        .flatMap(v -> DoubleStream.of(v, Double.isNaN(v) ? v : -v))
        .toArray();
  }

  /** The edges, and numbers of every size in both precisions. */
  private static double[] values() {
    SplittableRandom random = new SplittableRandom(1);
    DoubleStream anywhere =
        random
            .longs(5_000)
            .mapToObj(
                bits ->
                    DoubleStream.of(
                        Double.longBitsToDouble(bits),
                        Float.intBitsToFloat((int) bits),
                        bits * 0x1p-58))
            .flatMapToDouble(three -> three);
    return DoubleStream.concat(DoubleStream.of(edges()), anywhere).toArray();
  }

  @Test
  void bitsAndCastsAreJavas() {
    for (double d : values()) {
      float f = (float) d;
      assertThat(SoftDouble.bits(d)).isEqualTo(Double.doubleToLongBits(d));
      assertThat(SoftFloat.bits(f)).isEqualTo(Float.floatToIntBits(f));
      same(SoftDouble.fromBits(Double.doubleToRawLongBits(d)), d);
      same(SoftFloat.fromBits(Float.floatToRawIntBits(f)), f);
      assertThat(SoftDouble.toInt(d)).isEqualTo((int) d);
      assertThat(SoftFloat.toInt(f)).isEqualTo((int) f);
      assertThat(SoftDouble.toLong(d)).isEqualTo((long) d);
      assertThat(SoftFloat.toLong(f)).isEqualTo((long) f);
    }
  }

  @Test
  void soAreMinimumMaximumAndSign() {
    for (double a : edges()) {
      for (double b : edges()) {
        same(SoftDouble.min(a, b), Math.min(a, b));
        same(SoftDouble.max(a, b), Math.max(a, b));
        same(SoftFloat.min((float) a, (float) b), Math.min((float) a, (float) b));
        same(SoftFloat.max((float) a, (float) b), Math.max((float) a, (float) b));
        same(SoftDouble.withSignOf(a, b), a * StrictMath.copySign(1, b));
        same(SoftFloat.withSignOf((float) a, (float) b), (float) a * StrictMath.copySign(1, b));
      }
    }
  }

  @Test
  void scalingRoundsOnceFromUnderflowToOverflow() {
    for (int n = -1080; n <= 1030; n++) {
      same(SoftDouble.scale(0.7310585786, DoubleExp.SHIFTER + n), Math.scalb(0.7310585786, n));
      same(SoftDouble.halfPower(DoubleExp.SHIFTER + n), Math.scalb(0.5, n));
      same(SoftFloat.scale(1.3862944f, FloatExp.SHIFTER + n), Math.scalb(1.3862944f, n));
      same(SoftFloat.halfPower(FloatExp.SHIFTER + n), Math.scalb(0.5f, n));
    }
  }

  private static void same(double actual, double expected) {
    assertThat(Double.valueOf(actual)).isEqualTo(Double.valueOf(expected));
  }
}
