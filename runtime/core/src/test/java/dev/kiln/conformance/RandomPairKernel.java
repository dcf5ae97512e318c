package dev.kiln.conformance;

import dev.kiln.conformance.RandomKernel.Check;
import dev.kiln.conformance.Scope.Table;
import dev.kiln.conformance.TileEdges.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes a pair kernel, and calls it on a single pair, on a few, and on more than a tile. */
final class RandomPairKernel {
  private RandomPairKernel() {}

  static RandomKernel write(long seed, Draft draft) {
    Dice dice = draft.dice;
    Primitive point = dice.type();
    Scope scope = new Scope();
    List<String> parameters = new ArrayList<>();
    for (int i = 0, count = dice.between(2, 4); i < count; i++) {
      if (i < 2 || dice.percent(30)) {
        scope.tables.add(Table.input(draft.name("a"), i < 2 ? point : dice.type()));
        parameters.add(scope.tables.getLast().declaration());
      } else {
        parameters.add(draft.declare(scope, dice.type()));
      }
    }
    Primitive result = dice.type();
    String body = draft.statements.declaration(scope, point) + "\n";
    int size = 4;
    for (; size > 0 && dice.percent(15 * size); size -= 2) {
      body += draft.statements.declaration(scope, dice.percent(60) ? point : dice.type()) + "\n";
      body += draft.statements.overFeatures(scope);
    }
    body += draft.body(result, scope, size);
    String source = draft.source(RandomKernel.className(seed), result, parameters, body);
    return new RandomKernel(seed, source, point == Primitive.DOUBLE, check -> run(check, draft));
  }

  static void run(Check check, Draft draft) {
    Dice dice = draft.dice;
    for (Primitive point : PairCall.pointTypes(check.subject)) {
      for (Size size :
          List.of(
              new Size(1, 1, dice.between(0, 8)),
              new Size(dice.between(2, 7), 0, dice.between(1, 8)),
              new Size(dice.between(1, 7), dice.between(9, 35), dice.between(1, 5)),
              new Size(2, dice.between(60, 70), dice.between(2, 3)))) {
        int wildness = dice.pick(List.of(0, 5, 40));
        List<Object> parameters = new ArrayList<>();
        for (Class<?> type : PairCall.parameterTypes(check.subject)) {
          Primitive element = Primitive.of(type);
          int length = draft.risky && dice.percent(20) ? size.features() / 2 : size.features();
          parameters.add(
              type.isArray()
                  ? dice.array(element, length, wildness)
                  : element.cast(dice.value(element, wildness)));
        }
        List<Object> points =
            Stream.generate(() -> dice.array(point, size.features(), wildness))
                .limit(size.rows() + size.columns())
                .toList();
        PairCall call =
            new PairCall(
                check.subject,
                point,
                points.subList(0, size.rows()),
                points.subList(size.rows(), points.size()),
                parameters);
        check.compare(draft.manner, call, call.onBackends(), call.inPlainJava());
      }
    }
  }
}
