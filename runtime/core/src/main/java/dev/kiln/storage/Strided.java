package dev.kiln.storage;

import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Elements of one type in a memory segment, with a shape and a stride per axis. Offsets, strides
 * and positions count elements, not bytes. The layout is immutable; views share the segment.
 */
public final class Strided {
  private static final AtomicLong FROZEN = new AtomicLong();

  private final MemorySegment segment;
  private final Element element;
  private final long[] shape;
  private final long[] strides;
  private final long offset;
  private final boolean writable;
  private final long frozenId;
  private final Lifetime lifetime;

  /** The Java array whose indices are this segment's positions, if there is one. */
  private final @Nullable Object heap;

  private Strided(
      MemorySegment segment,
      Element element,
      long[] shape,
      long[] strides,
      long offset,
      boolean writable,
      long frozenId,
      Lifetime lifetime) {
    this.lifetime = lifetime;
    this.frozenId = frozenId;
    this.segment = segment;
    this.element = element;
    this.shape = shape;
    this.strides = strides;
    this.offset = offset;
    this.writable = writable;
    Object base = segment.heapBase().orElse(null);
    heap = base != null && segment.address() == 0 && HeapRuns.stores(base, element) ? base : null;
  }

  /**
   * Returns a row-major array of zeros, on the heap unless that cannot hold it.
   *
   * @throws IllegalArgumentException if a size is negative, or memory cannot hold the array
   */
  public static Strided allocate(Element element, long... shape) {
    return wrap(Memory.allocate(element, shape), element, shape);
  }

  /** Returns a row-major view of a segment, which is in the machine's byte order. */
  public static Strided wrap(MemorySegment segment, Element element, long... shape) {
    if (Shapes.count(shape) > segment.byteSize() / element.bytes()) {
      throw new IllegalArgumentException(
          "A segment of %d bytes cannot hold an array of shape %s and type %s."
              .formatted(segment.byteSize(), Shapes.describe(shape), element));
    }
    return new Strided(
        segment,
        element,
        shape.clone(),
        Shapes.rowMajorStrides(shape),
        0,
        !segment.isReadOnly(),
        0,
        new Lifetime());
  }

  /** Returns another layout of the same memory; the arrays given become the view's own. */
  Strided view(long[] shape, long[] strides, long offset, boolean writable) {
    return new Strided(
        segment, element, shape, strides, offset, this.writable && writable, frozenId, lifetime);
  }

  /** The same, with the bytes taken as another type, in which the layout counts. */
  Strided viewAs(Element type, long[] shape, long[] strides, long offset) {
    return new Strided(segment, type, shape, strides, offset, writable, frozenId, lifetime);
  }

  /** Returns whether this array and its views may still be used. */
  public Lifetime lifetime() {
    return lifetime;
  }

  /** Ends that, and frees the memory if it is native or mapped, and Kiln's own. */
  public void close() {
    lifetime.close(segment);
  }

  /** Returns the memory. Native memory lasts while this very object, not a slice, is reachable. */
  public MemorySegment segment() {
    return segment;
  }

  /** Returns the Java array of this type whose indices are the positions, if there is one. */
  public @Nullable Object heap() {
    return heap;
  }

  /** Returns the type of the elements. */
  public Element element() {
    return element;
  }

  /** Returns the number of axes. */
  public int rank() {
    return shape.length;
  }

  /** Returns the number of elements. */
  public long size() {
    return Shapes.count(shape);
  }

  /** Returns the length of an axis. */
  public long size(int axis) {
    return shape[axis];
  }

  /** Returns a copy of the shape. */
  public long[] shape() {
    return shape.clone();
  }

  /** Returns the distance between neighbours along an axis, which may be zero or negative. */
  public long stride(int axis) {
    return strides[axis];
  }

  /** Returns a copy of the strides. */
  public long[] strides() {
    return strides.clone();
  }

  /** Returns the position of the element whose indices are all zero. */
  public long offset() {
    return offset;
  }

  /** Returns false for a broadcast view and for read-only memory. */
  public boolean isWritable() {
    return writable;
  }

