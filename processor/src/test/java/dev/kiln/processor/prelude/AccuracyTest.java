package dev.kiln.processor.prelude;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Measures errors in ulp. {@code -Dkiln.maths.scale=N} takes N times the sample and prints them.
 */
class AccuracyTest {
  private static final int SCALE = Integer.getInteger("kiln.maths.scale", 1);

  @ParameterizedTest
  @EnumSource
  void errorStaysWithinTheDocumentedBound(MathsFunction function) {
    for (Precision precision : Precision.values()) {
      var random = new SplittableRandom(1);
      int count = SCALE * (precision == Precision.FLOAT ? 100_000 : 1_000);
      double worst = 0;
      String where = "";
      for (int i = 0; i < count; i++) {
        double a = first(function, precision, random);
        double b = second(function, precision, a, random);
        double error = function.error(precision, a, b);
        if (function.bound(precision.round(b)) == function.bound && !(error <= worst)) {
          worst = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
          where = "%s %s at %s, %s".formatted(function, precision, a, b);
        }
      }
      if (SCALE > 1) {
        System.out.printf("%.2f ulp: %s%n", worst, where);
      }
      assertThat(worst).as(where).isLessThanOrEqualTo(function.bound);
    }
  }

  @ParameterizedTest
  @EnumSource
  void smallPowersStayWithinTheirBoundFromUnderflowToOverflow(Precision precision) {
    var random = new SplittableRandom(1);
    int count = SCALE * (precision == Precision.FLOAT ? 10_000 : 100);
    for (double y = -4; y <= 4; y += 0.5) {
      for (double x : precision.edges()) {
        assertWithinBound(MathsFunction.POW, precision, x, y);
      }
      double worst = 0;
      for (int i = 0; i < count; i++) {
        double extreme = i % 4 == 0 ? precision.max : precision.min * (1L << random.nextInt(40));
        double x =
            i % 2 == 0
                ? StrictMath.pow(extreme, 1 / y) * random.nextDouble(0.5, 1.5)
                : first(MathsFunction.EXP, precision, random);
        worst = Math.max(worst, MathsFunction.POW.error(precision, x, y));
      }
      if (SCALE > 1) {
        System.out.printf("%.2f ulp: POW %s to %s%n", worst, precision, y);
      }
      assertThat(worst).as("to %s", y).isLessThanOrEqualTo(MathsFunction.SMALL_POWER_BOUND);
    }
  }

  @ParameterizedTest
  @EnumSource
  void specialValuesAreThoseOfTheJdk(MathsFunction function) {
    boolean binary =
        EnumSet.of(MathsFunction.POW, MathsFunction.HYPOT, MathsFunction.ATAN2).contains(function);
    for (Precision precision : Precision.values()) {
      for (double a : precision.edges()) {
        for (double b : binary ? precision.edges() : new double[1]) {
          assertWithinBound(function, precision, a, b);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void exponentialsOverflowAndUnderflowWhereTheJdksDo(Precision precision) {
    for (double result : new double[] {precision.max, precision.min}) {
      double edge = precision.round(StrictMath.log(result));
      for (int step = -20; step <= 20; step++) {
        for (double x : new double[] {edge + step * precision.ulp(edge), edge + step / 10.0}) {
          assertWithinBound(MathsFunction.EXP, precision, x, 0);
          assertWithinBound(MathsFunction.EXPM1, precision, x, 0);
          assertWithinBound(MathsFunction.POW, precision, Math.E, x);
          assertWithinBound(MathsFunction.SINH, precision, x + Math.log(2), 0);
          assertWithinBound(MathsFunction.COSH, precision, x + Math.log(2), 0);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void anglesNearestToMultiplesOfHalfPiKeepTheirDigits(Precision precision) {
    int last = Math.getExponent(precision.max) - precision.bits + 1;
    for (int exponent = 1 - precision.bits; exponent <= last; exponent++) {
      double x = hardestAngle(precision, exponent);
      assertWithinBound(MathsFunction.SIN, precision, x, 0);
      assertWithinBound(MathsFunction.COS, precision, x, 0);
      assertWithinBound(MathsFunction.TAN, precision, x, 0);
    }
  }

  /** The m 2^exponent nearest to a multiple of π/2: m is a continued fraction's denominator. */
  private static double hardestAngle(Precision precision, int exponent) {
    BigDecimal ratio =
        new BigDecimal(Math.scalb(1.0, exponent)).divide(Oracle.HALF_PI, new MathContext(380));
    BigInteger above = BigInteger.TEN.pow(ratio.scale());
    BigInteger below = ratio.unscaledValue().mod(above);
    BigInteger previous = BigInteger.ZERO;
    BigInteger m = BigInteger.ONE;
    while (m.bitLength() <= precision.bits) {
      BigInteger[] division = above.divideAndRemainder(below);
      BigInteger next = division[0].multiply(m).add(previous);
      previous = m;
      m = next;
      above = below;
      below = division[1];
    }
    return Math.scalb(previous.doubleValue(), exponent);
  }

  private static void assertWithinBound(
      MathsFunction function, Precision precision, double a, double b) {
    assertThat(function.error(precision, a, b))
        .as("%s %s at %s, %s", function, precision, a, b)
        .isLessThanOrEqualTo(function.bound(b));
  }

  private static double first(MathsFunction function, Precision precision, RandomGenerator random) {
    double unit = random.nextDouble(-1, 1);
    double x =
        switch (random.nextInt(6)) {
          case 0 -> precision.anyBits(random);
          case 1 -> unit * Math.log(precision.min);
          case 2 -> Math.scalb(unit, random.nextInt(-60, 60));
          case 3 -> 1 + Math.scalb(unit, -random.nextInt(precision.bits));
          case 4 -> 4 * unit;
          default -> unit;
        };
    return precision.round(function == MathsFunction.POW ? Math.abs(x) : x);
  }

  private static double second(
      MathsFunction function, Precision precision, double first, RandomGenerator random) {
    return switch (function) {
      // Results over the whole range, where the logarithm's error counts most.
      case POW -> random.nextDouble(-1, 1) * Math.log(precision.min) / StrictMath.log(first);
      case ATAN2, HYPOT ->
          random.nextBoolean()
              ? first * random.nextDouble(-3, 3)
              : first(function, precision, random);
      default -> 0;
    };
  }
}
