package dev.kiln.tornado;

import dev.kiln.device.ProgramSpec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import uk.ac.manchester.tornado.api.TaskGraph;

/** The class that the processor wrote for one version of a kernel. */
record TaskClass(Class<?> type) {
  /** The end of the name of every task class. */
  static final String SUFFIX = "_KilnTask";

  /** Where this module has the task classes of the kernels in Kiln's core and toolbox. */
  private static final String BUNDLED = "dev.kiln.tornado.tasks.";

  /** Finds it beside the kernel's other code, or else in this module. */
  static TaskClass of(ProgramSpec spec) {
    Class<?> owner = spec.owner();
    String name = owner.getName().replace('$', '_') + SUFFIX;
    // A class that the kernel's own code does not name may be left from an earlier build.
    Optional<Class<?>> found =
        spec.text().isEmpty()
            ? load(BUNDLED + name.replace('.', '_'), TaskClass.class)
            : load(spec.text(), owner);
    Class<?> type =
        found.orElseThrow(
            () ->
                new Refusal(
                    "it has no TornadoVM task class; compile it again with"
                        + " io.github.beehive-lab:tornado-api on the class path, or use opencl"));
    if (lacksVariableNames(type)) {
      throw new Refusal(
          "TornadoVM needs the names of its variables; compile it again with javac's option -g");
    }
    return new TaskClass(type);
  }

  /** Adds the task to a graph, with the arguments of its method. */
  void addTo(TaskGraph graph, String name, List<Object> arguments) {
    try {
      Method add = type.getDeclaredMethod("addTo", TaskGraph.class, String.class, Object[].class);
      add.setAccessible(true);
      add.invoke(null, graph, name, arguments.toArray());
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    } catch (InaccessibleObjectException e) {
      throw new Refusal(
          "its package is closed to TornadoVM; add 'opens %s;' to module-info.java"
              .formatted(type.getPackageName()));
    } catch (ReflectiveOperationException e) {
      throw new Refusal("its task class is from another version of Kiln; compile it again");
    }
  }

  private static Optional<Class<?>> load(String name, Class<?> beside) {
    try {
      return Optional.of(Class.forName(name, false, beside.getClassLoader()));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  /** A loader that keeps its class files to itself gets the benefit of the doubt. */
  private static boolean lacksVariableNames(Class<?> type) {
    try (InputStream in = type.getResourceAsStream(type.getSimpleName() + ".class")) {
      return in != null
          && ClassFile.of().parse(in.readAllBytes()).methods().stream()
              .flatMap(method -> method.findAttribute(Attributes.code()).stream())
              .allMatch(code -> code.findAttribute(Attributes.localVariableTable()).isEmpty());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
