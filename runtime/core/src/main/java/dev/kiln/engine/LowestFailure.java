package dev.kiln.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The exception of the lowest failing place in some numbered work, whichever thread finds it. */
final class LowestFailure {
  /** Says which element it was, beside Java's own exception. */
  private static final class Element extends Exception {
    private static final long serialVersionUID = 1;

    Element(long[] index) {
      super("The kernel failed on element " + Arrays.toString(index) + ".", null, false, false);
    }
  }

  private volatile long place = Long.MAX_VALUE;
  private @Nullable RuntimeException exception;

  boolean isKnown() {
    return precedes(Long.MAX_VALUE);
  }

  /** Whether a failure before that place is known, which makes the place's own work moot. */
  boolean precedes(long other) {
    return place < other;
  }

  synchronized void record(long failed, RuntimeException thrown) {
    if (!precedes(failed)) {
      place = failed;
      exception = thrown;
    }
  }

  /** Call it once no thread is at work. */
  void throwIfAny() {
    if (exception != null) {
      throw exception;
    }
  }

  /** The same, where the places are the elements of that shape in row-major order. */
  void throwIfAny(long[] shape) {
    if (exception != null) {
      long[] index = new long[shape.length];
      long rest = place;
      for (int axis = shape.length - 1; axis >= 0; axis--) {
        index[axis] = rest % shape[axis];
        rest /= shape[axis];
      }
      exception.addSuppressed(new Element(index));
      throw exception;
    }
  }
}
