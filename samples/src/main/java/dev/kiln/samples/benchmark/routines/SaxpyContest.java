package dev.kiln.samples.benchmark.routines;

/**
 * Adds a multiple of one array to another, in place. The peer is the method, which C2 vectorises.
 */
final class SaxpyContest implements Contest {
  private static final float FACTOR = 0.3f;

  private final float[] x;
  private final float[] y;

  SaxpyContest(int size) {
    x = Contest.uniform(1, size, -1, 1);
    y = Contest.uniform(2, size, -1, 1);
  }

  @Override
  public Object kiln() {
    RoutinesKernels.saxpy(FACTOR, x, y);
    return y;
  }

  @Override
  public Object peer() {
    Routines.saxpy(FACTOR, x, y);
    return y;
  }

  @Override
  public Object reference() {
    return peer();
  }
}