  /** Returns the position of an element. A negative index counts from the end of its axis. */
  public long position(long... index) {
    if (index.length != shape.length) {
      throw new IllegalArgumentException(
          "An array of shape %s takes one index for each of its %d axes, not %d."
              .formatted(Shapes.describe(shape), shape.length, index.length));
    }
    long position = offset;
    for (int axis = 0; axis < shape.length; axis++) {
      position += Axes.index(index[axis], axis, shape[axis]) * strides[axis];
    }
    return position;
  }

  /** Returns the element at a position, as a {@code double}. */
  public double getDouble(long position) {
    try {
      return Cells.getDouble(segment, element, position);
    } finally {
      Reference.reachabilityFence(segment);
    }
  }

  /** Returns the element at a position, as a {@code long}; for {@code U64}, its bits. */
  public long getLong(long position) {
    try {
      return Cells.getLong(segment, element, position);
    } finally {
      Reference.reachabilityFence(segment);
    }
  }

  /**
   * Converts {@code count} elements, {@code stride} apart from {@code position} of the segment,
   * into a {@code double[]}, {@code float[]}, {@code long[]} or {@code int[]} from index {@code
   * at}. Conversion is by Java's casts, with unsigned types taken by value and {@code BOOL} as 0 or
   * 1.
   */
  public void read(long position, long stride, Object array, int at, int count) {
    read(position, stride, array, at, 1, count);
  }

  /** The same, into every {@code step}th element of the Java array. */
  void read(long position, long stride, Object array, int at, int step, int count) {
    if (count > 0) {
      try {
        Runs.read(segment, heap, element, position, stride, array, at, step, count);
      } finally {
        Reference.reachabilityFence(segment);
      }
    }
  }

  /** The reverse of {@link #read}. Anything but zero is true as a {@code BOOL}. */
  public void write(long position, long stride, Object array, int at, int count) {
    write(position, stride, array, at, 1, count);
  }

  void write(long position, long stride, Object array, int at, int step, int count) {
    Copies.requireWritable(this);
    if (count > 0) {
      try {
        Runs.write(segment, heap, element, position, stride, array, at, step, count);
      } finally {
        Reference.reachabilityFence(segment);
      }
    }
  }

  /** Returns a row-major copy. */
  public Strided copy() {
    return copyAs(element);
  }

  /** Returns a row-major copy that nothing can write. */
  public Strided frozen() {
    Strided copy = copy();
    return new Strided(
        copy.segment,
        element,
        shape,
        copy.strides,
        0,
        false,
        FROZEN.incrementAndGet(),
        copy.lifetime);
  }

  /** Returns a number that only the views of one {@link #frozen} copy share; 0 for other arrays. */
  public long frozenId() {
    return frozenId;
  }

  /** Returns a row-major copy with each element converted. */
  public Strided copyAs(Element type) {
    Strided copy = allocate(type, shape);
    Copies.convert(copy, this);
    return copy;
  }

  /** Returns false only if no element of this array shares memory with one of the other. */
  public boolean mayOverlap(Strided other) {
    return size() > 0
        && other.size() > 0
        && extent().asOverlappingSlice(other.extent()).isPresent();
  }

  /** Returns whether each index means the same bytes in both arrays. */
  public boolean coincidesWith(Strided other) {
    boolean same =
        segment.equals(other.segment)
            && element.bytes() == other.element.bytes()
            && offset == other.offset
            && Arrays.equals(shape, other.shape);
    for (int axis = 0; same && axis < shape.length; axis++) {
      same = shape[axis] == 1 || strides[axis] == other.strides[axis];
    }
    return same;
  }

  private MemorySegment extent() {
    long first = offset;
    long last = offset;
    for (int axis = 0; axis < shape.length; axis++) {
      long span = (shape[axis] - 1) * strides[axis];
      first += Math.min(0, span);
      last += Math.max(0, span);
    }
    return segment.asSlice(first * element.bytes(), (last - first + 1) * element.bytes());
  }
}
