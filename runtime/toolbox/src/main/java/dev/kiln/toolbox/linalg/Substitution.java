package dev.kiln.toolbox.linalg;

/** Solves triangular systems in place. Only the triangle that is named is read. */
enum Substitution {
  LOWER,
  /** A lower triangle whose diagonal is taken to hold ones. */
  UNIT_LOWER,
  UPPER;

  /** So many columns of {@link Lines#MOST} rows stay near the L1 cache. */
  private static final int COLUMNS = 256;

  /** Overwrites {@code b} with the {@code x} of {@code t x = b}. */
  void solve(Matrix t, Matrix b) {
    int n = t.rows;
    if (n == 0 || b.columns == 0) {
      return;
    }
    if (n <= Lines.MOST) {
      substitute(t, b);
      return;
    }
    int half = Lines.half(n);
    Matrix top = b.rows(0, half);
    Matrix bottom = b.rows(half, n);
    if (this == UPPER) {
      solve(t.part(half, n, half, n), bottom);
      Updates.subtractProduct(top, t.part(0, half, half, n), bottom);
      solve(t.part(0, half, 0, half), top);
    } else {
      solve(t.part(0, half, 0, half), top);
      Updates.subtractProduct(bottom, t.part(half, n, 0, half), top);
      solve(t.part(half, n, half, n), bottom);
    }
  }

  private void substitute(Matrix t, Matrix b) {
    int n = t.rows;
    Lines x = new Lines(b.part(0, n, 0, Math.min(COLUMNS, b.columns)));
    for (int left = 0; left < b.columns; left += COLUMNS) {
      Matrix part = b.part(0, n, left, left + Math.min(COLUMNS, b.columns - left));
      if (left > 0) {
        x.load(part);
      }
      for (int step = 0; step < n; step++) {
        int i = this == UPPER ? n - 1 - step : step;
        for (int earlier = 0; earlier < step; earlier++) {
          int k = this == UPPER ? n - 1 - earlier : earlier;
          x.subtract(i, k, t.re(i, k), t.im(i, k), 0);
        }
        if (this != UNIT_LOWER) {
          x.divide(i, t.re(i, i), t.im(i, i), 0);
        }
      }
      x.store(part);
    }
  }
}
