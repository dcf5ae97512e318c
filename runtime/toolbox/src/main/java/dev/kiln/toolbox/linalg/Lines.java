package dev.kiln.toolbox.linalg;

/**
 * A copy of a few rows of a matrix, each in an array of its own. The JIT vectorises a loop over two
 * arrays at one index, but not one over two places in the same array.
 */
final class Lines {
  /** The most rows to copy, where a blocked algorithm stops dividing. */
  static final int MOST = 32;

  final double[][] re;
  final double[][] im;
  private final boolean complex;
  private int length;

  /** A copy of the rows of a matrix. */
  Lines(Matrix source) {
    complex = source.isComplex();
    re = new double[source.rows][source.columns];
    im = new double[complex ? source.rows : 0][source.columns];
    load(source);
  }

  /** Copies as many rows as before, which may be shorter. */
  void load(Matrix source) {
    length = source.columns;
    load(source, source.re, re);
    load(source, source.im, im);
  }

  private void load(Matrix source, double[] parts, double[][] lines) {
    if (source.transposed) {
      for (int j = 0; j < length; j++) {
        int start = source.index(0, j);
        for (int i = 0; i < lines.length; i++) {
          lines[i][j] = parts[start + i];
        }
      }
    } else {
      for (int i = 0; i < lines.length; i++) {
        System.arraycopy(parts, source.index(i, 0), lines[i], 0, length);
      }
    }
  }

  void store(Matrix target) {
    store(target, target.re, re);
    store(target, target.im, im);
  }

  private void store(Matrix target, double[] parts, double[][] lines) {
    if (target.transposed) {
      for (int j = 0; j < length; j++) {
        int start = target.index(0, j);
        for (int i = 0; i < lines.length; i++) {
          parts[start + i] = lines[i][j];
        }
      }
    } else {
      for (int i = 0; i < lines.length; i++) {
        System.arraycopy(lines[i], 0, parts, target.index(i, 0), length);
      }
    }
  }

  double im(int line, int place) {
    return complex ? im[line][place] : 0;
  }

  /** Subtracts {@code (x + yi)} times a line from another, from a place on. */
  void subtract(int target, int source, double x, double y, int from) {
    subtract(re[target], re[source], x, from, length);
    if (complex) {
      subtract(re[target], im[source], -y, from, length);
      subtract(im[target], im[source], x, from, length);
      subtract(im[target], re[source], y, from, length);
    }
  }

  private static void subtract(double[] target, double[] source, double factor, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] -= factor * source[i];
    }
  }

  /** Divides a line by {@code x + yi}, from a place on. */
  void divide(int line, double x, double y, int from) {
    double size = x;
    if (y != 0) {
      // Turning by the phase and dividing by the size squares nothing, so nothing overflows.
      size = Math.hypot(x, y);
      turn(re[line], im[line], x / size, -y / size, from);
    }
    divide(re[line], size, from, length);
    if (complex) {
      divide(im[line], size, from, length);
    }
  }

  private static void divide(double[] line, double divisor, int from, int to) {
    for (int i = from; i < to; i++) {
      line[i] /= divisor;
    }
  }

  private void turn(double[] real, double[] imaginary, double cos, double sin, int from) {
    for (int i = from; i < length; i++) {
      double turned = real[i] * cos - imaginary[i] * sin;
      imaginary[i] = real[i] * sin + imaginary[i] * cos;
      real[i] = turned;
    }
  }

  /** The first place of the greatest |re| + |im| in a line, from a place on, as in LAPACK. */
  int largest(int line, int from) {
    int best = from;
    double most = 0;
    for (int i = from; i < length; i++) {
      double size = Math.abs(re[line][i]) + Math.abs(im(line, i));
      if (size > most) {
        most = size;
        best = i;
      }
    }
    return best;
  }

  /** Exchanges two places in every line. */
  void swap(int first, int second) {
    swap(re, first, second);
    swap(im, first, second);
  }

  private static void swap(double[][] lines, int first, int second) {
    for (double[] line : lines) {
      double kept = line[first];
      line[first] = line[second];
      line[second] = kept;
    }
  }

  /** Where to cut more than {@link #MOST} rows in two, so that the pieces fill whole vectors. */
  static int half(int count) {
    return Math.ceilDiv(count, 2 * MOST) * MOST;
  }
}
