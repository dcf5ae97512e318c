package dev.kiln.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method that is run during the build when a kernel calls it, with arguments that
 * must be constant. Its result, a primitive or an array, is embedded in the kernel. It may loop,
 * recurse and make arrays, and can do no I/O.
 *
 * <p>It runs in the types that it is written in, as does the code that computes its arguments, and
 * a {@code float} version of the kernel rounds the result. {@code Math.sin} and the other functions
 * whose last bits Java leaves open are {@code StrictMath}'s, so every build on every machine embeds
 * the same values. In a {@code strict} kernel they are those of the JVM that runs the build, which
 * is what plain Java gives on that machine; call {@code StrictMath} to have both.
 *
 * <p>The calls of one kernel may take 50 million steps, go 2,000 calls deep and make 64 MiB of
 * arrays, and each may return 65,536 elements. The method may neither write to nor return an array
 * that it is given, and the kernel cannot write to the result. A call that depends on a {@link
 * Const} parameter is an ordinary call in the version for unlisted values.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Comptime {}
