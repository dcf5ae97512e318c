package dev.kiln.toolbox;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import dev.kiln.toolbox.Transforms.Kind;
import dev.kiln.toolbox.arrays.Flat;
import java.lang.foreign.MemorySegment;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * One thread's Fourier transform of one line at a time, on JTransforms. Single precision is only
 * how a line is stored: the library's code is scalar, so {@code double} costs little more.
 */
final class LineTransform {
  /** Beyond this, the work space for a prime length no longer fits in a Java array. */
  static final int MAX_LENGTH = 1 << 27;

  private static final int KEPT_PLANS = 16;
  private static final SequencedMap<Integer, SoftReference<DoubleFFT_1D>> PLANS =
      new LinkedHashMap<>();

  static {
    // With threads of its own, the library returns an unfinished result to an interrupted caller.
    // This way it starts none, and so none can keep the JVM alive either.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final Kind kind;
  private final int length;
  private final boolean realInput;
  private final boolean single;
  private final DoubleFFT_1D plan;
  private final double[] line;

  LineTransform(Kind kind, int length, boolean realInput, boolean single) {
    this.kind = kind;
    this.length = length;
    this.realInput = realInput;
    this.single = single;
    this.plan = plan(length);
    this.line =
        Flat.newDoubles(kind == Kind.FORWARD || kind == Kind.INVERSE ? 2L * length : length + 2L);
  }

  /** A source that is too short counts as padded with zeros. */
  void apply(MemorySegment source, MemorySegment target) {
    read(source);
    if (kind == Kind.TO_REAL) {
      // The library keeps the last number of the half spectrum where the first imaginary part was.
      line[1] = line[length];
      plan.realInverse(line, true);
    } else if (realInput) {
      transformReal();
    } else if (kind == Kind.FORWARD) {
      plan.complexForward(line);
    } else {
      plan.complexInverse(line, true);
    }
    write(target);
  }

  private void transformReal() {
    plan.realForward(line);
    line[length] = line[1];
    line[1] = 0;
    if (kind == Kind.FROM_REAL) {
      return;
    }
    for (int k = length / 2 + 1; k < length; k++) {
      line[2 * k] = line[2 * (length - k)];
      line[2 * k + 1] = 0 - line[2 * (length - k) + 1];
    }
    if (kind == Kind.INVERSE) {
      for (int k = 0; k < length; k++) {
        line[2 * k] /= length;
        line[2 * k + 1] = (0 - line[2 * k + 1]) / length;
      }
    }
  }

  private void read(MemorySegment source) {
    int count = numbers(source);
    if (single) {
      for (int i = 0; i < count; i++) {
        line[i] = source.getAtIndex(JAVA_FLOAT_UNALIGNED, i);
      }
    } else {
      MemorySegment.copy(source, JAVA_DOUBLE_UNALIGNED, 0, line, 0, count);
    }
    Arrays.fill(line, count, line.length, 0);
  }

  private void write(MemorySegment target) {
    int count = numbers(target);
    if (single) {
      for (int i = 0; i < count; i++) {
        target.setAtIndex(JAVA_FLOAT_UNALIGNED, i, (float) line[i]);
      }
    } else {
      MemorySegment.copy(line, 0, target, JAVA_DOUBLE_UNALIGNED, 0, count);
    }
  }

  private int numbers(MemorySegment segment) {
    return (int) (segment.byteSize() / (single ? Float.BYTES : Double.BYTES));
  }

  /** A plan's tables cost more than a transform, and threads may share it. */
  private static synchronized DoubleFFT_1D plan(int length) {
    SoftReference<DoubleFFT_1D> kept = PLANS.get(length);
    DoubleFFT_1D plan = kept == null ? null : kept.get();
    if (plan == null) {
      plan = new DoubleFFT_1D(length);
    }
    PLANS.putLast(length, new SoftReference<>(plan));
    if (PLANS.size() > KEPT_PLANS) {
      PLANS.pollFirstEntry();
    }
    return plan;
  }
}
