package dev.kiln.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets kernels in other jars call this static helper, by storing its compiled form beside its
 * class. Helpers in the same compilation need no mark, and nor do public kernels.
 *
 * <p>On a record it stores the constructors and the accessors; no other class may have it. The
 * other methods of the record take marks of their own.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Inline {}
