package dev.kiln.processor.analysis;

import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Var;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A boolean function of a few variables. In row {@code r}, variable {@code i} is bit i of r. */
public final class TruthTable {
  /** Each variable doubles the compiler's work. */
  private static final int MAX_VARIABLES = 8;

  private final List<Var> variables;
  private final BitSet rows = new BitSet();

  private TruthTable(List<Var> variables) {
    this.variables = variables;
  }

  /** The function that is always that. */
  public static TruthTable of(boolean constant) {
    TruthTable table = new TruthTable(List.of());
    table.rows.set(0, constant);
    return table;
  }

  /** The function that is that variable. */
  public static TruthTable of(Var variable) {
    TruthTable table = new TruthTable(List.of(variable));
    table.rows.set(1);
    return table;
  }

  /** Applies an operator for which {@link Op#isLogic} holds, unless the table would be too big. */
  public static Optional<TruthTable> of(Op op, List<TruthTable> operands) {
    TruthTable table =
        new TruthTable(operands.stream().flatMap(t -> t.variables.stream()).distinct().toList());
    if (table.variables.size() > MAX_VARIABLES) {
      return Optional.empty();
    }
    for (int row = 0; row < table.size(); row++) {
      boolean first = operands.getFirst().at(table.variables, row);
      boolean last = operands.getLast().at(table.variables, row);
      table.rows.set(
          row,
          switch (op) {
            case AND -> first && last;
            case OR -> first || last;
            case XOR -> first != last;
            case NOT -> !first;
            case SELECT -> first ? operands.get(1).at(table.variables, row) : last;
            default -> throw new IllegalArgumentException(op + " is not logic");
          });
    }
    return Optional.of(table);
  }

  /**
   * If the function has that result exactly when some variables have certain values, those values.
   * For {@code true} it is then a conjunction, and for {@code false} a disjunction.
   */
  public Optional<Map<Var, Boolean>> conditionsFor(boolean result) {
    int alwaysSet = size() - 1;
    int alwaysClear = size() - 1;
    int count = 0;
    for (int row = 0; row < size(); row++) {
      if (rows.get(row) == result) {
        alwaysSet &= row;
        alwaysClear &= ~row;
        count++;
      }
    }
    int fixed = alwaysSet | alwaysClear;
    if (count != size() >> Integer.bitCount(fixed)) {
      return Optional.empty();
    }
    Map<Var, Boolean> conditions = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      if ((fixed >> i & 1) == 1) {
        conditions.put(variables.get(i), (alwaysSet >> i & 1) == 1);
      }
    }
    return Optional.of(conditions);
  }

  private int size() {
    return 1 << variables.size();
  }

  /** Its value in a row of a table that has all its variables. */
  private boolean at(List<Var> others, int row) {
    int own = 0;
    for (int i = 0; i < variables.size(); i++) {
      own |= (row >> others.indexOf(variables.get(i)) & 1) << i;
    }
    return rows.get(own);
  }
}
