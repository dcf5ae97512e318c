package dev.kiln.samples.benchmark;

import static dev.kiln.DType.F32;
import static dev.kiln.DType.F64;

import dev.kiln.DType;
import dev.kiln.samples.benchmark.pairs.Formula;
import dev.kiln.samples.benchmark.pairs.Work;
import dev.kiln.samples.benchmark.report.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The cells of the big table: each standard kernel, by type, features, size and shape. */
record Sweep(Sizes sizes) {
  private static final List<DType> TYPES = List.of(F32, F64);
  private static final List<Integer> FEATURES = List.of(3, 16, 128, 784);
  private static final List<Integer> POINTS = List.of(1000, 5000, 20_000);
  private static final List<Boolean> SYMMETRIC = List.of(true, false);

  /** The size of the cells that do not vary it. */
  private static final int USUAL_POINTS = 3000;

  /** Beyond this {@link Formula#cost}, one call at the usual size would take many seconds. */
  private static final double COSTLY = 10_000;

  /** A rectangle has this many times more rows than columns. */
  private static final int ASPECT = 4;

  List<Cell> cells() {
    List<Work> all = covering();
    if (sizes.full()) {
      all.addAll(product());
    }
    return all.stream()
        .distinct()
        .sorted(
            Comparator.comparing((Work work) -> work.formula().name())
                .thenComparing(Work::dtype)
                .thenComparing(Work::features)
                .thenComparing(Work::rows)
                .thenComparing(Work::form))
        .map(Cell::new)
        .toList();
  }

  private List<Work> covering() {
    List<Work> all = new ArrayList<>();
    // By rote, so that no kernel is shown where it does best: eight in a row take every pairing of
    // type and features.
    List<Formula> formulas = Formula.Family.STANDARD.formulas();
    for (int i = 0; i < formulas.size(); i++) {
      Formula formula = formulas.get(i);
      int features = FEATURES.get(i % 4);
      int points = formula.cost(features) > COSTLY ? POINTS.getFirst() : USUAL_POINTS;
      all.add(work(formula, TYPES.get(i / 4 % 2), features, points, i % 3 != 2));
    }
    Formula gaussian = Formula.standard("gaussian");
    for (DType dtype : TYPES) {
      FEATURES.forEach(features -> all.add(work(gaussian, dtype, features, USUAL_POINTS, true)));
    }
    all.add(work(Formula.standard("laplacian"), F32, 784, USUAL_POINTS, true));
    for (int points : POINTS) {
      for (boolean symmetric : SYMMETRIC) {
        all.add(work(gaussian, F32, 16, points, symmetric));
        all.add(work(Formula.standard("dot"), F32, 128, points, symmetric));
      }
    }
    return all;
  }

  private List<Work> product() {
    List<Work> all = new ArrayList<>();
    for (Formula formula : Formula.Family.STANDARD.formulas()) {
      for (DType dtype : TYPES) {
        for (int features : FEATURES) {
          for (int points : POINTS) {
            SYMMETRIC.forEach(
                symmetric -> all.add(work(formula, dtype, features, points, symmetric)));
          }
        }
      }
    }
    return all;
  }

  private Work work(Formula formula, DType dtype, int features, int points, boolean symmetric) {
    return symmetric
        ? Work.square(formula, sizes.of(points), features, dtype)
        : Work.rectangle(formula, sizes.of(points), sizes.of(points / ASPECT), features, dtype);
  }
}
