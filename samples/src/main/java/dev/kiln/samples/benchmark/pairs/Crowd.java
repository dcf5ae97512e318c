package dev.kiln.samples.benchmark.pairs;

import dev.kiln.PairKernel;
import dev.kiln.samples.benchmark.pairs.Formula.Family;
import java.util.List;
import java.util.stream.Stream;

/** The kernels that share a JVM, to show that they do not slow each other down. */
public final class Crowd {
  /** Kernels and the parameters whose gradients bring the number up to 50. */
  private static final List<String> GRADIENTS =
      List.of(
          "cauchy theta",
          "chi2 gamma",
          "gaussian theta",
          "laplacian gamma",
          "matern12 length",
          "matern32 length",
          "matern52 length",
          "power beta",
          "rbf gamma",
          "wave theta");

  private Crowd() {}

  /** A kernel, and the number of features that it was made for. */
  public record Member(String name, PairKernel kernel, int features) {}

  /** Every standard, fresh and long kernel, and ten gradients. */
  public static List<Member> members(int features) {
    Stream<Member> formulas =
        Stream.of(Family.values())
            .flatMap(family -> family.formulas().stream())
            .map(f -> new Member(f.name(), f.kernel(features), f.features(features)));
    Stream<Member> gradients =
        GRADIENTS.stream()
            .map(name -> name.split(" ", -1))
            .map(
                n ->
                    new Member(
                        n[0] + " by " + n[1],
                        Formula.standard(n[0]).kernel(features).gradient(n[1]),
                        features));
    return Stream.concat(formulas, gradients).toList();
  }
}
