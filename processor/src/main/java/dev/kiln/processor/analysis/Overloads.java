package dev.kiln.processor.analysis;

import static java.util.stream.Collectors.joining;

import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Finds a function of the prelude by its name and the exact types of its operands. */
public final class Overloads {
  private Overloads() {}

  /** The key that such a method of {@code owner} has, or would have. */
  public static String key(Class<?> owner, String name, List<Expr> operands) {
    String params = operands.stream().map(e -> e.type().toString()).collect(joining(",", "(", ")"));
    return owner.getName() + "." + name + params;
  }

  /** Such a method with that result, from the first of the owners that has one. */
  public static Optional<Function> find(
      Map<String, Function> prelude,
      List<Class<?>> owners,
      String name,
      List<Expr> operands,
      Type result) {
    return owners.stream()
        .map(owner -> prelude.get(key(owner, name, operands)))
        .filter(Objects::nonNull)
        .filter(function -> function.result().type().equals(result))
        .findFirst();
  }
}
