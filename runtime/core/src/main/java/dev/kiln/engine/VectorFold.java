package dev.kiln.engine;

import dev.kiln.vectors.ArrayRuns;
import java.util.Arrays;

/**
 * A reduction in lanes of {@code double}, in vector code that gives the bits of the array
 * operation's kernel. The lanes of a minimum hold the maximum of the negated values.
 */
public enum VectorFold {
  /** The sum. */
  SUM,
  /** The least value. */
  MIN,
  /** The greatest value. */
  MAX;

  /** Sets lanes to what changes no value. For a sum that is -0, since 0 + -0 is 0. */
  void begin(double[] totals, int lanes) {
    Arrays.fill(totals, 0, lanes, this == SUM ? -0.0 : Double.NEGATIVE_INFINITY);
  }

  /** Gives each lane a value from each of some runs, {@code step} apart in a floating array. */
  void take(double[] totals, Object values, int at, int step, int runs, int lanes) {
    int run = 0;
    for (; this == SUM && run + 4 <= runs; run += 4) {
      if (values instanceof float[] floats) {
        ArrayRuns.addFour(totals, floats, at + run * step, step, lanes);
      } else {
        ArrayRuns.addFour(totals, (double[]) values, at + run * step, step, lanes);
      }
    }
    for (; run < runs; run++) {
      takeOne(totals, values, at + run * step, lanes);
    }
  }

  /** Gives the first lanes the totals of as many later ones. */
  void join(double[] totals, int later, int lanes) {
    (this == MIN ? MAX : this).takeOne(totals, totals, later, lanes);
  }

  /** Turns lanes into results. */
  void finish(double[] totals, int lanes) {
    for (int i = 0; this == MIN && i < lanes; i++) {
      totals[i] = -totals[i];
    }
  }

  private void takeOne(double[] totals, Object values, int at, int lanes) {
    double sign = this == MIN ? -1 : 1;
    if (values instanceof float[] floats) {
      if (this == SUM) {
        ArrayRuns.add(totals, floats, at, lanes);
      } else {
        ArrayRuns.raise(totals, floats, at, lanes, sign);
      }
    } else if (this == SUM) {
      ArrayRuns.add(totals, (double[]) values, at, lanes);
    } else {
      ArrayRuns.raise(totals, (double[]) values, at, lanes, sign);
    }
  }
}
