import dev.kiln.annotations.*;

class Nesting {
  @Kernel
  static void deep(int n) {
    for (@Parallel int i = 0; i < n; i++) for (@Parallel int j = 0; j < n; j++) square(n);
  }

  static void square(int n) {
    for (@Parallel int i = 0; i < n; i++)
      for (@Parallel int j = 0; j < n; j++) {} // error: PARALLEL_NESTING
  }

  @Kernel
  static int pair(int[] x, int[] y) {
    return sum(x);
  }

  static int sum(int[] x) {
    int sum = 0;
    for (@Parallel int i = 0; i < x.length; i++) sum += x[i]; // error: PARALLEL_NESTING
    return sum;
  }

  @Kernel
  static int runDuringTheBuild(int v) {
    return v + triangle(4);
  }

  @Comptime
  static int triangle(int n) {
    int sum = 0;
    for (@Parallel int i = 0; i < n; i++) sum += i;
    return sum;
  }

  @Kernel
  static int inlinedForUnlistedValues(int v, @Param @Const(2) int n) {
    return v + squares(n);
  }

  @Comptime
  static int squares(int n) {
    int sum = 0;
    for (@Parallel int i = 0; i < n; i++) sum += i * i; // error: PARALLEL_NESTING
    return sum;
  }
}
