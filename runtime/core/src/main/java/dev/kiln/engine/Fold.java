package dev.kiln.engine;

import dev.kiln.storage.Element;

/** The reductions, as the engine knows them: their result types and their accumulators. */
public enum Fold {
  /** The sum. */
  SUM,
  /** The mean. */
  MEAN,
  /** The least value. */
  MIN,
  /** The greatest value. */
  MAX,
  /** The logarithm of the sum of the exponentials. */
  LOG_SUM_EXP;

  /** The type of the result, for values of that type. */
  Element result(Element values) {
    return switch (this) {
      case MIN, MAX -> values;
      case SUM -> values.isFloating() ? values : Element.I64;
      case MEAN, LOG_SUM_EXP -> values.isFloating() ? values : Element.F64;
    };
  }

  /** Refuses to reduce no values where that has no answer. */
  void requireDefinedFor(long count) {
    if (count == 0 && (this == MIN || this == MAX)) {
      throw new IllegalArgumentException(this + " needs at least one value, but there are none.");
    }
  }

  /** An empty accumulator for values of that type. */
  Accumulator accumulator(Element values) {
    return switch (this) {
      case SUM -> values.isFloating() ? new FloatingSum(false) : new IntegerSum();
      case MEAN -> new FloatingSum(true);
      case MIN, MAX -> new Extreme(this == MAX, values.isFloating());
      case LOG_SUM_EXP -> new LogSumExp();
    };
  }
}
