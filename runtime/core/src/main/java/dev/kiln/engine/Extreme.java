package dev.kiln.engine;

import dev.kiln.storage.Strided;

/**
 * The least or greatest value. The least is found as the greatest in the reversed order: that of
 * negated floating-point values, or of complemented integers. Each type has its own loop, which the
 * JIT vectorises.
 */
final class Extreme extends Accumulator {
  private final boolean floating;
  private final int sign;
  private final int complement;
  private double real = Double.NEGATIVE_INFINITY;
  private long integer = Long.MIN_VALUE;

  Extreme(boolean greatest, boolean floating) {
    this.floating = floating;
    sign = greatest ? 1 : -1;
    complement = greatest ? 0 : -1;
  }

  @Override
  void add(Object values, int from, int to) {
    switch (values) {
      case float[] floats -> real = Math.max(real, greatest(floats, from, to, sign));
      case double[] doubles -> real = Math.max(real, greatest(doubles, from, to, sign));
      case int[] ints -> integer = Math.max(integer, greatest(ints, from, to, complement));
      default -> integer = Math.max(integer, greatest((long[]) values, from, to, complement));
    }
  }

  @Override
  void merge(Accumulator later) {
    real = Math.max(real, ((Extreme) later).real);
    integer = Math.max(integer, ((Extreme) later).integer);
  }

  @Override
  void store(Strided out, long position) {
    if (floating) {
      storeDouble(out, position, sign * real);
    } else {
      storeLong(out, position, integer ^ complement);
    }
  }

  private static float greatest(float[] values, int from, int to, float sign) {
    float found = Float.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      found = Math.max(found, sign * values[i]);
    }
    return found;
  }

  private static double greatest(double[] values, int from, int to, double sign) {
    double found = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      found = Math.max(found, sign * values[i]);
    }
    return found;
  }

  private static int greatest(int[] values, int from, int to, int complement) {
    int found = Integer.MIN_VALUE;
    for (int i = from; i < to; i++) {
      found = Math.max(found, values[i] ^ complement);
    }
    return found;
  }

  private static long greatest(long[] values, int from, int to, long complement) {
    long found = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      found = Math.max(found, values[i] ^ complement);
    }
    return found;
  }
}
