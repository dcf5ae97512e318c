// Adds up measurements of rain by site and by day: sums into bins, from a parallel loop.
// The data is that of ArrayFire's rainfall example.
//
//   ./kiln run samples/Rainfall.java

import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Parallel;
import dev.kiln.annotations.Reduce;

// Two measurements may have the same key, so two iterations may add to the same element. Without
// @Reduce that is a race, and a compile error.
@Kernel
static void sumByKey(int[] key, int[] value, @Reduce int[] totals) {
  for (@Parallel int i = 0; i < key.length; i++) {
    totals[key[i]] += value[i];
  }
}

// The other way round, as ArrayFire's gfor has it: each iteration owns one bin, and reads all the
// measurements. That needs no mark, but its work grows with the number of bins.
@Kernel
static void sumEachKey(int[] key, int[] value, int[] totals) {
  for (@Parallel int bin = 0; bin < totals.length; bin++) {
    int sum = 0;
    for (int i = 0; i < key.length; i++) {
      sum += key[i] == bin ? value[i] : 0;
    }
    totals[bin] = sum;
  }
}

void main() {
  int[] day = {0, 0, 1, 2, 5, 5, 6, 6, 7, 8};
  int[] site = {2, 3, 0, 1, 1, 2, 0, 1, 2, 1};
  int[] measurement = {9, 5, 6, 3, 3, 8, 2, 6, 5, 10};

  int[] bySite = new int[4];
  RainfallKernels.sumByKey(site, measurement, bySite);
  IO.println("By site: " + Arrays.toString(bySite));

  int[] byDay = new int[9];
  RainfallKernels.sumEachKey(day, measurement, byDay);
  IO.println("By day: " + Arrays.toString(byDay));
}
