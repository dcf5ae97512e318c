package dev.kiln.engine;

import dev.kiln.storage.Strided;

/**
 * The logarithm of a sum of exponentials, kept as the greatest value and the others' exponentials
 * relative to it. None of those is above 1, so nothing overflows. The functions are {@link
 * StrictMath}'s and {@link Decay}'s, whose bits never vary.
 */
final class LogSumExp extends Accumulator {
  private double greatest = Double.NEGATIVE_INFINITY;

  /** The sum of exp(value - greatest), less the greatest's own 1, which would swamp small terms. */
  private double rest;

  @Override
  void add(Object values, int from, int to) {
    double top = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      // Unlike Math.max, a branch that is seldom taken does not wait for the one before.
      double value = Primitives.getDouble(values, i);
      if (value > top || Double.isNaN(value)) {
        top = value;
      }
    }
    include(
        top, Double.isFinite(top) ? Decay.ofThisThread().sumOfOthers(values, from, to, top) : 0);
  }

  @Override
  void merge(Accumulator later) {
    LogSumExp other = (LogSumExp) later;
    include(other.greatest, other.rest);
  }

  @Override
  void store(Strided out, long position) {
    double value = Double.isFinite(greatest) ? greatest + StrictMath.log1p(rest) : greatest;
    storeDouble(out, position, value);
  }

  private void include(double top, double others) {
    if (top > greatest) {
      rest = others + (1 + rest) * StrictMath.exp(greatest - top);
    } else if (Double.isFinite(top)) {
      rest += (1 + others) * StrictMath.exp(top - greatest);
    }
    greatest = Math.max(greatest, top);
  }
}
