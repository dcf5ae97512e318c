package dev.kiln.cli;

import dev.kiln.PairKernel;
import dev.kiln.processor.config.Spelling;
import dev.kiln.spi.Parameters;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A generated method that makes a pair kernel from its parameters. */
record KernelFactory(Method method) {
  static final String CLASS_SUFFIX = "Kernels";

  static boolean isFactory(Method method) {
    return method.isAnnotationPresent(Parameters.class)
        && method.getReturnType() == PairKernel.class;
  }

  String name() {
    return method.getName();
  }

  /** The name after that of its class, as in {@code Foo.gaussian} or {@code Outer_Foo.gaussian}. */
  String qualifiedName() {
    String owner = method.getDeclaringClass().getSimpleName();
    return owner.substring(0, owner.length() - CLASS_SUFFIX.length()) + "." + name();
  }

  String signature() {
    return parameters().isEmpty() ? name() : name() + "(" + String.join(", ", parameters()) + ")";
  }

  private List<String> parameters() {
    return List.of(method.getAnnotation(Parameters.class).value());
  }

  /** Reads {@code name=value} settings into a value for each parameter, in their order. */
  Map<String, Object> arguments(List<String> settings) {
    List<String> names = parameters();
    Map<String, String> given = new LinkedHashMap<>();
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 0) {
        throw new IllegalArgumentException(
            "--param takes NAME=VALUE, not '" + setting + "'. " + takes());
      }
      String name = setting.substring(0, equals).strip();
      if (!names.contains(name)) {
        throw new IllegalArgumentException(
            "There is no parameter '%s'.%s %s"
                .formatted(name, Spelling.suggestion(name, names), takes()));
      }
      if (given.put(name, setting.substring(equals + 1)) != null) {
        throw new IllegalArgumentException("--param " + name + " is given twice.");
      }
    }
    Class<?>[] types = method.getParameterTypes();
    Map<String, Object> arguments = new LinkedHashMap<>();
    StringBuilder missing = new StringBuilder();
    for (int i = 0; i < types.length; i++) {
      String name = names.get(i);
      String text = given.get(name);
      if (text == null) {
        missing.append(" --param ").append(name).append(types[i].isArray() ? "=A,B,..." : "=VALUE");
      } else {
        arguments.put(name, Literals.parse(name, text, types[i]));
      }
    }
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException("The kernel " + name() + " needs" + missing);
    }
    return arguments;
  }

  PairKernel create(Map<String, Object> arguments) {
    try {
      method.setAccessible(true);
      return (PairKernel) method.invoke(null, arguments.values().toArray());
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException("Cannot load the kernel " + name() + ": " + e.getCause(), e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private String takes() {
    return "The kernel %s takes %s."
        .formatted(
            name(), parameters().isEmpty() ? "no parameters" : String.join(", ", parameters()));
  }
}
