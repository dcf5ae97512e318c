package dev.kiln.samples.guard;

import dev.kiln.Backend;
import dev.kiln.DType;
import dev.kiln.DoubleView;
import dev.kiln.FloatView;
import dev.kiln.MapKernel;
import dev.kiln.NDArray;
import dev.kiln.PairKernel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Every kernel in a folder's source files, with arguments made up from their types. */
enum KernelFiles {
  SAMPLES("samples"),
  SHAPES("samples/src/test/resources/shapes");

  /** A loop's iteration may itself go over all the items, so it gets this many times fewer. */
  static final int ITEMS_PER_ITERATION = 16;

  private final String sourceFolder;

  KernelFiles(String sourceFolder) {
    this.sourceFolder = sourceFolder;
  }

  /** Compiles them into a folder. */
  void compile(Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--release",
                "25",
                "-proc:full",
                "-processor",
                "dev.kiln.processor.KernelProcessor",
                "-d",
                folder.toString()));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    sources().forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new))
        != 0) {
      throw new AssertionError(messages.toString(StandardCharsets.UTF_8));
    }
  }

  /** How many kernels their text declares. */
  long count() throws IOException {
    long count = 0;
    for (Path source : sources()) {
      count += kernelsIn(source);
    }
    return count;
  }

  List<Subject> load(Path folder) throws IOException, ClassNotFoundException {
    ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
    List<Subject> subjects = new ArrayList<>();
    for (Path source : sources()) {
      String sample = source.getFileName().toString().replace(".java", "");
      List<Method> generated = methods(loader.loadClass(sample + "Kernels"));
      for (Method written : methods(loader.loadClass(sample))) {
        generated.stream()
            .filter(method -> method.getName().equals(written.getName()))
            .forEach(
                method ->
                    subjects.addAll(subjects(sample + "." + method.getName(), written, method)));
      }
    }
    return subjects;
  }

  private static List<Subject> subjects(String name, Method written, Method generated) {
    generated.setAccessible(true);
    Stream<DType> types = Stream.of(DType.F32, DType.F64);
    if (generated.getReturnType() == PairKernel.class) {
      return types
          .map(
              dtype ->
                  Subject.pair(
                      name,
                      dtype,
                      features -> (PairKernel) call(generated, arguments(generated, features, 1)),
                      features -> features))
          .toList();
    }
    if (generated.getReturnType() == MapKernel.class) {
      MapKernel kernel = (MapKernel) call(generated, arguments(generated, 3, 1));
      int arity = written.getParameterCount() - generated.getParameterCount();
      return types.map(dtype -> Subject.map(name, dtype, kernel, arity)).toList();
    }
    int rank = takesRows(generated) ? 1 : 2;
    Subject.Calls calls =
        (items, _, _) -> {
          Object[] arguments = arguments(generated, items / ITEMS_PER_ITERATION, rank);
          return () -> call(generated, arguments);
        };
    return List.of(new Subject(name, true, 0, calls));
  }

  /** A view's type does not give its rank, so this tries views of one dimension. */
  private static boolean takesRows(Method loop) {
    try {
      Backend.named("java").run(() -> call(loop, arguments(loop, 5, 1)));
      return true;
    } catch (IllegalStateException _) {
      return false;
    }
  }

  /** Each {@code int} and each length is the size, and integer arrays hold valid indices. */
  private static Object[] arguments(Method method, int size, int rank) {
    return Stream.of(method.getParameterTypes()).map(type -> argument(type, size, rank)).toArray();
  }

  private static Object argument(Class<?> type, int size, int rank) {
    // Of three rows, a stencil computes one.
    long[] shape = rank == 1 ? new long[] {size} : new long[] {3, size};
    if (type == DoubleView.class) {
      return NDArray.uniform(1, 0, 1, DType.F64, shape).doubles();
    } else if (type == FloatView.class) {
      return NDArray.uniform(1, 0, 1, DType.F32, shape).floats();
    } else if (type == double[].class) {
      return NDArray.uniform(1, 0.5, 1, DType.F64, size).toDoubleArray();
    } else if (type == double[][].class) {
      return Stream.generate(() -> argument(double[].class, size, 1))
          .limit(3)
          .toArray(double[][]::new);
    } else if (type.isArray() && type.componentType().isPrimitive()) {
      return Array.newInstance(type.componentType(), size);
    } else if (type == int.class || type == long.class) {
      return size;
    } else if (type == float.class || type == double.class) {
      return 0.5f;
    }
    throw new AssertionError("A sample takes a " + type + ". Teach this method to make one.");
  }

  private static Object call(Method method, Object[] arguments) {
    try {
      return method.invoke(null, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(method + " failed on made-up arguments.", e);
    }
  }

  private static List<Method> methods(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(method -> !method.isSynthetic())
        .sorted(Comparator.comparing(Method::toString))
        .toList();
  }

  private static long kernelsIn(Path source) throws IOException {
    return Files.readString(source)
        .lines()
        .filter(line -> line.strip().startsWith("@Kernel"))
        .count();
  }

  private List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("kiln.root"), sourceFolder))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).sorted().toList()) {
        if (kernelsIn(file) > 0) {
          sources.add(file);
        }
      }
    }
    return sources;
  }
}
