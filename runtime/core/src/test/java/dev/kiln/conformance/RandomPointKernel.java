package dev.kiln.conformance;

import dev.kiln.conformance.Draft.Manner;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a pair kernel in which much depends on one point alone, under conditions and exits that
 * depend on either point or both. That is the work which the compiler moves out of the pair loop.
 */
final class RandomPointKernel {
  /** What a value may depend on. Each has two variables of its own, such as {@code x0}. */
  private static final List<String> SIDES = List.of("x", "y", "x", "y", "xy", "w");

  private final Draft draft;
  private final Dice dice;
  private final List<String> counters = new ArrayList<>();
  private int loops;

  private RandomPointKernel(Draft draft) {
    this.draft = draft;
    dice = draft.dice;
  }

  static RandomKernel write(long seed, Draft draft) {
    RandomPointKernel writer = new RandomPointKernel(draft);
    String body =
        "double x0 = 0, x1 = 1, y0 = 0, y1 = 1, xy0 = 0, xy1 = 1, w0 = p, w1 = 2;\n"
            + writer.statements(draft.dice.between(2, 5), 3)
            + "return xy0 + xy1 + (x0 - y1) + (y0 - x1);\n";
    List<String> parameters = List.of("double[] x", "double[] y", "double[] w", "double p");
    String source = draft.source(RandomKernel.className(seed), "double", parameters, body);
    return new RandomKernel(seed, source, true, check -> RandomPairKernel.run(check, draft));
  }

  private String statements(int count, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(statement(depth)).append('\n');
    }
    return text.toString();
  }

  private String statement(int depth) {
    String side = dice.pick(SIDES);
    String target = side + dice.between(0, 1);
    return dice.menu()
        .add(4, () -> "%s += %s;".formatted(target, value(side, 2)))
        .add(2, () -> "%s = %s;".formatted(target, value(side, 2)))
        .add(3, () -> "xy0 += %s - %s;".formatted(value("x", 2), value("y", 2)))
        .addIf(depth > 0 && counters.size() < 2, counters.isEmpty() ? 12 : 1, () -> loop(depth))
        .addIf(depth > 0, 2, () -> "if (%s) %s".formatted(condition(), block(depth)))
        .addIf(
            depth > 0,
            1,
            () -> "if (%s) %s else %s".formatted(condition(), block(depth), block(depth)))
        .add(1, () -> "if (%s) %s;".formatted(condition(), jump()))
        .choose();
  }

  private String jump() {
    return counters.isEmpty() || dice.percent(20)
        ? "return " + value(dice.pick(SIDES), 1)
        : dice.pick("break", "continue", "continue " + counters.getFirst() + "Loop");
  }

  private String loop(int depth) {
    String i = "i" + loops++;
    String head =
        dice.menu()
            .add(8, () -> "int # = 0; # < %s.length; #++".formatted(dice.pick("x", "y", "w")))
            .add(1, () -> "int # = 1; # < x.length - 1; #++")
            .add(1, () -> "int # = x.length - 1; # >= 0; #--")
            .add(1, () -> "int # = 0; # < y.length && %s; #++".formatted(condition()))
            .addIf(draft.risky, 1, () -> "int # = %d; # < 3; #++".formatted(dice.between(-1, 0)))
            .choose();
    counters.add(i);
    String body = Draft.braces(statements(dice.between(1, 4), depth - 1));
    counters.removeLast();
    return "%sLoop: for (%s) %s".formatted(i, head.replace("#", i), body);
  }

  private String block(int depth) {
    return Draft.braces(statements(dice.between(1, 2), depth - 1));
  }

  private String condition() {
    String side = dice.pick(SIDES);
    return "%s %s %s".formatted(value(side, 1), dice.pick("<", ">", "=="), dice.between(0, 3));
  }

  private String value(String side, int depth) {
    String own = side.equals("xy") ? dice.pick("x", "y") : dice.percent(85) ? side : "w";
    boolean loose = draft.manner != Manner.EXACT;
    return dice.menu()
        .add(2, () -> (dice.percent(50) ? side : own) + dice.between(0, 1))
        .addIf(!counters.isEmpty(), 5, () -> "%s[%s]".formatted(own, dice.pick(counters)))
        .addIf(draft.risky, 1, () -> "%s[%d]".formatted(own, dice.between(0, 1)))
        .addIf(depth > 0, 4, () -> binary(side, depth, dice.pick("+", "-", "/", loose ? "*" : "+")))
        .addIf(depth > 0, 1, () -> "Math.sqrt(Math.abs(%s))".formatted(value(side, depth - 1)))
        .addIf(depth > 0 && loose, 1, () -> "Math.sin(%s)".formatted(value(side, depth - 1)))
        .choose();
  }

  private String binary(String side, int depth, String operator) {
    return "(%s %s %s)".formatted(value(side, depth - 1), operator, value(side, depth - 1));
  }
}
