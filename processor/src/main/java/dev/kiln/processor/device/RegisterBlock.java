package dev.kiln.processor.device;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Renaming;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Repeats one pair's statements for a rectangle of pairs. What depends on one point alone, such as
 * its norm, is kept and computed once for its row or column.
 */
final class RegisterBlock {
  private record Copy(Var of, int row, int column) {}

  private final int rows;
  private final int columns;
  private final Map<Var, Level> levels;
  private final Map<Copy, Var> copies = new HashMap<>();

  /** Takes all the statements that will be repeated, and the levels of what they start from. */
  RegisterBlock(int rows, int columns, List<Stmt> body, Map<Var, Level> given) {
    this.rows = rows;
    this.columns = columns;
    levels = new HashMap<>(given);
    Map<Var, Level> before;
    do {
      before = Map.copyOf(levels);
      for (Stmt stmt : body) {
        Level level = level(stmt);
        Stmts.writes(List.of(stmt)).forEach(written -> levels.put(written, level));
      }
    } while (!before.equals(levels));
  }

  Level level(Var variable) {
    return levels.getOrDefault(variable, Level.UNIFORM);
  }

  /** The variable that holds a value for one of the pairs. */
  Var copy(Var variable, int row, int column) {
    Level level = level(variable);
    if (!level.varies()) {
      return variable;
    }
    String suffix = (level.byRow() ? "_r" + row : "") + (level.byColumn() ? "_c" + column : "");
    return copies.computeIfAbsent(
        new Copy(variable, level.byRow() ? row : 0, level.byColumn() ? column : 0),
        _ -> new Var(variable.name() + suffix, variable.type()));
  }

  List<Stmt> repeat(List<Stmt> body) {
    List<Stmt> out = new ArrayList<>();
    for (Stmt stmt : body) {
      Level level = level(stmt);
      for (int row = 0; row < (level.byRow() ? rows : 1); row++) {
        for (int column = 0; column < (level.byColumn() ? columns : 1); column++) {
          out.addAll(repeat(stmt, row, column));
        }
      }
    }
    return out;
  }

  /**
   * Like {@link #repeat}, but a pair's statement that calls a function stays one copy, in a loop. A
   * compiler inlines each copy, and would take seconds over sixteen of {@code pow}.
   */
  List<Stmt> repeatCompactly(List<Stmt> body) {
    List<Stmt> out = new ArrayList<>();
    for (Stmt stmt : body) {
      List<Stmt> one = List.of(stmt);
      boolean calls = Stmts.nodes(one).anyMatch(Expr.Call.class::isInstance);
      out.addAll(
          calls && rows > 1 && level(stmt).byRow() && level(stmt).byColumn()
              ? rolled(stmt)
              : repeat(one));
    }
    return out;
  }

  /** Registers have no index, so each pair's values take their turn in those of the first. */
  private List<Stmt> rolled(Stmt stmt) {
    Set<Var> used = new LinkedHashSet<>(Stmts.reads(List.of(stmt)));
    used.addAll(Stmts.writes(List.of(stmt)));
    List<Stmt> eachPair = new ArrayList<>(repeat(stmt, 0, 0));
    List<Stmt> nextRow = new ArrayList<>();
    for (Var variable : used) {
      if (level(variable).byColumn()) {
        rotate(columns, column -> copy(variable, 0, column), eachPair);
      }
      for (int i = 0;
          level(variable).byRow() && i < (level(variable).byColumn() ? columns : 1);
          i++) {
        int column = i;
        rotate(rows, row -> copy(variable, row, column), nextRow);
      }
    }
    List<Stmt> eachRow = new ArrayList<>(times(columns, eachPair));
    eachRow.addAll(nextRow);
    return times(rows, eachRow);
  }

  private static void rotate(int count, IntFunction<Var> at, List<Stmt> out) {
    Expr first = Ints.let("first", Exprs.ref(at.apply(0)), out);
    for (int i = 0; i < count; i++) {
      out.add(Stmts.assign(at.apply(i), i + 1 < count ? Exprs.ref(at.apply(i + 1)) : first));
    }
  }

  private static List<Stmt> times(int count, List<Stmt> body) {
    return Ints.loop(new Var("turn", Prim.INT), Ints.of(0), Ints.of(count), Ints.of(1), body);
  }

  private List<Stmt> repeat(Stmt stmt, int row, int column) {
    return new Renaming(variable -> copy(variable, row, column)).copy(List.of(stmt));
  }

  Level level(Stmt stmt) {
    Level level = Level.UNIFORM;
    for (Var variable : Stmts.reads(List.of(stmt))) {
      level = level.join(level(variable));
    }
    for (Var variable : Stmts.writes(List.of(stmt))) {
      level = level.join(level(variable));
    }
    return level;
  }
}
