package dev.kiln.engine;

import dev.kiln.storage.Element;
import dev.kiln.storage.Strided;
import java.util.function.Consumer;

/**
 * The operations that consume a kernel matrix block by block and never store it, for arrays whose
 * shapes and types have been checked.
 */
public record MatrixFree(PairEngine engine, Strided x, Strided y) {
  /** A few hundred tasks. It decides how sums are grouped, so it cannot depend on the threads. */
  private static final int SUMS_AT_ONCE = 1 << 14;

  /** A shortlist is the same however it is cut up, but each cut has to fill a list afresh. */
  private static final int TASKS_PER_THREAD = 4;

  /** Columns for each place on a shortlist, below which a row is not worth cutting up. */
  private static final long COLUMNS_PER_PLACE = 64;

  private static final VectorTrial FLOAT_PRODUCTS = new VectorTrial();
  private static final VectorTrial DOUBLE_PRODUCTS = new VectorTrial();
  private static final VectorTrial FLOAT_SELECTIONS = new VectorTrial();
  private static final VectorTrial OTHER_SELECTIONS = new VectorTrial();

  /** The columns and the values of the best entries of each row. */
  public record Selected(Strided indices, Strided values) {}

  /** Takes a block, whose value at {@code (i, j)} is at {@code i * stride + j} of a Java array. */
  public interface Visitor {
    /** Called from several threads at once. */
    void visit(long row, int rows, long column, int columns, Object values, int stride);
  }

  /** The matrix times {@code v}, which has two axes. */
  public Strided times(Strided v) {
    boolean inFloat = values() == Element.F32 && v.element() == Element.F32;
    int sides = Math.toIntExact(v.size(1));
    Strided out = Strided.allocate(inFloat ? Element.F32 : Element.F64, x.size(0), sides);
    RowStates<double[]> totals =
        new RowStates<>(
            x.size(0),
            y.size(0),
            SUMS_AT_ONCE,
            0,
            () -> new double[sides],
            (total, row) -> {
              for (int side = 0; side < sides; side++) {
                total[side] = Double.isNaN(total[side]) ? Double.NaN : total[side];
              }
              out.write(row * sides, 1, total, 0, sides);
            });
    engine.blocks(
        x,
        y,
        totals.segment(),
        () -> {
          RowProducts products = new RowProducts(v, totals, x.size(0), inFloat);
          return choosing(
              inFloat ? FLOAT_PRODUCTS : DOUBLE_PRODUCTS, products, products::acceptWithVectors);
        });
    totals.finish(
        (total, later) -> {
          for (int side = 0; side < sides; side++) {
            total[side] += later[side];
          }
        });
    return out;
  }

  /** One value for each row. */
  public Strided reduce(Fold fold) {
    fold.requireDefinedFor(y.size(0));
    Element values = values();
    Strided out = Strided.allocate(fold.result(values), x.size(0));
    RowStates<Accumulator> states =
        new RowStates<>(
            x.size(0),
            y.size(0),
            SUMS_AT_ONCE,
            0,
            () -> fold.accumulator(values),
            (state, row) -> state.store(out, row));
    Class<?> type = engine.code().result();
    engine.blocks(x, y, states.segment(), () -> new RowFolds(states, type, x.size(0), y.size(0)));
    states.finish(Accumulator::merge);
    return out;
  }

  /** The {@code k} smallest or largest entries of each row. */
  public Selected select(int k, boolean largest, boolean nanFirst) {
    boolean floating = values().isFloating();
    Strided indices = Strided.allocate(Element.I64, x.size(0), k);
    Strided values = Strided.allocate(values(), x.size(0), k);
    if (k == 0) {
      engine.progress().accept(1);
      return new Selected(indices, values);
    }
    RowStates<Shortlist> lists =
        new RowStates<>(
            x.size(0),
            y.size(0),
            TASKS_PER_THREAD * Blocking.MAX_BAND * Workers.threads(),
            COLUMNS_PER_PLACE * k,
            () -> new Shortlist(k, floating, largest, nanFirst),
            (list, row) -> list.store(indices, values, row));
    engine.blocks(
        x,
        y,
        lists.segment(),
        () ->
            choosing(
                values() == Element.F32 ? FLOAT_SELECTIONS : OTHER_SELECTIONS,
                new RowSelections(lists, largest, false),
                new RowSelections(lists, largest, true)));
    lists.finish(Shortlist::merge);
    return new Selected(indices, values);
  }

  /** Shows every entry to the visitor, once. */
  public void visit(Visitor visitor) {
    engine.blocks(
        x,
        y,
        Blocking.MAX_SPAN,
        () ->
            b -> visitor.visit(b.row(), b.rows(), b.column(), b.columns(), b.values(), b.stride()));
  }

  private Consumer<Block> choosing(
      VectorTrial trial, Consumer<Block> plain, Consumer<Block> vectors) {
    return engine.simd() ? trial.choosing(plain, vectors) : plain;
  }

  private Element values() {
    return Primitives.element(engine.code().result());
  }
}
