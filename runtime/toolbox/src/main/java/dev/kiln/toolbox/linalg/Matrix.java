package dev.kiln.toolbox.linalg;

import dev.kiln.NDArray;
import dev.kiln.toolbox.arrays.Flat;
import java.util.Arrays;

/** A window on row-major doubles, which both plain loops and {@link NDArray} can work on. */
final class Matrix {
  /** The imaginary parts of a real matrix. */
  static final double[] NONE = {};

  final double[] re;
  final double[] im;
  final int rows;
  final int columns;
  final boolean transposed;
  final boolean conjugated;
  private final int offset;
  private final int pitch;

  /** Takes the length of a stored row as the pitch. */
  Matrix(double[] re, double[] im, int offset, int pitch, int rows, int columns) {
    this(re, im, offset, pitch, rows, columns, false, false);
  }

  private Matrix(
      double[] re,
      double[] im,
      int offset,
      int pitch,
      int rows,
      int columns,
      boolean transposed,
      boolean conjugated) {
    this.re = re;
    this.im = im;
    this.offset = offset;
    this.pitch = pitch;
    this.rows = rows;
    this.columns = columns;
    this.transposed = transposed;
    this.conjugated = conjugated;
  }

  boolean isComplex() {
    return im.length > 0;
  }

  int index(int row, int column) {
    return offset + (transposed ? column * pitch + row : row * pitch + column);
  }

  double re(int row, int column) {
    return re[index(row, column)];
  }

  double im(int row, int column) {
    return !isComplex() ? 0 : conjugated ? -im[index(row, column)] : im[index(row, column)];
  }

  double abs(int row, int column) {
    return isComplex() ? Math.hypot(re(row, column), im(row, column)) : Math.abs(re(row, column));
  }

  /** The rows and columns from the first of each pair up to but without the second. */
  Matrix part(int top, int bottom, int left, int right) {
    return new Matrix(
        re, im, index(top, left), pitch, bottom - top, right - left, transposed, conjugated);
  }

  Matrix rows(int top, int bottom) {
    return part(top, bottom, 0, columns);
  }

  Matrix transpose() {
    return new Matrix(re, im, offset, pitch, columns, rows, !transposed, conjugated);
  }

  /** The conjugate, which may only be read. */
  Matrix conjugate() {
    return new Matrix(re, im, offset, pitch, rows, columns, transposed, !conjugated);
  }

  /** A view of this window, which is not empty, on {@link #re} or {@link #im} as it is stored. */
  NDArray view(double[] parts) {
    if (transposed) {
      return transpose().view(parts).transpose();
    }
    long top = offset / pitch;
    long left = offset % pitch;
    return Flat.wrap(parts, -1, pitch)
        .slice(0, top, top + rows, 1)
        .slice(1, left, left + columns, 1);
  }

  void swapRows(int first, int second) {
    if (first != second) {
      swapRows(re, first, second);
      if (isComplex()) {
        swapRows(im, first, second);
      }
    }
  }

  private void swapRows(double[] parts, int first, int second) {
    for (int j = 0; j < columns; j++) {
      double kept = parts[index(first, j)];
      parts[index(first, j)] = parts[index(second, j)];
      parts[index(second, j)] = kept;
    }
  }

  /** Sets the elements of a row from one column up to another to zero. It is not transposed. */
  void clear(int row, int from, int to) {
    if (from < to) {
      Arrays.fill(re, index(row, from), index(row, to), 0);
      if (isComplex()) {
        Arrays.fill(im, index(row, from), index(row, to), 0);
      }
    }
  }

  void clearAboveDiagonal() {
    for (int i = 0; i < rows; i++) {
      clear(i, i + 1, columns);
    }
  }

  void clearBelowDiagonal() {
    for (int i = 0; i < rows; i++) {
      clear(i, 0, Math.min(i, columns));
    }
  }
}
