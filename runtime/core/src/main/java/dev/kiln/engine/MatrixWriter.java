package dev.kiln.engine;

import dev.kiln.storage.Rectangles;
import dev.kiln.storage.Strided;
import dev.kiln.storage.Views;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stores blocks in a matrix. When it mirrors, only values on and above the diagonal are used, so
 * the result does not depend on where the blocks' edges fall.
 */
final class MatrixWriter implements Consumer<Block> {
  private final Strided out;
  private final @Nullable Strided mirror;

  MatrixWriter(Strided out, boolean mirrors) {
    this.out = out;
    mirror = mirrors ? Views.transpose(out) : null;
  }

  @Override
  public void accept(Block block) {
    int above = mirror == null ? 0 : block.upperStart(block.rows() - 1);
    for (int i = 0; above > 0 && i < block.rows(); i++) {
      write(block, i, 1, block.upperStart(i), above);
    }
    write(block, 0, block.rows(), above, block.columns());
  }

  private void write(Block block, int first, int rows, int from, int to) {
    if (from >= to) {
      return;
    }
    long row = block.row() + first;
    long column = block.column() + from;
    int at = first * block.stride() + from;
    Rectangles.write(out, row, rows, column, to - from, block.values(), at, block.stride());
    if (mirror != null) {
      Rectangles.write(mirror, row, rows, column, to - from, block.values(), at, block.stride());
    }
  }
}
