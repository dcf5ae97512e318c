package dev.kiln.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the counter of a {@code for} loop whose iterations may run at the same time. It is a
 * compile error if one iteration may touch what another writes. A variable that the loop only
 * updates with one operator, as in {@code sum += a[i]}, is a reduction, and is allowed.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.LOCAL_VARIABLE)
public @interface Parallel {}
