package dev.kiln.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method in {@code Tasks.java} a task, which runs as {@code kiln NAME}. The method is
 * {@code static void}, and takes either nothing or the command line's arguments as a {@code
 * String[]} or {@code String...}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Task {
  /** What the task does, for {@code kiln help}. */
  String value();
}
