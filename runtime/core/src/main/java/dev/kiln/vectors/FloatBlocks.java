package dev.kiln.vectors;

import static jdk.incubator.vector.VectorOperators.GE;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Loops over blocks of {@code float}. Each is a method of its own, so that C2 inlines all of it.
 */
public final class FloatBlocks {
  /** The running sums that a row has: as many as fill the widest vector. */
  public static final int LANES = 16;

  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() <= LANES
          ? FloatVector.SPECIES_PREFERRED
          : FloatVector.SPECIES_512;

  private FloatBlocks() {}

  /**
   * Adds {@code values[at + i * stride + j] * weights[weight + j]} to {@code sums[sum + i * LANES +
   * (weight + j) % LANES]}, in order of {@code j}, for as many columns as fill aligned vectors.
   *
   * @return how many columns it took
   */
  public static int addProducts(
      float[] values,
      int at,
      int stride,
      int rows,
      int columns,
      float[] weights,
      int weight,
      float[] sums,
      int sum) {
    int j = 0;
    while ((weight + j) % SPECIES.length() == 0 && columns - j >= SPECIES.length()) {
      boolean four = columns - j >= 4 * LANES;
      for (int end = j + (four ? LANES : SPECIES.length()); j < end; j += SPECIES.length()) {
        int lane = sum + (weight + j) % LANES;
        if (four) {
          addFour(values, at + j, stride, rows, weights, weight + j, sums, lane);
        } else {
          addOne(values, at + j, stride, rows, weights, weight + j, sums, lane);
        }
      }
      j += four ? 3 * LANES : 0;
    }
    return j;
  }

  /**
   * Passes over whole vectors in which every value times {@code sign} is {@code bound} or more, and
   * so none is NaN. It returns the index where it stopped.
   */
  public static int skip(float[] values, int from, int to, float sign, float bound) {
    int step = SPECIES.length();
    int i = from;
    while (i <= to - 4 * step && allOfFourReach(values, i, sign, bound)) {
      i += 4 * step;
    }
    while (i <= to - step && load(values, i).mul(sign).compare(GE, bound).allTrue()) {
      i += step;
    }
    return i;
  }

  private static boolean allOfFourReach(float[] values, int at, float sign, float bound) {
    int step = SPECIES.length();
    return load(values, at)
        .mul(sign)
        .compare(GE, bound)
        .and(load(values, at + step).mul(sign).compare(GE, bound))
        .and(load(values, at + 2 * step).mul(sign).compare(GE, bound))
        .and(load(values, at + 3 * step).mul(sign).compare(GE, bound))
        .allTrue();
  }

  private static void addFour(
      float[] values,
      int at,
      int stride,
      int rows,
      float[] weights,
      int weight,
      float[] sums,
      int sum) {
    FloatVector a = load(weights, weight);
    FloatVector b = load(weights, weight + LANES);
    FloatVector c = load(weights, weight + 2 * LANES);
    FloatVector d = load(weights, weight + 3 * LANES);
    for (int i = 0; i < rows; i++) {
      int row = at + i * stride;
      load(sums, sum + i * LANES)
          .add(load(values, row).mul(a))
          .add(load(values, row + LANES).mul(b))
          .add(load(values, row + 2 * LANES).mul(c))
          .add(load(values, row + 3 * LANES).mul(d))
          .intoArray(sums, sum + i * LANES);
    }
  }

  private static void addOne(
      float[] values,
      int at,
      int stride,
      int rows,
      float[] weights,
      int weight,
      float[] sums,
      int sum) {
    FloatVector a = load(weights, weight);
    for (int i = 0; i < rows; i++) {
      load(sums, sum + i * LANES)
          .add(load(values, at + i * stride).mul(a))
          .intoArray(sums, sum + i * LANES);
    }
  }

  private static FloatVector load(float[] array, int at) {
    return FloatVector.fromArray(SPECIES, array, at);
  }
}
