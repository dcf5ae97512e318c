package dev.kiln.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Carries the code of {@link Inline} helpers and public kernels on a generated class, for kernels
 * in other jars. The processor writes it; do not write it by hand.
 *
 * @hidden
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface StoredCode {
  /** One text, in pieces that are short enough for a class file. */
  String[] value();
}
