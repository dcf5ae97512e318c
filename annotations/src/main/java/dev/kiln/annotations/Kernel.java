package dev.kiln.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method for compilation. For a class {@code Foo}, the processor writes {@code
 * FooKernels} with one static method per kernel. The marked method, called as plain Java, is the
 * specification of what the generated code computes.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Kernel {
  /**
   * Claims that {@code k(x, y) == k(y, x)}, which halves the work of {@code matrix(x)}. The runtime
   * checks a few pairs and throws if the claim is false beyond rounding.
   */
  boolean symmetric() default false;

  /**
   * Asks for plain Java's result bit for bit: no accumulation is fused, {@code Math} functions are
   * the JDK's own, called lane by lane, and a {@link Parallel} loop with a floating sum or product
   * runs in order.
   */
  boolean strict() default false;

  /**
   * Also compiles the derivative with respect to each {@code float} or {@code double} parameter of
   * a pair kernel, or each such {@link Param} of a map kernel. {@code kernel.gradient("theta")}
   * returns it, as another kernel.
   */
  boolean gradients() default false;

  /**
   * The element types to compile the kernel for, among {@code int}, {@code long}, {@code float} and
   * {@code double}. By default a pair or map kernel written in {@code double} is compiled for
   * {@code float} and {@code double}, and any other kernel as it is written.
   *
   * <p>Each version means the same source with the element type rewritten, in helpers too. Each
   * {@code Math} result is converted to the new type, and {@code MAX_VALUE} and its kin become the
   * new type's. A {@code long}, {@code float} or {@code double} is rewritten everywhere.
   *
   * <p>An {@code int} is rewritten only where it stands for an element: in the input arrays, in a
   * map kernel's inputs, in a pair or map kernel's result, and in every variable, parameter or cast
   * that meets one of those in an assignment, an operation or a comparison. Two kinds always stay
   * {@code int}: whatever an index, a length or a parallel loop's range is computed from, and a
   * loop counter that goes in constant steps from a constant or a length. So in {@code out[i] = a *
   * in[key[i]]}, {@code out}, {@code a} and {@code in} change, and {@code i} and {@code key} stay.
   *
   * <p>What has no meaning in a listed type is an error: 0.5 as an {@code int}, a shift of a {@code
   * float}, or a map kernel's input that is used as an index.
   */
  Class<?>[] types() default {};
}
