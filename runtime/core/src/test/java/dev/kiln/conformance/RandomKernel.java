package dev.kiln.conformance;

import dev.kiln.conformance.Draft.Manner;
import java.util.function.Consumer;

/**
 * A well-typed kernel that follows from a seed, and the way to check it.
 *
 * @param needsTwin whether it is a template, which also runs on {@code F32} input
 * @param check calls the compiled kernel on input that follows from the seed too
 */
record RandomKernel(long seed, String source, boolean needsTwin, Consumer<Check> check) {
  /** The kinds of kernel, which take turns from seed to seed. */
  enum Kind {
    PAIR,
    MAP,
    LOOP,
    POINT;

    static Kind of(long seed) {
      return values()[Math.floorMod(seed, values().length)];
    }
  }

  static RandomKernel of(long seed) {
    Draft draft = new Draft(new Dice(seed));
    return switch (Kind.of(seed)) {
      case PAIR -> RandomPairKernel.write(seed, draft);
      case MAP -> RandomMapKernel.write(seed, draft);
      case POINT -> RandomPointKernel.write(seed, draft);
      case LOOP -> RandomLoopKernel.write(seed, draft);
    };
  }

  static String className(long seed) {
    return "Seed" + seed;
  }

  /** The comparisons of one compiled kernel, which count how its calls ended. */
  static final class Check {
    final Subject subject;
    int returned;
    int threw;

    Check(Subject subject) {
      this.subject = subject;
    }

    /** Takes what the back ends agreed on, and holds it to Java's answer where that is promised. */
    void compare(Manner manner, Object call, Outcome compiled, Outcome plain) {
      if (manner != Manner.RELAXED) {
        compiled.mustEqual(plain, call + ", against its method");
      } else if (compiled.thrown() != null && !isJavasOwn(compiled.thrown())) {
        throw new AssertionError(call + " crashed", compiled.thrown());
      }
      if (compiled.thrown() == null) {
        returned++;
      } else {
        threw++;
      }
    }

    private static boolean isJavasOwn(RuntimeException thrown) {
      return thrown instanceof ArithmeticException
          || thrown instanceof ArrayIndexOutOfBoundsException
          || thrown.getStackTrace()[0].getMethodName().equals("clamp");
    }
  }
}
