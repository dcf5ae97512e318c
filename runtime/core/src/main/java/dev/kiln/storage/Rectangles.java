package dev.kiln.storage;

/** Moves a rectangle of a matrix to or from a Java array, turning it over where that is needed. */
public final class Rectangles {
  /** A run this long pays for a call of its own. */
  private static final int LONG_RUN = 16;

  private Rectangles() {}

  /** Puts {@code matrix[row + j][k]} at {@code array[at + k * stride + j]}, for so many rows. */
  public static void readTurned(
      Strided matrix, long row, int rows, Object array, int at, int stride) {
    long down = matrix.stride(0);
    long along = matrix.stride(1);
    long position = matrix.offset() + row * down;
    int columns = (int) matrix.size(1);
    Object heap = matrix.heap();
    if (along == 1
        && heap != null
        && Transposes.copy(heap, (int) position, (int) down, array, at, stride, rows, columns)) {
      return;
    }
    if (rows >= LONG_RUN && (columns < LONG_RUN || Math.abs(down) < Math.abs(along))) {
      for (int k = 0; k < columns; k++) {
        matrix.read(position + k * along, down, array, at + k * stride, rows);
      }
    } else {
      for (int j = 0; j < rows; j++) {
        matrix.read(position + j * down, along, array, at + j, stride, columns);
      }
    }
  }

  /** Puts {@code array[at + i * stride + j]} in {@code matrix[row + i][column + j]}. */
  public static void write(
      Strided matrix,
      long row,
      int rows,
      long column,
      int columns,
      Object array,
      int at,
      int stride) {
    long down = matrix.stride(0);
    long along = matrix.stride(1);
    long position = matrix.offset() + row * down + column * along;
    Object heap = matrix.isWritable() ? matrix.heap() : null;
    if (heap != null && along == 1 && heap.getClass() == array.getClass()) {
      for (int i = 0; i < rows; i++) {
        System.arraycopy(array, at + i * stride, heap, (int) (position + i * down), columns);
      }
    } else if (down != 1 || rows == 1) {
      for (int i = 0; i < rows; i++) {
        matrix.write(position + i * down, along, array, at + i * stride, columns);
      }
    } else if (heap == null
        || !Transposes.copy(array, at, stride, heap, (int) position, (int) along, rows, columns)) {
      for (int j = 0; j < columns; j++) {
        matrix.write(position + j * along, 1, array, at + j, stride, rows);
      }
    }
  }
}
