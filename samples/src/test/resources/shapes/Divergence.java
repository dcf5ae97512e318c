import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;

/** Loops whose lanes part, in each of the ways that Java can write one. */
class Divergence {
  @Kernel
  static int oneCondition(double x) {
    int steps = 0;
    while (x < 20) {
      x *= 2;
      steps++;
    }
    return steps;
  }

  @Kernel
  static double eitherCondition(double x, double y) {
    while (x < 4 || y < 6) {
      x += 1;
      y += x;
    }
    return y;
  }

  @Kernel
  static double testedLast(double x) {
    double root = 1;
    double step;
    do {
      step = (root - x / root) / 2;
      root -= step;
    } while (Math.abs(step) > 1e-3);
    return root;
  }

  @Kernel
  static double endless(double x) {
    while (true) {
      x *= 3;
      if (x > 10) {
        return x;
      }
    }
  }

  @Kernel
  static double flagged(double x) {
    boolean done = false;
    while (!done) {
      x *= 2;
      done = x > 9;
    }
    return x;
  }

  @Kernel
  static int nested(double x, double y) {
    int steps = 0;
    while (x < 3 && steps < 50) {
      for (double z = y; z < 2 && z > 0; z += z) {
        steps++;
      }
      x += x;
    }
    return steps;
  }

  @Kernel
  static double breaks(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += Math.abs(x[i] - y[i]);
      if (sum > 1.5) {
        break;
      }
    }
    return sum;
  }

  @Kernel
  static double returns(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] - y[i] > 0.7) {
        return -1;
      } else if (y[i] < 0.1) {
        continue;
      }
      sum += x[i] * y[i];
    }
    return sum;
  }

  @Kernel
  static double testsTheSum(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length && sum < 1; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  @Kernel
  static double carriesAFlag(double[] x, double[] y) {
    boolean above = false;
    double crossings = 0;
    for (int i = 0; i < x.length; i++) {
      if (above != x[i] > y[i]) {
        crossings++;
        above = !above;
      }
    }
    return crossings;
  }

  @Kernel
  static double dominates(double[] x, double[] y) {
    boolean all = true;
    for (int i = 0; i < x.length; i++) {
      all = all && x[i] + 0.5 >= y[i];
    }
    return all ? 1 : 0;
  }

  @Kernel
  static void inAParallelLoop(double[] in, double[] out) {
    for (@Parallel int i = 0; i < in.length; i++) {
      double x = in[i];
      int steps = 0;
      while (steps < 6 && x < 20) {
        x = x * x + 0.6;
        steps++;
      }
      out[i] = steps;
    }
  }
}
