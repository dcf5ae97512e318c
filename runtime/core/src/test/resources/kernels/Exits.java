package kernels;

import dev.kiln.annotations.Kernel;

/** Lanes that part ways, and must neither compute nor throw once they are off. */
@SuppressWarnings("fallthrough")
final class Exits {
  @Kernel
  static int search(double[] x, double[] y) {
    int found = -1;
    for (int i = 0; i < x.length; i++) {
      if (x[i] - y[i] > 0.9) {
        found = i;
        break;
      }
    }
    return found;
  }

  @Kernel
  static double skips(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      if (y[i] == 0 || x[i] > y[i]) continue;
      sum += x[i] / y[i];
    }
    return sum;
  }

  @Kernel
  static double returnsEarly(double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      double v = x[i] - y[i];
      if (v < -0.5) return v < -1 ? i : -i;
    }
    return 0.5;
  }

  @Kernel
  static int labelled(double[] x, double[] y) {
    int count = 0;
    outer:
    for (int i = 0; i < x.length; i++) {
      for (int j = i; j < Math.min(i + 3, y.length); j++) {
        if (x[i] < y[j] - 0.5) continue outer;
        if (x[i] > y[j] + 1.7) break outer;
        count += j;
      }
      count += 1000;
    }
    return count;
  }

  @Kernel
  static int escapeTime(double[] x, double[] y) {
    if (x.length == 0) return -1;
    double re = 0, im = 0;
    int steps = 0;
    while (steps < 12 && re * re + im * im <= 4) {
      double next = re * re - im * im + x[0] - 1.5;
      im = 2 * re * im + y[0] - 1;
      re = next;
      steps++;
    }
    return steps;
  }

  @Kernel
  static int guardedIndex(double[] x, double[] y) {
    int count = 0;
    for (int i = 0; i < x.length + 2; i++) {
      if (i < x.length && x[i] > y[i]) count++;
      int k = i < y.length ? (int) (y[i] * 8) - 4 : -1;
      if (k >= 0 && k < x.length && x[k] > 1) count += 100;
    }
    return count;
  }

  @Kernel
  static int guardedDivision(int[] x, int[] y) {
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      if (y[i] != 0 && x[i] / y[i] > 1) count++;
      count += x[i] == y[i] ? 0 : 1000 % (x[i] - y[i]);
    }
    return count;
  }

  @Kernel
  static double failsWhereNoLaneGoes(double[] x, double[] y, int p) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      if (x[i] + y[i] > 100) sum += x[-1] + y[x.length] + 1 / (p - 3);
      sum += y[i];
    }
    return sum;
  }

  @Kernel
  static double failsInSomeLanes(double[] x, double[] y) {
    return x[0] > y[0] + 1.5 ? x[x.length + (int) (y[0] * 100)] : 1;
  }

  @Kernel
  static int switches(double[] x, double[] y) {
    int score = 0;
    for (int i = 0; i < x.length; i++) {
      switch ((int) (x[i] + y[i])) {
        case 0:
          score += 1;
        case 1:
          score *= 3;
          break;
        case 2:
          continue;
        default:
          score = -score;
      }
      score += switch (score & 3) {
        case 0, 1 -> 5;
        default -> {
          if (x[i] > 1) yield 7;
          yield i;
        }
      };
    }
    return score;
  }

  /** Its masks come to conjunctions, disjunctions, constants and neither. */
  @Kernel(strict = true)
  static int strictLogic(double[] x, double[] y, int n) {
    int score = 0;
    boolean seen = false;
    for (int i = 0; i < x.length; i++) {
      if (x[i] > 0.8 || y[i] > 0.8) continue;
      if (x[i] < -0.8 || y[i] < -0.8 || n > 100) continue;
      boolean above = x[i] > y[i];
      boolean positive = x[i] > 0;
      if (above && !above) score += 1000;
      if (above || !above) score += 1;
      if (above ^ positive) score += 3;
      if (seen || (above && y[i] > 0)) score += 7;
      else if (positive ? above : y[i] < 0) score += 17;
      seen = !seen && positive;
      above = above && seen;
      if (above || x[i] + y[i] > 1 || x[i] * y[i] < -0.3) score += 41;
    }
    return seen ? -score : score;
  }
}
