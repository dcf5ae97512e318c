package dev.kiln.storage;

import org.jspecify.annotations.Nullable;

/** Walks an array's elements in row-major order, a buffer at a time, whatever its strides. */
public final class Cursor {
  /** Runs shorter than this, such as the rows of an n x 3 array, are moved a column at a time. */
  private static final int SHORT_RUN = 16;

  private final Strided array;
  private final long[] index;
  private final long runLength;
  private final long runStride;
  private long runStart;
  private long doneInRun;
  private long expected;
  private @Nullable Band band;

  /** Starts at the first element. */
  public Cursor(Strided array) {
    this.array = array;
    // Trailing axes whose elements are evenly spaced make one run.
    int outer = array.rank();
    long length = 1;
    long stride = 1;
    for (; outer > 0; outer--) {
      int axis = outer - 1;
      if (length == 1) {
        stride = array.stride(axis);
      } else if (array.size(axis) != 1 && array.stride(axis) != stride * length) {
        break;
      }
      length *= array.size(axis);
    }
    index = new long[outer];
    runLength = length;
    runStride = stride;
    runStart = array.offset();
  }

  /** Reads the next {@code count} elements, converted as by {@link Strided#read}. */
  public void read(Object buffer, int at, int count) {
    move(false, buffer, at, count);
  }

  /** Writes the next {@code count} elements, converted as by {@link Strided#write}. */
  public void write(Object buffer, int at, int count) {
    move(true, buffer, at, count);
  }

  /** Goes to an element of an array that has some, counted in row-major order. */
  public void seek(long element) {
    expected = 0;
    runStart = array.offset();
    doneInRun = element % runLength;
    long run = element / runLength;
    for (int axis = index.length - 1; axis >= 0; axis--) {
      index[axis] = run % array.size(axis);
      run /= array.size(axis);
      runStart += index[axis] * array.stride(axis);
    }
  }

  /**
   * Says that the next {@code count} elements will be read, which lets a transposed array be read
   * ahead. From then on, an element must not change before this cursor has last read it.
   */
  public void expect(long count) {
    expected = count;
    if (band == null && bandSize() > 0) {
      band = new Band(array, (int) runLength, (int) runStride, (int) (bandSize() / runLength));
    }
  }

  /** Returns how many elements are best read at a time, or 0 if any number will do. */
  public long bandSize() {
    int last = index.length - 1;
    return last < 0 ? 0 : runLength * Band.height(array, last, runLength, runStride);
  }

  /** Returns whether every element is the same one in memory, as in a broadcast scalar. */
  public boolean repeatsOneElement() {
    return isOneRun() && runStride == 0;
  }

  private void move(boolean writes, Object buffer, int at, int count) {
    int last = index.length - 1;
    for (int done = 0; done < count; ) {
      int rows = shortRunsAhead(count - done);
      if (rows > runLength) {
        int width = (int) runLength;
        for (int column = 0; column < width; column++) {
          long position = runStart + column * runStride;
          move(writes, position, array.stride(last), buffer, at + done + column, width, rows);
        }
        index[last] += rows - 1;
        runStart += (rows - 1) * array.stride(last);
        done += (rows - 1) * width + advance(width);
      } else {
        int n = (int) Math.min(count - done, runLength - doneInRun);
        if (!writes && band != null && band.holds(runStart, runsExpected())) {
          band.read(runStart, (int) doneInRun, buffer, at + done, n);
        } else {
          move(writes, runStart + doneInRun * runStride, runStride, buffer, at + done, 1, n);
        }
        done += advance(n);
      }
    }
  }

  private void move(
      boolean writes, long position, long stride, Object buffer, int at, int step, int count) {
    if (writes) {
      array.write(position, stride, buffer, at, step, count);
    } else {
      array.read(position, stride, buffer, at, step, count);
    }
  }

  /** How many whole short runs, evenly spaced, lie within the next {@code count} elements. */
  private int shortRunsAhead(int count) {
    if (doneInRun != 0 || runLength == 0 || runLength >= SHORT_RUN || isOneRun()) {
      return 0;
    }
    int last = index.length - 1;
    return (int) Math.min(count / runLength, array.size(last) - index[last]);
  }

  private long runsExpected() {
    int last = index.length - 1;
    return Math.min(Math.ceilDiv(doneInRun + expected, runLength), array.size(last) - index[last]);
  }

  private int advance(int count) {
    if (count == 0) {
      throw new IndexOutOfBoundsException("The array has no elements.");
    }
    doneInRun += count;
    expected -= count;
    if (doneInRun == runLength) {
      doneInRun = 0;
      for (int axis = index.length - 1; axis >= 0; axis--) {
        runStart += array.stride(axis);
        if (++index[axis] < array.size(axis)) {
          break;
        }
        runStart -= index[axis] * array.stride(axis);
        index[axis] = 0;
      }
    }
    return count;
  }

  /** Returns whether all elements are evenly spaced, {@link #runStride} apart. */
  boolean isOneRun() {
    return index.length == 0;
  }

  long runStride() {
    return runStride;
  }

  /** Moves the next {@code count} elements to another cursor, converting them to its type. */
  public void transferTo(Cursor target, long count) {
    int length = (int) Math.min(count, 2048);
    Element from = array.element();
    Element to = target.array.element();
    // The buffer's type makes the two conversions round only once between them.
    Object buffer;
    if (to == Element.F32) {
      buffer = new float[length];
    } else if (to.isFloating() || from.isFloating()) {
      buffer = new double[length];
    } else if (Math.max(from.bytes(), to.bytes()) <= Integer.BYTES) {
      buffer = new int[length];
    } else {
      buffer = new long[length];
    }
    expect(count);
    for (long left = count; left > 0; left -= length) {
      int n = (int) Math.min(left, length);
      read(buffer, 0, n);
      target.write(buffer, 0, n);
    }
  }
}
