package dev.kiln.toolbox.linalg;

/** The number (re + i·im)·2^exponent, so that a long product cannot overflow on the way. */
record Determinant(double re, double im, int exponent) {
  static final Determinant ONE = new Determinant(1, 0, 0);

  Determinant times(double x, double y) {
    Determinant factor = normalised(x, y, 0);
    return normalised(
        re * factor.re - im * factor.im,
        re * factor.im + im * factor.re,
        exponent + factor.exponent);
  }

  private static Determinant normalised(double re, double im, int exponent) {
    if (re == 0 && im == 0) {
      return new Determinant(0, 0, 0);
    }
    int shift = Math.getExponent(Math.max(Math.abs(re), Math.abs(im)));
    return new Determinant(Math.scalb(re, -shift), Math.scalb(im, -shift), exponent + shift);
  }

  double logOfSize() {
    return Math.log(Math.hypot(re, im)) + exponent * Math.log(2);
  }
}
