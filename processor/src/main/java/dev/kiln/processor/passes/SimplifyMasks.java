package dev.kiln.processor.passes;

import dev.kiln.processor.analysis.Level;
import dev.kiln.processor.analysis.TruthTable;
import dev.kiln.processor.analysis.Variation;
import dev.kiln.processor.analysis.VectorSupport;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes a mask that comes to a plain conjunction or disjunction of tests as just that. Masking the
 * branches of {@code &&}, {@code ||} and {@code continue} leaves several operations for each test.
 * The tests of one point are joined first, so that a register tile does that once for a whole row
 * or column.
 */
public final class SimplifyMasks {
  private final Variation variation;
  private final List<Stmt> out = new ArrayList<>();

  /** The tests so far, each in a variable that is assigned once. */
  private final Map<Var, Level> tests = new HashMap<>();

  /** What masks hold at this point, in terms of the tests. */
  private final Map<Var, TruthTable> masks = new LinkedHashMap<>();

  private SimplifyMasks(Variation variation) {
    this.variation = variation;
  }

  /** Runs the pass, on a masked program. It leaves dead code. */
  public static Program run(Program program, Map<Var, Level> params) {
    Variation variation = new Variation(program.main(), params);
    return program.withBody(new SimplifyMasks(variation).body(program.main().body()));
  }

  private List<Stmt> body(List<Stmt> body) {
    for (Stmt stmt : body) {
      if (stmt instanceof Stmt.Assign assign && isMask(assign)) {
        assign(assign);
      } else {
        out.add(
            variation.diverges(stmt)
                ? stmt
                : stmt.mapBodies(nested -> new SimplifyMasks(variation).body(nested)));
        masks.keySet().removeAll(Stmts.writes(List.of(stmt)));
      }
    }
    return out;
  }

  private boolean isMask(Stmt.Assign assign) {
    return assign.target().type() == Prim.BOOLEAN
        && variation.of(assign.value()).varies()
        && !Exprs.mayThrow(assign.value())
        && !assign.value().contains(e -> VectorSupport.obstacle(e, variation).isPresent());
  }

  private void assign(Stmt.Assign assign) {
    Optional<TruthTable> meaning = meaning(assign.value());
    Pos pos = assign.pos();
    Expr value =
        meaning
            .flatMap(table -> table.conditionsFor(true))
            .map(terms -> conjunction(terms, pos))
            .or(
                () ->
                    meaning
                        .flatMap(table -> table.conditionsFor(false))
                        .map(terms -> join(Op.OR, new ArrayList<>(), terms, pos)))
            .orElse(assign.value());
    out.add(new Stmt.Assign(assign.target(), value, pos));
    masks.remove(assign.target());
    meaning.ifPresent(table -> masks.put(assign.target(), table));
  }

  private Optional<TruthTable> meaning(Expr expr) {
    if (expr instanceof Expr.Const) {
      return Optional.of(TruthTable.of(Exprs.isTrue(expr)));
    } else if (expr instanceof Expr.Ref(Var mask, _)) {
      return Optional.of(masks.computeIfAbsent(mask, _ -> test(mask.name(), expr)));
    } else if (expr instanceof Expr.Apply(Op op, _, List<Expr> operands, _) && op.isLogic()) {
      List<TruthTable> known = operands.stream().flatMap(e -> meaning(e).stream()).toList();
      return known.size() == operands.size() ? TruthTable.of(op, known) : Optional.empty();
    }
    return Optional.of(test("holds", expr));
  }

  private TruthTable test(String name, Expr value) {
    Var test = new Var(name, Prim.BOOLEAN);
    out.add(Stmts.assign(test, value));
    tests.put(test, variation.of(value));
    return TruthTable.of(test);
  }

  /** Starts from a mask that holds some of the terms, if that saves an operation. */
  private Expr conjunction(Map<Var, Boolean> terms, Pos pos) {
    List<Expr> start = new ArrayList<>();
    Map<Var, Boolean> rest = terms;
    for (Map.Entry<Var, TruthTable> mask : masks.entrySet()) {
      Map<Var, Boolean> held = mask.getValue().conditionsFor(true).orElse(Map.of());
      Map<Var, Boolean> left = new LinkedHashMap<>(terms);
      left.keySet().removeAll(held.keySet());
      if (terms.entrySet().containsAll(held.entrySet())
          && 1 + cost(left) < start.size() + cost(rest)) {
        start = new ArrayList<>(List.of(Exprs.ref(mask.getKey())));
        rest = left;
      }
    }
    return join(Op.AND, start, rest, pos);
  }

  /** The operands and negations that each vector of a tile needs for the terms. */
  private long cost(Map<Var, Boolean> terms) {
    long sides =
        terms.keySet().stream().map(tests::get).filter(l -> l != Level.LANE).distinct().count();
    return sides
        + terms.entrySet().stream()
            .filter(term -> tests.get(term.getKey()) == Level.LANE)
            .mapToInt(term -> term.getValue() ? 1 : 2)
            .sum();
  }

  /** The terms give the values that make an {@code AND} true, or an {@code OR} false. */
  private Expr join(Op op, List<Expr> operands, Map<Var, Boolean> terms, Pos pos) {
    Map<Level, Expr> byLevel = new EnumMap<>(Level.class);
    terms.forEach(
        (test, value) ->
            byLevel.merge(
                tests.get(test),
                value == (op == Op.AND) ? Exprs.ref(test) : Exprs.not(Exprs.ref(test)),
                (a, b) -> Exprs.apply(op, pos, a, b)));
    byLevel.forEach(
        (level, part) ->
            operands.add(
                level == Level.ROW || level == Level.COLUMN
                    ? Stmts.name("ofPoint", part, out)
                    : part));
    return operands.stream()
        .reduce((a, b) -> Exprs.apply(op, pos, a, b))
        .orElse(op == Op.AND ? Exprs.TRUE : Exprs.FALSE);
  }
}
