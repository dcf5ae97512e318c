package dev.kiln;

import dev.kiln.arrays.Sorts;
import dev.kiln.formats.ArrayPrinter;
import dev.kiln.formats.Formats;
import dev.kiln.formats.MappedNpy;
import dev.kiln.formats.Npz;
import dev.kiln.storage.Axes;
import dev.kiln.storage.Element;
import dev.kiln.storage.JavaArrays;
import dev.kiln.storage.Parts;
import dev.kiln.storage.Shapes;
import dev.kiln.storage.Strided;
import dev.kiln.storage.Views;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An array of any rank, with NumPy's meaning. Its memory is freed automatically.
 *
 * <p>A view shares the memory of the array that it came from. A negative axis or index counts from
 * the end. An array that memory cannot hold is refused with an {@link IllegalArgumentException}
 * that gives the sizes, as are shapes that do not match; an index outside its axis throws {@link
 * IndexOutOfBoundsException}.
 *
 * <p>{@link ArrayMaths} has the element-wise operations. A reduction takes any number of axes,
 * where none means all, and its result lacks them. Only {@code set}, {@code setDouble}, {@code
 * setLong}, {@code fill}, {@link #inPlace}, {@link #into} and typed views such as {@link #doubles}
 * change an array. Whatever sorts or compares by size refuses complex numbers.
 */
public final class NDArray extends ArrayMaths implements AutoCloseable {
  /**
   * The best elements along an axis, best first.
   *
   * @param values the elements
   * @param indices their places along the axis, as {@code I64}
   */
  public record Top(NDArray values, NDArray indices) {}

  /**
   * A result for each distinct key.
   *
   * @param keys the keys, sorted
   * @param values an element or a row for each key
   */
  public record Groups(NDArray keys, NDArray values) {}

  /**
   * How many elements fall in each bin. A bin has its lower edge, and the last has both.
   *
   * @param counts an {@code I64} for each bin
   * @param edges one more than there are bins
   */
  public record Histogram(NDArray counts, NDArray edges) {}

  private final Strided data;

  NDArray(Strided data) {
    this.data = data;
  }

  Strided data() {
    data.lifetime().requireOpen();
    return data;
  }

  /** Copies rows of equal length into an {@code F64} matrix. */
  public static NDArray of(double[][] rows) {
    return new NDArray(JavaArrays.fromRows(Element.F64, rows));
  }

  /** Copies rows of equal length into an {@code F32} matrix. */
  public static NDArray of(float[][] rows) {
    return new NDArray(JavaArrays.fromRows(Element.F32, rows));
  }

  /** Copies row-major data into an {@code F64} array. No shape means one axis. */
  public static NDArray of(double[] data, long... shape) {
    return new NDArray(JavaArrays.fromFlat(Element.F64, data, shape));
  }

  /** Copies row-major data into an {@code F32} array. No shape means one axis. */
  public static NDArray of(float[] data, long... shape) {
    return new NDArray(JavaArrays.fromFlat(Element.F32, data, shape));
  }

  /** Copies row-major data into an {@code I32} array. No shape means one axis. */
  public static NDArray of(int[] data, long... shape) {
    return new NDArray(JavaArrays.fromFlat(Element.I32, data, shape));
  }

  /** Copies row-major data into an {@code I64} array. No shape means one axis. */
  public static NDArray of(long[] data, long... shape) {
    return new NDArray(JavaArrays.fromFlat(Element.I64, data, shape));
  }

  /** Copies row-major data into an {@code I16} array. No shape means one axis. */
  public static NDArray of(short[] data, long... shape) {
    return new NDArray(JavaArrays.fromFlat(Element.I16, data, shape));
  }

  /** Copies row-major data into a {@code U16} array. No shape means one axis. */
  public static NDArray of(char[] data, long... shape) {
    return new NDArray(JavaArrays.fromFlat(Element.U16, data, shape));
  }

  /** Copies row-major data into an {@code I8} array. No shape means one axis. */
  public static NDArray of(byte[] data, long... shape) {
    return new NDArray(JavaArrays.fromFlat(Element.I8, data, shape));
  }

  /** Copies row-major data into a {@code BOOL} array. No shape means one axis. */
  public static NDArray of(boolean[] data, long... shape) {
    return new NDArray(JavaArrays.fromFlat(Element.BOOL, data, shape));
  }

  /** Returns an {@code F64} array of rank 0. */
  public static NDArray scalar(double value) {
    return of(new double[] {value}).reshape();
  }

  /** Returns an {@code F32} array of rank 0. */
  public static NDArray scalar(float value) {
    return of(new float[] {value}).reshape();
  }

  /** Returns an {@code I32} array of rank 0. */
  public static NDArray scalar(int value) {
    return of(new int[] {value}).reshape();
  }

  /** Returns an {@code I64} array of rank 0. */
  public static NDArray scalar(long value) {
    return of(new long[] {value}).reshape();
  }

  /** Returns an array of zeros. No shape means rank 0. */
  public static NDArray zeros(DType dtype, long... shape) {
    return new NDArray(Strided.allocate(dtype.element(), shape));
  }

  /** Returns an array of ones. No shape means rank 0. */
  public static NDArray ones(DType dtype, long... shape) {
    return full(dtype, 1, shape);
  }

  /** Returns an array of one value. A fraction is cast to the type, and an integer must fit it. */
  public static NDArray full(DType dtype, Number value, long... shape) {
    return zeros(dtype, shape).fill(value);
  }

  /** Returns 0, 1, 2 and so on, below {@code stop}. */
  public static NDArray arange(Number stop) {
    return arange(0, stop, 1);
  }

  /** Returns the numbers from {@code start} in steps of 1, below {@code stop}. */
  public static NDArray arange(Number start, Number stop) {
    return arange(start, stop, 1);
  }

  /**
   * Returns the numbers from {@code start} in steps, up to but without {@code stop}. They are
   * {@code I64} if all three are integers, and otherwise {@code F64}.
   */
  public static NDArray arange(Number start, Number stop, Number step) {
    return Making.arange(start, stop, step);
  }

  /** Returns evenly spaced {@code F64} numbers from {@code start} to {@code stop}, with both. */
  public static NDArray linspace(double start, double stop, long count) {
    return Making.linspace(start, stop, count);
  }

  /** Returns an identity matrix. */
  public static NDArray eye(DType dtype, long size) {
    return eye(dtype, size, size);
  }

  /** Returns a matrix with ones on its diagonal. */
  public static NDArray eye(DType dtype, long rows, long columns) {
    return Making.eye(dtype, rows, columns);
  }

  /**
   * Returns {@code F32} or {@code F64} random numbers from {@code low} up to but without {@code
   * high}. Each depends only on the arguments and on its place in row-major order.
   */
  public static NDArray uniform(long seed, double low, double high, DType dtype, long... shape) {
    return Making.uniform(seed, low, high, dtype, shape);
  }

  /** Like {@link #uniform}, from a normal distribution. */
  public static NDArray normal(long seed, double mean, double std, DType dtype, long... shape) {
    return Making.normal(seed, mean, std, dtype, shape);
  }

  /**
   * Returns complex numbers from their parts, which broadcast: {@code C64} if {@code F32} holds
   * both, and otherwise {@code C128}.
   */
  public static NDArray complex(NDArray real, NDArray imag) {
    return ComplexArrays.of(real, imag);
  }

  /**
   * Returns a row-major array that shares a segment's memory, in the machine's byte order. No shape
   * means one axis. The segment stays the caller's to free, and must not be confined to a thread.
   */
  public static NDArray wrap(MemorySegment segment, DType dtype, long... shape) {
    return RawMemory.wrap(segment, dtype, shape);
  }

  /** Returns {@code a} where the condition is nonzero, and {@code b} elsewhere. All broadcast. */
  public static NDArray where(NDArray condition, NDArray a, NDArray b) {
    return Operations.apply(Operation.WHERE, null, condition.truth(), a, b);
  }

  /** Like {@link #where(NDArray, NDArray, NDArray)}, with a number for {@code b}. */
  public static NDArray where(NDArray condition, NDArray a, Number b) {
    return where(condition, a, Scalars.beside(a, b));
  }

  /** Like {@link #where(NDArray, NDArray, NDArray)}, with a number for {@code a}. */
  public static NDArray where(NDArray condition, Number a, NDArray b) {
    return where(condition, Scalars.beside(b, a), b);
  }

  /** Joins arrays along an axis, the only one on which their shapes may differ. */
  public static NDArray concat(int axis, NDArray... arrays) {
    return Joining.concat(axis, arrays);
  }

  /** Joins arrays of one shape along a new axis, which has that number in the result. */
  public static NDArray stack(int axis, NDArray... arrays) {
    return Joining.stack(axis, arrays);
  }

  /**
   * Reads a {@code .npy}, {@code .npz} of one array, {@code .nda}, table or LIBSVM file, gzipped or
   * not, telling the format from the content. Notes, such as that a column of text was left out, go
   * to standard error. {@link DataFile} has the options.
   *
   * @throws java.io.UncheckedIOException if the file cannot be read
   * @throws IllegalArgumentException if its content is malformed or ambiguous
   */
  public static NDArray load(Path file) {
    return DataFile.at(file).read().values();
  }

  /**
   * Returns a read-only array whose elements stay in a {@code .npy} file, which may be larger than
   * memory. The file may be replaced or deleted meanwhile, but must not be changed in place.
   *
   * @throws java.io.UncheckedIOException if the file cannot be read
   * @throws IllegalArgumentException if it is malformed, compressed, in another format or byte
   *     order, or holds {@code float16}
   */
  public static NDArray loadMapped(Path file) {
    return new NDArray(MappedNpy.read(file));
  }

  /**
   * Reads the arrays of an {@code .npz} archive, by name and in its order.
   *
   * @throws java.io.UncheckedIOException if the file cannot be read
   * @throws IllegalArgumentException if it is malformed, or an array is of a type that Kiln lacks
   */
  public static Map<String, NDArray> loadAll(Path file) {
    Map<String, NDArray> arrays = new LinkedHashMap<>();
    Npz.read(file, note -> System.err.println("kiln: " + note))
        .forEach((name, array) -> arrays.put(name, new NDArray(array)));
    return Collections.unmodifiableMap(arrays);
  }

  /**
   * Writes arrays by name to an {@code .npz} archive. If that fails, the old file is left as it
   * was.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written
   * @throws IllegalArgumentException if the file has another extension, or a name is empty
   */
  public static void saveAll(Path file, Map<String, NDArray> arrays) {
    Map<String, Strided> members = new LinkedHashMap<>();
    arrays.forEach((name, array) -> members.put(Objects.requireNonNull(name), array.data()));
    Npz.write(file, members);
  }

  /**
   * Writes a {@code .npy}, {@code .npz}, {@code .nda}, {@code .csv} or {@code .tsv} file, as the
   * extension says. If that fails, the old file is left as it was.
   *
   * @throws java.io.UncheckedIOException if the file cannot be written
   * @throws IllegalArgumentException if the extension is unknown, or its format cannot hold this
   */
  public void save(Path file) {
    Formats.write(file, data());
  }

  /** Returns the length of each axis. */
  public long[] shape() {
    return data().shape();
  }

  /** Returns the number of axes. */
  public int rank() {
    return data().rank();
  }

  /** Returns the number of elements. */
  public long size() {
    return data().size();
  }

  /** Returns the type of the elements. */
  public DType dtype() {
    return DType.of(data().element());
  }

  /** Returns an element, given an index for each axis, cast to {@code double}. */
  public double getDouble(long... index) {
    return data().getDouble(data().position(index));
  }

  /** Returns an element cast to {@code long}. A {@code U64} gives its 64 bits. */
  public long getLong(long... index) {
    return data().getLong(data().position(index));
  }

  /** Returns whether an element is nonzero. */
  public boolean getBoolean(long... index) {
    return getDouble(index) != 0;
  }

  /** Sets an element, cast from {@code double}. */
  public void setDouble(double value, long... index) {
    data().write(data.position(index), 1, new double[] {value}, 0, 1);
  }

  /** Sets an element, cast from {@code long}. A {@code U64} takes its 64 bits. */
  public void setLong(long value, long... index) {
    data().write(data.position(index), 1, new long[] {value}, 0, 1);
  }

  /** Copies the elements in row-major order, cast to {@code double}. */
  public double[] toDoubleArray() {
    return JavaArrays.flatten(data(), double[]::new);
  }

  /** Copies the elements in row-major order, cast to {@code float}. */
  public float[] toFloatArray() {
    return JavaArrays.flatten(data(), float[]::new);
  }

  /** Copies the elements in row-major order, cast to {@code long}. A {@code U64} gives its bits. */
  public long[] toLongArray() {
    return JavaArrays.flatten(data(), long[]::new);
  }

  /** Copies the elements in row-major order, cast to {@code int}. */
  public int[] toIntArray() {
    return JavaArrays.flatten(data(), int[]::new);
  }

  /** Copies the elements in row-major order, cast to {@code short}. */
  public short[] toShortArray() {
    return JavaArrays.flatten(data(), short[]::new);
  }

  /** Copies the elements in row-major order, cast to {@code char}. */
  public char[] toCharArray() {
    return JavaArrays.flatten(data(), char[]::new);
  }

  /** Copies the elements in row-major order, cast to {@code byte}. */
  public byte[] toByteArray() {
    return JavaArrays.flatten(data(), byte[]::new);
  }

  /** Copies the elements in row-major order. Anything but zero is true. */
  public boolean[] toBooleanArray() {
    return JavaArrays.flatten(data(), boolean[]::new);
  }

  /**
   * Returns a view that reads and writes this {@code F64} array by {@code int} indices.
   *
   * <p>Its indices run from 0, as those of a Java array do, and any other throws {@link
   * IndexOutOfBoundsException}. The wrong number of indices, or setting an element of a broadcast
   * array, throws {@link IllegalArgumentException}.
   *
   * @throws IllegalArgumentException if this array has another type, does not have one to three
   *     axes, or has an axis longer than {@code Integer.MAX_VALUE}
   */
  public DoubleView doubles() {
    return new DoubleView(typed(Element.F64, "doubles"));
  }

  /** Like {@link #doubles}, for an {@code F32} array. */
  public FloatView floats() {
    return new FloatView(typed(Element.F32, "floats"));
  }

  /** Like {@link #doubles}, for an {@code I32} array. */
  public IntView ints() {
    return new IntView(typed(Element.I32, "ints"));
  }

  /** Like {@link #doubles}, for an {@code I64} array. */
  public LongView longs() {
    return new LongView(typed(Element.I64, "longs"));
  }

  /**
   * Returns a row-major copy of the given type, converted by Java's casts. A real type takes the
   * real part of a complex number.
   */
  public NDArray astype(DType dtype) {
    return new NDArray(data().copyAs(dtype.element()));
  }

  /**
   * Returns a read-only copy. Since it never changes, a device keeps it from one call of a kernel
   * to the next, where any other array is uploaded each time. Its views are frozen too.
   */
  public NDArray frozen() {
    return new NDArray(data().frozen());
  }

  /** Returns a view with the axes in reverse order. */
  public NDArray transpose() {
    return new NDArray(Views.transpose(data()));
  }

  /**
   * Returns the view that Python writes {@code start:stop:step} along an axis. Bounds beyond the
   * axis are clipped, so {@code Long.MAX_VALUE} and {@code Long.MIN_VALUE} stand for its two ends.
   */
  public NDArray slice(int axis, long start, long stop, long step) {
    return new NDArray(Views.slice(data(), axis, start, stop, step));
  }

  /** Returns a view with one axis reversed. */
  public NDArray flip(int axis) {
    return new NDArray(Views.flip(data(), axis));
  }

  /** Returns a read-only view that repeats this array, by NumPy's rules, to fill a shape. */
  public NDArray broadcastTo(long... shape) {
    return new NDArray(Views.broadcast(data(), shape));
  }

  /**
   * Returns the same elements, in row-major order, in another shape. One size may be -1, for what
   * is left. The result is a view if the elements are evenly spaced in memory, else a copy.
   */
  public NDArray reshape(long... shape) {
    return new NDArray(Views.reshape(data(), shape));
  }

  /**
   * Like {@link #reshape}, with the elements counted down the columns, before and after. So {@code
   * of(data).reshapeColumnMajor(3, 4)} takes data in column order, and a shape of -1 gives it back.
   */
  public NDArray reshapeColumnMajor(long... shape) {
    return new NDArray(Views.reshapeColumnMajor(data(), shape));
  }

  /** Returns a row-major copy. */
  public NDArray copy() {
    return astype(dtype());
  }

  /** Returns a row-major copy with one axis. */
  public NDArray flatten() {
    return copy().reshape(-1);
  }

  /** Returns a view whose axis {@code i} is this array's axis {@code order[i]}. */
  public NDArray permute(int... order) {
    return new NDArray(Axes.permute(data(), order));
  }

  /** Returns a view with a new axis of length 1, which has that number in it. */
  public NDArray expandDims(int axis) {
    return new NDArray(Axes.insert(data(), axis));
  }

  /** Returns a view without these axes of length 1; if none is given, without all such. */
  public NDArray squeeze(int... axes) {
    return new NDArray(Axes.squeeze(data(), axes));
  }

  /** Returns a view of one position along an axis, without that axis. */
  public NDArray select(int axis, long index) {
    return new NDArray(Axes.select(data(), axis, index));
  }

  /** Returns a view of one position along axis 0. */
  public NDArray row(long index) {
    return select(0, index);
  }

  /** Returns a view of one position along axis 1. */
  public NDArray column(long index) {
    return select(1, index);
  }

  /** Returns a view of a matrix's diagonal, or a new matrix with a vector on its diagonal. */
  public NDArray diag() {
    return diag(0);
  }

  /** Like {@link #diag()}, for the diagonal {@code k} above the main one, or below if negative. */
  public NDArray diag(long k) {
    return Making.diag(this, k);
  }

  /** Returns a view of the real parts. */
  public NDArray real() {
    return new NDArray(Parts.real(data()));
  }

  /** Returns a view of the imaginary parts. For a real array, they are read-only zeros. */
  public NDArray imag() {
    return ComplexArrays.imaginary(this);
  }

  /**
   * Returns NumPy's {@code a[...]}, with all of any axes left over. It is a view, unless there is
   * an index array or a mask.
   */
  public NDArray get(Index... index) {
    return new Indexing(this, index).get();
  }

  /** Returns a copy of the rows at some positions, or of the elements where a mask is true. */
  public NDArray get(NDArray positionsOrMask) {
    return get(Index.of(positionsOrMask));
  }

  /**
   * Assigns to the elements that {@link #get(Index...)} would give, which with no index are all,
   * and returns this array. The values broadcast, are cast as by {@link #astype}, and may overlap
   * this array.
   */
  public NDArray set(NDArray values, Index... index) {
    new Indexing(this, index).set(values);
    return this;
  }

  /** Like {@link #set(NDArray, Index...)}. A fraction is cast, and an integer must fit the type. */
  public NDArray set(Number value, Index... index) {
    return set(Scalars.of(dtype(), value), index);
  }

  /** Sets every element, and returns this array. */
  public NDArray fill(Number value) {
    return set(value);
  }

  /**
   * Returns the element-wise operations that overwrite this array, as in {@code
   * a.inPlace().add(b)}.
   */
  public ArrayMaths inPlace() {
    return into(this);
  }

  /**
   * Returns this array's element-wise operations with {@code out} for their result, as in {@code
   * a.into(out).add(b)}. The result must broadcast to it. Its type may be narrower than the
   * result's, but not of an earlier kind among boolean, unsigned, signed, floating and complex. It
   * may overlap the operands.
   */
  public ArrayMaths into(NDArray out) {
    return new Into(this, Objects.requireNonNull(out, "The output array is null."));
  }

  /**
   * Returns the sum. That of integers is {@code I64} or {@code U64}, and that of floating point is
   * carried in {@code double}.
   */
  public NDArray sum(int... axes) {
    return new Reductions(this, axes).sum();
  }

  /** Returns the product, in the types of {@link #sum}. */
  public NDArray prod(int... axes) {
    return new Reductions(this, axes).product();
  }

  /** Returns the mean, which is {@code F64} for integers, and NaN for no values. */
  public NDArray mean(int... axes) {
    return new Reductions(this, axes).mean();
  }

  /** Returns the population's variance, which divides by the number of values. */
  public NDArray var(int... axes) {
    return new Reductions(this, axes).variance(0);
  }

  /** Returns the square root of {@link #var}. */
  public NDArray std(int... axes) {
    return var(axes).inPlace().sqrt();
  }

  /** Returns a sample's variance, which divides by one less than the number of values. */
  public NDArray sampleVar(int... axes) {
    return new Reductions(this, axes).variance(1);
  }

  /** Returns the square root of {@link #sampleVar}. */
  public NDArray sampleStd(int... axes) {
    return sampleVar(axes).inPlace().sqrt();
  }

  /** Returns the middle value or the mean of the middle two, or NaN if any value is. */
  public NDArray median(int... axes) {
    return new Reductions(this, axes).median();
  }

  /** Returns the least value, or NaN if any value is. There must be one. */
  public NDArray min(int... axes) {
    return new Reductions(this, axes).extreme(Operation.MINIMUM);
  }

  /** Returns the greatest value, or NaN if any value is. There must be one. */
  public NDArray max(int... axes) {
    return new Reductions(this, axes).extreme(Operation.MAXIMUM);
  }

  /** Returns where {@link #min} first is, as {@code I64}. Several axes count as one, row-major. */
  public NDArray argmin(int... axes) {
    return new Reductions(this, axes).indexOf(Operation.MINIMUM);
  }

  /** Returns where {@link #max} first is, as {@code I64}. Several axes count as one, row-major. */
  public NDArray argmax(int... axes) {
    return new Reductions(this, axes).indexOf(Operation.MAXIMUM);
  }

  /** Returns whether any value is nonzero. */
  public NDArray any(int... axes) {
    return new Reductions(this, axes).any();
  }

  /** Returns whether every value is nonzero. */
  public NDArray all(int... axes) {
    return new Reductions(this, axes).all();
  }

  /** Returns how many values are nonzero, as {@code I64}. */
  public NDArray countNonzero(int... axes) {
    return truth().sum(axes);
  }

  /** Returns the running sums of all elements in row-major order, in the types of {@link #sum}. */
  public NDArray cumsum() {
    return reshape(-1).cumsum(0);
  }

  /** Returns the running sums along an axis. */
  public NDArray cumsum(int axis) {
    return Reductions.scan(this, axis, false);
  }

  /** Returns the running products of all elements in row-major order. */
  public NDArray cumprod() {
    return reshape(-1).cumprod(0);
  }

  /** Returns the running products along an axis. */
  public NDArray cumprod(int axis) {
    return Reductions.scan(this, axis, true);
  }

  /**
   * Returns each element less the one before it along an axis; for booleans, whether they differ.
   */
  public NDArray diff(int axis) {
    return Joining.diff(this, axis);
  }

  /** Returns a copy sorted along the last axis. */
  public NDArray sort() {
    return sort(-1);
  }

  /** Returns a copy sorted along an axis, least first, with NaN last. */
  public NDArray sort(int axis) {
    return new NDArray(Sorts.sort(data(), Shapes.axis(axis, shape())));
  }

  /** Returns the indices that sort along the last axis. */
  public NDArray argsort() {
    return argsort(-1);
  }

  /** Returns the {@code I64} indices that sort along an axis. Equal elements keep their order. */
  public NDArray argsort(int axis) {
    return Ordering.argsort(this, axis);
  }

  /**
   * Returns the {@code k} largest elements along an axis. Ties go to the lower index, and NaN comes
   * last.
   */
  public Top largest(long k, int axis) {
    return Ordering.top(this, k, axis, true);
  }

  /** Like {@link #largest}, for the smallest elements. NaN still comes last. */
  public Top smallest(long k, int axis) {
    return Ordering.top(this, k, axis, false);
  }

  /** Returns how many elements of this sorted vector are below each value, as {@code I64}. */
  public NDArray searchSorted(NDArray values) {
    return Ordering.searchSorted(this, values, false);
  }

  /** Returns the indices of the nonzero elements, in row-major order: a vector for each axis. */
  public List<NDArray> nonzero() {
    return Ordering.nonzero(this);
  }

  /** Returns the distinct elements, sorted. All NaNs count as one. */
  public NDArray unique() {
    return Ordering.unique(this);
  }

  /** Returns {@link #unique} as keys, with how often each occurs. */
  public Groups uniqueCounts() {
    return Ordering.uniqueCounts(this);
  }

  /** Returns whether each element equals one of another array. */
  public NDArray isIn(NDArray set) {
    return Ordering.isIn(this, set);
  }

  /** Returns the distinct elements that are in either array, sorted. */
  public NDArray union(NDArray b) {
    return Ordering.union(this, b);
  }

  /** Returns the distinct elements that are in both arrays, sorted. */
  public NDArray intersect(NDArray b) {
    return Ordering.filter(this, b, true).as(dtype().promote(b.dtype()));
  }

  /** Returns the distinct elements that are in this array and not in the other, sorted. */
  public NDArray setDiff(NDArray b) {
    return Ordering.filter(this, b, false);
  }

  /** Returns the distinct elements that are in just one of the arrays, sorted. */
  public NDArray setXor(NDArray b) {
    return concat(0, setDiff(b), b.setDiff(this)).sort();
  }

  /**
   * Reduces the elements or rows that have equal keys, wherever they are along axis 0. Sums have
   * the types of {@link #sum}.
   */
  public Groups reduceByKey(NDArray keys, Reduction reduction) {
    return Ordering.reduceByKey(this, keys, reduction);
  }

  /**
   * Counts all elements in equal bins from the least to the greatest. The edges are {@code F64}.
   */
  public Histogram histogram(int bins) {
    return Ordering.histogram(this, bins);
  }

  /** Counts the elements in equal bins over a range, and leaves out the others. */
  public Histogram histogram(int bins, double low, double high) {
    return Ordering.histogram(this, bins, low, high);
  }

  /** Counts the elements between rising edges, and leaves out the others. */
  public Histogram histogram(NDArray edges) {
    return Ordering.histogram(this, edges);
  }

  /**
   * Returns a copy of the slices at some positions along an axis, which the indices' axes replace.
   */
  public NDArray take(NDArray indices, int axis) {
    return Indexing.take(this, indices, axis);
  }

  /**
   * Returns from each line along an axis the elements at its own indices, as {@link #argsort} gives
   * them.
   */
  public NDArray takeAlongAxis(NDArray indices, int axis) {
    return Indexing.takeAlong(this, indices, axis);
  }

  /** Returns this array repeated as a whole, that many times along each of the last axes. */
  public NDArray tile(long... counts) {
    return Joining.tile(this, counts);
  }

  /** Returns each element that many times in a row along an axis. */
  public NDArray repeat(long count, int axis) {
    return Joining.repeat(this, count, axis);
  }

  /** Returns the elements moved along an axis. Those that leave one end come in at the other. */
  public NDArray roll(long shift, int axis) {
    return Joining.roll(this, shift, axis);
  }

  /**
   * Returns this array surrounded by a value. There is one width for every side, or one before and
   * one after, or such a pair for each axis in turn.
   */
  public NDArray pad(Number value, long... widths) {
    return Joining.pad(this, value, widths);
  }

  /** Like {@link #pad(Number, long...)}, with the array's own elements. */
  public NDArray pad(Padding mode, long... widths) {
    return Joining.pad(this, mode, widths);
  }

  /**
   * Returns the matrix product of the last two axes, over leading axes that broadcast. A vector
   * counts as a row on the left and as a column on the right.
   */
  public NDArray matmul(NDArray b) {
    return Products.matmul(this, b);
  }

  /**
   * Returns the sum of products over this array's last axis and the other's last but one, or its
   * only one. Nothing is conjugated.
   */
  public NDArray dot(NDArray b) {
    return Products.dot(this, b);
  }

  /**
   * Returns the matrix of the products of each of this array's elements with each of the other's.
   */
  public NDArray outer(NDArray b) {
    return reshape(size(), 1).mul(b.reshape(-1));
  }

  /** Returns the sum of products over this array's last axes and as many of the other's first. */
  public NDArray tensordot(NDArray b, int axes) {
    return Products.tensordot(this, b, axes);
  }

  /**
   * Returns the sum of products over pairs of axes. This array's other axes come first in the
   * result.
   */
  public NDArray tensordot(NDArray b, int[] axes, int[] axesOfB) {
    return Products.tensordot(this, b, axes, axesOfB);
  }

  /**
   * Returns whether the elements lie in row-major order with no gaps, as {@link #segment} needs.
   */
  public boolean isContiguous() {
    return Axes.isContiguous(data());
  }

  /**
   * Returns the memory of a {@linkplain #isContiguous contiguous} array or view, read-only if the
   * array is. Native or mapped memory lasts only while the array is reachable and open.
   */
  public MemorySegment segment() {
    return RawMemory.of(data());
  }

  /**
   * Ends the use of this array and of all that share its memory as views, the one that it came from
   * included: their methods then throw {@link IllegalStateException}. Native or mapped memory is
   * freed at once, unless it was given to {@link #wrap}. Closing is optional, and may be repeated.
   */
  @Override
  public void close() {
    data.close();
  }

  /** Like {@link #toString()}, with that many digits after the point. */
  public String toString(int precision) {
    return ArrayPrinter.print(data(), precision);
  }

  /** Like {@link #toString(int)}, under a line with a name, the shape and the type. */
  public String toString(String name, int precision) {
    return name + " (" + Shapes.describe(shape()) + ", " + dtype() + ")\n" + toString(precision);
  }

  /** Returns the elements in nested brackets, abridged when there are more than 1,000. */
  @Override
  public String toString() {
    return data.lifetime().isClosed() ? "(closed)" : ArrayPrinter.print(data);
  }

  @Override
  NDArray operand() {
    return this;
  }

  @Override
  @Nullable NDArray target() {
    return null;
  }

  /** This array if it has that type, and otherwise a converted copy. */
  NDArray as(DType dtype) {
    return dtype == dtype() ? this : astype(dtype);
  }

  /** Whether each element is nonzero. A {@code BOOL} array is not copied. */
  NDArray truth() {
    return dtype() == DType.BOOL ? this : ne(0);
  }

  boolean isComplex() {
    return data().element().isComplex();
  }

  private Strided typed(Element wanted, String method) {
    if (data().element() != wanted) {
      throw new IllegalArgumentException(
          "%s() views an array of %s, but this one is %s; astype(DType.%s) makes a converted copy."
              .formatted(method, wanted, data().element(), wanted));
    }
    return data;
  }
}
