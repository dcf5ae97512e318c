package dev.kiln.processor.prelude;

import java.util.List;

/**
 * The index of the prelude. A public method of a listed class replaces the JDK method with the same
 * name and parameter types.
 *
 * <p>In vector code a branch costs both of its sides, so the methods are straight lines of one lane
 * width. A method whose name starts with {@code rare} is not inlined: it is called lane by lane,
 * only where needed, and must not throw.
 *
 * <p>Each polynomial names its fit in {@code src/test/python/fit_prelude.py}, a Remez exchange in
 * 60-digit arithmetic that prints the coefficients. A constant ending in {@code _LOW} is what
 * rounding took from its namesake.
 */
public final class Prelude {
  /** Every class whose source the processor lowers. */
  public static final List<Class<?>> CLASSES =
      List.of(
          FloatMaths.class,
          DoubleMaths.class,
          ExactMaths.class,
          FloatExp.class,
          DoubleExp.class,
          FloatLog.class,
          DoubleLog.class,
          FloatPow.class,
          DoublePow.class,
          FloatRoots.class,
          DoubleRoots.class,
          FloatTrig.class,
          DoubleTrig.class,
          HugeAngles.class,
          FloatArc.class,
          DoubleArc.class,
          VectorForms.class,
          DeviceIntegers.class,
          DeviceBits.class,
          DeviceFloats.class,
          SoftFloat.class,
          SoftDouble.class);

  private Prelude() {}
}
