import dev.kiln.FloatView;
import dev.kiln.annotations.*;

class Loops {
  @Kernel
  static void headers(int[] a, int n, long big) {
    for (@Parallel long i = 0; i < n; i++) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 0, j = 0; i < n; i++) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 1; i < n; i *= 2) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 1; i < n; i += i) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 1; i < n; i += 0.5) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 1; i < n; i = 2 - i) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 0; i < n; ) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 0; i == n; i++) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 0; i < n && n > 2; i++) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 0; i < n - i; i++) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 0; i < big; i++) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 0; i < n--; i++) {} // error: PARALLEL_LOOP
    for (@Parallel int i = 0; i < n; i++) n--; // error: PARALLEL_LOOP
    for (@Parallel int i = 0; i < n; i++) {
      i++; // error: PARALLEL_LOOP
    }
    for (@Parallel int i = 0; ; i++) {} // error: PARALLEL_LOOP
  }

  @Kernel
  static void helpersInHeaders(int[] a, int n) {
    for (@Parallel int i = 0; i < first(a); i++) n += a[i];
    for (@Parallel int i = 0; i < first(a); i++) a[i] = 0; // error: PARALLEL_LOOP
    for (@Parallel int i = 0; i < 9; i += first(a)) n++; // error: PARALLEL_LOOP
  }

  static int first(int[] a) {
    return a[0];
  }

  @Kernel
  static int exits(int[] a, int n) {
    outer:
    for (int pass = 0; pass < n; pass++) {
      rows:
      for (@Parallel int i = 0; i < n; i++) {
        if (a[i] == 0) break; // error: PARALLEL_EXIT
        if (a[i] == 1) return i; // error: PARALLEL_EXIT
        if (a[i] == 2) continue outer; // error: PARALLEL_EXIT
        if (a[i] == 3) continue;
        while (a[i] > 4) continue rows;
        while (a[i] > 5) break;
      }
    }
    return switch (n) {
      default -> {
        for (@Parallel int i = 0; i < n; i++) yield i; // error: PARALLEL_EXIT
        yield 0;
      }
    };
  }

  @Kernel
  static int[] result(int[] a, String name) { // error: KERNEL_SHAPE KERNEL_SHAPE
    for (@Parallel int i = 0; i < 9; i++) {}
    return a;
  }

  @Kernel
  static void views(FloatView v, FloatView w) {
    for (@Parallel int i = 0; i < v.rank(); i++) {} // error: UNKNOWN_CALL
    if (v == w) return; // error: ARRAY_COMPARISON
  }
}
