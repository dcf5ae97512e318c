package dev.kiln.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a constant whose value the build chooses. On a class {@code Foo}, or on one of its
 * methods, it adds a field to the generated class {@code FooDefines}, which plain code and kernels
 * both may read.
 *
 * <p>The value comes from {@code --define name=value}, {@code -Akiln.define.name=value} or {@code
 * define.name} in a {@code kiln.properties} file, and otherwise from {@link #defaultValue}.
 */
@Documented
@Repeatable(Define.List.class)
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Define {
  /** The name of the define, and of its field. */
  String name();

  /** One of {@code boolean}, {@code int}, {@code long}, {@code float}, {@code double}, String. */
  Class<?> type() default boolean.class;

  /**
   * The value as it would be written in a file. If empty, it is false, zero or the empty string.
   */
  String defaultValue() default "";

  /**
   * Holds the defines of an element that has several. The compiler writes it.
   *
   * @hidden
   */
  @Documented
  @Retention(RetentionPolicy.SOURCE)
  @Target({ElementType.TYPE, ElementType.METHOD})
  @interface List {
    /** The defines, in their order. */
    Define[] value();
  }
}
