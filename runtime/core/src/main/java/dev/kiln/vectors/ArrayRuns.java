package dev.kiln.vectors;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMath;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * Loops over runs of an array's own memory. C2 does not vectorise their plain forms, because the
 * arrays may overlap or their elements differ in size.
 */
public final class ArrayRuns {
  private static final int BITS =
      Math.clamp(VectorShape.preferredShape().vectorBitSize(), 128, 512);

  private static final VectorSpecies<Double> DOUBLES =
      VectorSpecies.of(double.class, VectorShape.forBitSize(BITS));
  private static final VectorSpecies<Integer> INTS =
      VectorSpecies.of(int.class, VectorShape.forBitSize(BITS));

  /** As many lanes as {@link #DOUBLES}. */
  private static final VectorSpecies<Float> FLOATS =
      VectorSpecies.of(float.class, VectorShape.forBitSize(BITS / 2));

  /** As many lanes as {@link #INTS}, if there is so short a vector. */
  private static final VectorSpecies<Byte> BYTES =
      VectorSpecies.of(byte.class, VectorShape.forBitSize(Math.max(64, BITS / 4)));

  private ArrayRuns() {}

  /** Adds {@code values[at + i]} to each of the first {@code count} totals. */
  public static void add(double[] totals, double[] values, int at, int count) {
    int i = 0;
    for (; i < DOUBLES.loopBound(count); i += DOUBLES.length()) {
      load(totals, i).add(load(values, at + i)).intoArray(totals, i);
    }
    for (; i < count; i++) {
      totals[i] += values[at + i];
    }
  }

  /** The same for {@code float} values. */
  public static void add(double[] totals, float[] values, int at, int count) {
    int i = 0;
    for (; i < DOUBLES.loopBound(count); i += DOUBLES.length()) {
      load(totals, i).add(load(values, at + i)).intoArray(totals, i);
    }
    for (; i < count; i++) {
      totals[i] += values[at + i];
    }
  }

  /** Adds four runs that are {@code step} apart, in order, with one pass over the totals. */
  public static void addFour(double[] totals, double[] values, int at, int step, int count) {
    int b = at + step;
    int c = b + step;
    int d = c + step;
    int i = 0;
    for (; i < DOUBLES.loopBound(count); i += DOUBLES.length()) {
      load(totals, i)
          .add(load(values, at + i))
          .add(load(values, b + i))
          .add(load(values, c + i))
          .add(load(values, d + i))
          .intoArray(totals, i);
    }
    for (; i < count; i++) {
      totals[i] = totals[i] + values[at + i] + values[b + i] + values[c + i] + values[d + i];
    }
  }

  /** The same for {@code float} values. */
  public static void addFour(double[] totals, float[] values, int at, int step, int count) {
    int b = at + step;
    int c = b + step;
    int d = c + step;
    int i = 0;
    for (; i < DOUBLES.loopBound(count); i += DOUBLES.length()) {
      load(totals, i)
          .add(load(values, at + i))
          .add(load(values, b + i))
          .add(load(values, c + i))
          .add(load(values, d + i))
          .intoArray(totals, i);
    }
    for (; i < count; i++) {
      totals[i] = totals[i] + values[at + i] + values[b + i] + values[c + i] + values[d + i];
    }
  }

  /** Raises each of the first {@code count} totals to {@code sign * values[at + i]}. */
  public static void raise(double[] totals, double[] values, int at, int count, double sign) {
    int i = 0;
    for (; i < DOUBLES.loopBound(count); i += DOUBLES.length()) {
      load(totals, i).max(load(values, at + i).mul(sign)).intoArray(totals, i);
    }
    for (; i < count; i++) {
      totals[i] = Math.max(totals[i], sign * values[at + i]);
    }
  }

  /** The same for {@code float} values. */
  public static void raise(double[] totals, float[] values, int at, int count, double sign) {
    int i = 0;
    for (; i < DOUBLES.loopBound(count); i += DOUBLES.length()) {
      load(totals, i).max(load(values, at + i).mul(sign)).intoArray(totals, i);
    }
    for (; i < count; i++) {
      totals[i] = Math.max(totals[i], sign * values[at + i]);
    }
  }

  /** Stores the first {@code count} values as bytes, or as 0 and 1 if they are truth values. */
  public static void narrow(int[] values, int count, byte[] bytes, int at, boolean truth) {
    // Compared without sign, -1 is the greatest value.
    int most = truth ? 1 : -1;
    int end = BYTES.length() == INTS.length() ? INTS.loopBound(count) : 0;
    int i = 0;
    for (; i < end; i += INTS.length()) {
      IntVector held = IntVector.fromArray(INTS, values, i).lanewise(VectorOperators.UMIN, most);
      ((ByteVector) held.convertShape(VectorOperators.I2B, BYTES, 0)).intoArray(bytes, at + i);
    }
    for (; i < count; i++) {
      bytes[at + i] = (byte) VectorMath.minUnsigned(values[i], most);
    }
  }

  private static DoubleVector load(double[] array, int at) {
    return DoubleVector.fromArray(DOUBLES, array, at);
  }

  private static DoubleVector load(float[] array, int at) {
    return (DoubleVector)
        FloatVector.fromArray(FLOATS, array, at).convertShape(VectorOperators.F2D, DOUBLES, 0);
  }
}
