package dev.kiln.processor.prelude;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Each approximate function in both precisions and in the JDK, with its documented bound. */
enum MathsFunction {
  EXP(1, FloatMaths::exp, DoubleMaths::exp, StrictMath::exp),
  EXPM1(1.5, FloatMaths::expm1, DoubleMaths::expm1, StrictMath::expm1),
  SINH(2.5, FloatMaths::sinh, DoubleMaths::sinh, StrictMath::sinh),
  COSH(1.5, FloatMaths::cosh, DoubleMaths::cosh, StrictMath::cosh),
  TANH(3, FloatMaths::tanh, DoubleMaths::tanh, StrictMath::tanh),
  LOG(1, FloatMaths::log, DoubleMaths::log, StrictMath::log),
  LOG1P(1.5, FloatMaths::log1p, DoubleMaths::log1p, StrictMath::log1p),
  LOG10(1, FloatMaths::log10, DoubleMaths::log10, StrictMath::log10),
  POW(1, FloatMaths::pow, DoubleMaths::pow, StrictMath::pow),
  CBRT(1, FloatMaths::cbrt, DoubleMaths::cbrt, StrictMath::cbrt),
  HYPOT(1.5, FloatMaths::hypot, DoubleMaths::hypot, StrictMath::hypot),
  SIN(1, FloatMaths::sin, DoubleMaths::sin, StrictMath::sin),
  COS(1, FloatMaths::cos, DoubleMaths::cos, StrictMath::cos),
  TAN(1, FloatMaths::tan, DoubleMaths::tan, StrictMath::tan),
  ASIN(1.5, FloatMaths::asin, DoubleMaths::asin, StrictMath::asin),
  ACOS(1.5, FloatMaths::acos, DoubleMaths::acos, StrictMath::acos),
  ATAN(1.5, FloatMaths::atan, DoubleMaths::atan, StrictMath::atan),
  ATAN2(2, FloatMaths::atan2, DoubleMaths::atan2, StrictMath::atan2);

  interface FloatUnary {
    float apply(float a);
  }

  interface FloatBinary {
    float apply(float a, float b);
  }

  static final double SMALL_POWER_BOUND = 4;

  final double bound;

  @SuppressWarnings("ImmutableEnumChecker") // The three are references to pure static methods.
  private final Versions versions;

  private record Versions(FloatBinary f32, DoubleBinaryOperator f64, DoubleBinaryOperator jdk) {}

  MathsFunction(double bound, FloatUnary f32, DoubleUnaryOperator f64, DoubleUnaryOperator jdk) {
    this(
        bound,
        (a, _) -> f32.apply(a),
        (a, _) -> f64.applyAsDouble(a),
        (a, _) -> jdk.applyAsDouble(a));
  }

  MathsFunction(double bound, FloatBinary f32, DoubleBinaryOperator f64, DoubleBinaryOperator jdk) {
    this.bound = bound;
    this.versions = new Versions(f32, f64, jdk);
  }

  /**
   * The bound at a second argument: the exponents that {@code pow} multiplies out have their own.
   */
  double bound(double second) {
    boolean small = this == POW && Math.abs(second) <= 4 && Math.rint(2 * second) == 2 * second;
    return small ? SMALL_POWER_BOUND : bound;
  }

  /** The error in ulp; infinite if a NaN, an infinity or the sign is not the JDK's. */
  double error(Precision precision, double first, double second) {
    double a = precision.round(first);
    double b = precision.round(second);
    double jdk = versions.jdk().applyAsDouble(a, b);
    double actual =
        precision == Precision.FLOAT
            ? versions.f32().apply((float) a, (float) b)
            : versions.f64().applyAsDouble(a, b);
    double rounded = precision.round(jdk);
    if (!Double.isFinite(rounded) || !Double.isFinite(actual) || jdk == 0) {
      return Double.compare(actual, rounded) == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    if (Math.copySign(1, actual) != Math.copySign(1, jdk)) {
      return Double.POSITIVE_INFINITY;
    }
    if (precision == Precision.FLOAT) {
      return Math.abs(actual - jdk) / precision.ulp(jdk);
    }
    boolean noSeries =
        switch (this) {
          case POW, ATAN2 -> a == 0 || b == 0;
          case EXPM1 -> a < -1000;
          default -> false;
        };
    if (noSeries || !Double.isFinite(a) || !Double.isFinite(b)) {
      return actual == jdk ? 0 : Double.POSITIVE_INFINITY;
    }
    BigDecimal exact = Oracle.value(this, this == POW ? Math.abs(a) : a, b).abs();
    // Just under a power of two the ulp is the smaller one, even if the value rounds up.
    double size = Math.abs(jdk);
    double ulp = Math.ulp(exact.compareTo(new BigDecimal(size)) < 0 ? Math.nextDown(size) : size);
    BigDecimal distance = new BigDecimal(Math.abs(actual)).subtract(exact).abs();
    return distance.divide(new BigDecimal(ulp), MathContext.DECIMAL32).doubleValue();
  }
}
