import dev.kiln.annotations.*;

class CompileTime {
  @Comptime static int[] range(int n) { return new int[n]; }

  @Comptime static int forever(int n) { while (true) n++; }

  @Comptime static int bottomless(int n) { return bottomless(n + 1); }

  @Comptime static int greedy(int n) { return new long[n][n].length; }

  @Comptime static int writes(int[] a) { return a[0]++; }

  @Comptime static int checked(int n) {
    Static.require(n > 0, "positive"); // error: REQUIREMENT
    return n;
  }

  @Kernel static double unknown(double v, int n) {
    for (@Unroll int w : range(n)) v += checked(w); // error: NOT_COMPTIME
    for (@Unroll int i = 0; i < n; i++) v++; // error: NOT_COMPTIME
    Static.require(n > 0, "positive"); // error: NOT_COMPTIME
    return v;
  }

  @Kernel static int fails(int v) {
    for (@Unroll int i = 0; i < 4; i++) Static.require(i < 2, "small"); // error: REQUIREMENT
    v += range(-1).length; // error: COMPTIME_FAILED
    v += writes(range(1)); // error: COMPTIME_FAILED
    v += bottomless(0); // error: COMPTIME_LIMIT
    v += range(100_000)[v]; // error: COMPTIME_LIMIT
    return v + checked(0);
  }

  @Comptime static int[] same(int[] a) { return a; }

  @Comptime static int[] row(int[][] a) { return a[0]; }

  @Comptime static int[][] wrap(int[] a) { int[][] m = new int[1][0]; m[0] = a; return m; }

  @Kernel static int aliases(int v) {
    int[] a = {1, 2};
    int[][] m = {{3}};
    int[] b = same(a); // error: COMPTIME_FAILED
    int[] c = row(m); // error: COMPTIME_FAILED
    int[][] d = wrap(a); // error: COMPTIME_FAILED
    a[0] = m[0][0] = v;
    return b[0] + c[0] + d[0][0];
  }

  @Kernel static int steps(int v) { return forever(0); } // error: COMPTIME_LIMIT

  @Kernel static int memory(int v) { return greedy(1 << 30); } // error: COMPTIME_LIMIT

  @Kernel static int tooLong(int v) {
    for (@Unroll int i = 0; i < 1_000_000; i++) v += i; // error: TOO_LARGE
    return v;
  }

  @Kernel static int tooDeep(int v) {
    for (@Unroll int i = 0; i < 500; i++) // error: TOO_LARGE
      for (@Unroll int j = 0; j < 500; j++) v += i;
    return v;
  }

  @Kernel static int tooMany( // error: TOO_LARGE
      int v, @Param @Const({1, 2, 3, 4, 5, 6, 7, 8}) int a, @Param @Const({1, 2, 3, 4, 5, 6, 7, 8}) int b) {
    return v + a + b;
  }

  @Kernel static void table(int[] a) {
    int[] t = range(3);
    t[0] = 1; // error: ARRAY_WRITE
    for (@Parallel int i = 0; i < a.length; i++) a[i] = t[0];
  }
}
