package dev.kiln.samples.benchmark.routines;

import java.util.SplittableRandom;

/** The input of a {@link Routine}, and the ways to compute its result, as an array of any kind. */
interface Contest {
  /** With the generated kernel. */
  Object kiln();

  /** As a Java programmer would without Kiln. */
  Object peer();

  /** With the kernel's own method, on one thread. */
  Object reference();

  /** Seeded values, uniform in a range. */
  static float[] uniform(long seed, int count, float low, float high) {
    SplittableRandom random = new SplittableRandom(seed);
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat(low, high);
    }
    return values;
  }
}
