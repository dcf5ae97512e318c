package dev.kiln.processor.prelude;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.TWO;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The functions in 40-digit arithmetic: Taylor series, and for inverses a Newton step from {@link
 * StrictMath}'s answer, which doubles its digits.
 */
final class Oracle {
  private static final MathContext DIGITS = new MathContext(40);

  /** Enough to reduce the largest double. */
  private static final MathContext WIDE = new MathContext(400);

  /** By Machin's formula. */
  static final BigDecimal HALF_PI = arccot(5).multiply(of(8)).subtract(arccot(239).multiply(TWO));

  private static final BigDecimal LN10 = log(10);

  private Oracle() {}

  static BigDecimal value(MathsFunction function, double a, double b) {
    return switch (function) {
      case EXP -> exp(of(a));
      case EXPM1 -> expm1(of(a));
      case SINH -> expm1(of(a)).subtract(expm1(of(-a))).divide(TWO, DIGITS);
      case COSH -> exp(of(a)).add(exp(of(-a))).divide(TWO, DIGITS);
      case TANH -> {
        BigDecimal grown = expm1(of(2 * Math.clamp(a, -100, 100)));
        yield grown.divide(grown.add(TWO), DIGITS);
      }
      case LOG -> log(a);
      case LOG10 -> log(a).divide(LN10, DIGITS);
      case LOG1P -> {
        BigDecimal guess = of(StrictMath.log1p(a));
        yield guess.add(of(a).subtract(expm1(guess)).divide(exp(guess), DIGITS));
      }
      case POW -> exp(log(a).multiply(of(b), DIGITS));
      case CBRT -> {
        BigDecimal guess = of(StrictMath.cbrt(a));
        yield guess.multiply(TWO).add(of(a).divide(guess.pow(2), DIGITS)).divide(of(3), DIGITS);
      }
      case HYPOT -> of(a).pow(2).add(of(b).pow(2), DIGITS).sqrt(DIGITS);
      case TAN -> sine(new BigDecimal(a), 0).divide(sine(new BigDecimal(a), 1), DIGITS);
      case SIN -> sine(new BigDecimal(a), 0);
      case COS -> sine(new BigDecimal(a), 1);
      case ASIN -> angle(of(a), otherSide(a), StrictMath.asin(a));
      case ACOS -> angle(otherSide(a), of(a), StrictMath.acos(a));
      case ATAN -> angle(of(a), ONE, StrictMath.atan(a));
      case ATAN2 -> angle(of(a), of(b), StrictMath.atan2(a, b));
    };
  }

  private static BigDecimal of(double x) {
    return new BigDecimal(x, DIGITS);
  }

  private static BigDecimal exp(BigDecimal x) {
    int parts = (int) Math.abs(4 * x.doubleValue()) + 1;
    return expm1(x.divide(of(parts), DIGITS)).add(ONE, DIGITS).pow(parts, DIGITS);
  }

  private static BigDecimal expm1(BigDecimal x) {
    if (x.abs().compareTo(ONE) > 0) {
      return exp(x).subtract(ONE, DIGITS);
    }
    BigDecimal sum = ZERO;
    BigDecimal term = x;
    for (int k = 2; matters(term, sum); k++) {
      sum = sum.add(term, DIGITS);
      term = term.multiply(x).divide(BigDecimal.valueOf(k), DIGITS);
    }
    return sum;
  }

  private static BigDecimal log(double x) {
    BigDecimal guess = of(StrictMath.log(x));
    return guess.add(of(x).divide(exp(guess), DIGITS).subtract(ONE), DIGITS);
  }

  /** sin(x + quarters π/2). */
  private static BigDecimal sine(BigDecimal x, int quarters) {
    BigDecimal n = x.divide(HALF_PI, 0, RoundingMode.HALF_EVEN);
    BigDecimal r = x.subtract(n.multiply(HALF_PI)).round(DIGITS);
    BigDecimal factor = r.multiply(r, DIGITS).negate();
    int quadrant = n.toBigInteger().intValue() + quarters;
    boolean even = (quadrant & 1) == 0;
    BigDecimal sum = ZERO;
    BigDecimal term = even ? r : ONE;
    for (long k = even ? 2 : 1; matters(term, sum); k += 2) {
      sum = sum.add(term, DIGITS);
      term = term.multiply(factor).divide(BigDecimal.valueOf(k * (k + 1)), DIGITS);
    }
    return (quadrant & 2) == 0 ? sum : sum.negate();
  }

  private static BigDecimal angle(BigDecimal y, BigDecimal x, double guess) {
    BigDecimal sin = sine(of(guess), 0);
    BigDecimal cos = sine(of(guess), 1);
    BigDecimal across = y.multiply(cos).subtract(x.multiply(sin), DIGITS);
    return of(guess).add(across.divide(x.multiply(cos).add(y.multiply(sin), DIGITS), DIGITS));
  }

  private static BigDecimal otherSide(double x) {
    return ONE.subtract(of(x).pow(2), DIGITS).sqrt(DIGITS);
  }

  private static boolean matters(BigDecimal term, BigDecimal sum) {
    return term.abs().compareTo(sum.abs().scaleByPowerOfTen(-DIGITS.getPrecision())) > 0;
  }

  private static BigDecimal arccot(long n) {
    BigDecimal sum = ZERO;
    BigDecimal power = ONE.divide(BigDecimal.valueOf(n), WIDE);
    for (int k = 1; k < 2 * WIDE.getPrecision(); k += 2) {
      sum = sum.add(power.divide(BigDecimal.valueOf(k), WIDE), WIDE);
      power = power.divide(BigDecimal.valueOf(-n * n), WIDE);
    }
    return sum;
  }
}
