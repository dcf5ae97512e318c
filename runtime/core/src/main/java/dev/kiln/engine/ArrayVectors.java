package dev.kiln.engine;

import dev.kiln.vectors.ArrayRuns;
import dev.kiln.vectors.DoubleBlocks;
import dev.kiln.vectors.FloatBlocks;
import java.util.function.BooleanSupplier;

/** Warms up the hand-written vector loops of array operations, on made-up values. */
public final class ArrayVectors {
  /** Fewer elements gain less than it costs to look up the back end. */
  private static final int WORTH_VECTORS = 1024;

  /** Enough for every loop to take whole vectors and a remainder. */
  private static final int SAMPLE = 203;

  private static final WarmUp WARM_UP = WarmUp.of(new ArrayVectors());

  private ArrayVectors() {}

  /**
   * Counts an operation on so many elements, and tells whether it should use the vector loops.
   *
   * @param simd whether the back end is one that runs vector code
   */
  public static boolean areReadyFor(long elements, BooleanSupplier simd) {
    if (elements < WORTH_VECTORS || !simd.getAsBoolean()) {
      return false;
    }
    if (WARM_UP.isDone()) {
      return true;
    }
    WARM_UP.expect((double) elements);
    if (WARM_UP.claim()) {
      WARM_UP.start(Sample::new);
    }
    return false;
  }

  /** It takes every branch, because compiled code is thrown away at one that is new to it. */
  private static final class Sample implements Runnable {
    private final double[] totals = new double[SAMPLE];
    private final double[] doubles = new double[SAMPLE];
    private final float[] floats = new float[SAMPLE];
    private final int[] ints = new int[SAMPLE];
    private final byte[] bytes = new byte[SAMPLE];
    private int turn;

    @Override
    public void run() {
      turn = (turn + 1) % SAMPLE;
      int count = SAMPLE - turn;
      ArrayRuns.add(totals, doubles, turn, count);
      ArrayRuns.add(totals, floats, turn, count);
      ArrayRuns.addFour(totals, doubles, 0, turn / 3, count);
      ArrayRuns.addFour(totals, floats, 0, turn / 3, count);
      ArrayRuns.raise(totals, doubles, turn, count, 1);
      ArrayRuns.raise(totals, floats, turn, count, 1);
      ArrayRuns.narrow(ints, count, bytes, turn, turn % 2 == 0);
      doubles[turn] = -1;
      floats[turn] = -1;
      DoubleBlocks.skip(doubles, 0, count, 1, 0);
      FloatBlocks.skip(floats, 0, count, 1, 0);
      doubles[turn] = 0;
      floats[turn] = 0;
    }
  }
}
