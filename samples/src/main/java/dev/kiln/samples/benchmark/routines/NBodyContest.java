package dev.kiln.samples.benchmark.routines;

import java.util.stream.IntStream;

/** Finds the acceleration of each body by all others. The peer is a parallel stream of bodies. */
final class NBodyContest implements Contest {
  private final float[] mass;
  private final float[] x;
  private final float[] y;
  private final float[] z;

  NBodyContest(int bodies) {
    mass = Contest.uniform(1, bodies, 0.5f, 1.5f);
    x = Contest.uniform(2, bodies, -1, 1);
    y = Contest.uniform(3, bodies, -1, 1);
    z = Contest.uniform(4, bodies, -1, 1);
  }

  @Override
  public Object kiln() {
    float[][] a = new float[3][mass.length];
    RoutinesKernels.nBody(mass, x, y, z, a[0], a[1], a[2]);
    return a;
  }

  @Override
  public Object peer() {
    float[][] a = new float[3][mass.length];
    IntStream.range(0, mass.length)
        .parallel()
        .forEach(i -> Routines.accelerate(i, mass, x, y, z, a[0], a[1], a[2]));
    return a;
  }

  @Override
  public Object reference() {
    float[][] a = new float[3][mass.length];
    Routines.nBody(mass, x, y, z, a[0], a[1], a[2]);
    return a;
  }
}
