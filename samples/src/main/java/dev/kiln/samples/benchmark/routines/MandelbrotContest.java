package dev.kiln.samples.benchmark.routines;

import dev.kiln.NDArray;
import java.util.stream.IntStream;

/**
 * Counts the steps for a square picture of the whole set. The peer is a parallel stream of rows.
 */
final class MandelbrotContest implements Contest {
  private static final int LIMIT = 256;

  /** A prime above the height, so that its multiples reach every row once. */
  private static final long SHUFFLE = 1_000_003;

  private final float[] re;
  private final float[] im;

  MandelbrotContest(int side) {
    re = new float[side];
    im = new float[side];
    for (int i = 0; i < side; i++) {
      re[i] = -2 + 2.5f * i / side;
      im[i] = -1.25f + 2.5f * i / side;
    }
  }

  @Override
  public Object kiln() {
    return RoutinesKernels.mandelbrot(LIMIT).apply(NDArray.of(re), NDArray.of(im, im.length, 1));
  }

  /** The costly rows are in the middle. Shuffled, they leave no core idle. */
  @Override
  public Object peer() {
    return draw(IntStream.range(0, im.length).parallel().map(k -> (int) (k * SHUFFLE % im.length)));
  }

  @Override
  public Object reference() {
    return draw(IntStream.range(0, im.length));
  }

  private int[] draw(IntStream rows) {
    int[] steps = new int[im.length * re.length];
    rows.forEach(
        row -> {
          for (int column = 0; column < re.length; column++) {
            steps[row * re.length + column] = Routines.mandelbrot(re[column], im[row], LIMIT);
          }
        });
    return steps;
  }
}
