package dev.kiln.cli.source;

import dev.kiln.tasks.CommandFailedException;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code main} method of a compiled file, chosen and called by the rules of {@code java}. */
public final class Program {
  private final Compiled compiled;
  private final Class<?> type;
  private final Method main;

  private Program(Compiled compiled, Class<?> type, Method main) {
    this.compiled = compiled;
    this.type = type;
    this.main = main;
  }

  /**
   * Finds the first top-level class that has a {@code main} method.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Program in(Compiled compiled) {
    for (String name : compiled.declared()) {
      Class<?> type = compiled.load(name);
      Optional<Method> main = mainOf(type);
      if (main.isPresent() && !hasAddedMain(type)) {
        return new Program(compiled, type, main.get());
      }
    }
    throw new IllegalArgumentException(
        compiled.fileName()
            + " has no main method. Add 'void main()', or use its kernels with"
            + " 'kiln matrix FILE --source "
            + compiled.fileName()
            + "'.");
  }

  /** A static method in place of {@code main}, with the same choice of parameters. */
  public static Program of(Compiled compiled, Method entry) {
    return new Program(compiled, entry.getDeclaringClass(), entry);
  }

  private static boolean hasAddedMain(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .anyMatch(field -> field.getName().equals(SourceFile.ADDED_MAIN));
  }

  private static Optional<Method> mainOf(Class<?> type) {
    List<Method> methods = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      methods.addAll(List.of(owner.getDeclaredMethods()));
    }
    // These add an interface's default methods.
    methods.addAll(List.of(type.getMethods()));
    return methods.stream()
        .filter(m -> m.getName().equals("main") && m.getReturnType() == void.class)
        .filter(m -> !Modifier.isPrivate(m.getModifiers()))
        .filter(
            m ->
                m.getParameterCount() == 0
                    || (m.getParameterCount() == 1 && m.getParameterTypes()[0] == String[].class))
        .sorted(Comparator.comparingInt(Method::getParameterCount).reversed())
        .findFirst();
  }

  /**
   * Calls {@code main} on this thread, and returns the exit code: 0, 1, or that of a command that
   * failed. An exception that ends it is printed to {@code err}, with those lines of its trace that
   * are in the user's files and the name of any kernel that threw.
   */
  public int run(List<String> arguments, PrintStream err) {
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    thread.setContextClassLoader(compiled.loader());
    try {
      Object[] parameters =
          main.getParameterCount() == 0
              ? new Object[0]
              : new Object[] {arguments.toArray(String[]::new)};
      main.setAccessible(true);
      main.invoke(receiver(), parameters);
      return 0;
    } catch (InvocationTargetException e) {
      compiled.report(e.getCause(), err);
      return exitCode(e);
    } catch (Error e) {
      // A static initializer's failure is not wrapped.
      compiled.report(e, err);
      return exitCode(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "Cannot run %s: its main is not static, so %s needs a constructor without parameters."
              .formatted(compiled.fileName(), type.getName()),
          e);
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  private static int exitCode(Throwable wrapper) {
    return wrapper.getCause() instanceof CommandFailedException command ? command.exitCode() : 1;
  }

  private @Nullable Object receiver() throws ReflectiveOperationException {
    if (Modifier.isStatic(main.getModifiers())) {
      return null;
    }
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }
}
