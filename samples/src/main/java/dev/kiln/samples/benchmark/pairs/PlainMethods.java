package dev.kiln.samples.benchmark.pairs;

import static java.util.stream.Collectors.joining;

import dev.kiln.DType;
import dev.kiln.samples.benchmark.pairs.Formula.Family;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * The kernels' methods for the plain loop, compiled from their own source without Kiln: as they are
 * written, and with each {@code double} rewritten to {@code float}.
 */
public final class PlainMethods {
  /** The system property that names the folder which {@link #compile} filled. */
  public static final String FOLDER = "benchmark.plain";

  private static final Pattern KERNEL =
      Pattern.compile(
          "@Kernel[^;{]*?static double (\\w+)\\(\\s*double\\[] \\w+, double\\[] \\w+,?([^)]*)\\)");

  private PlainMethods() {}

  /** Compiles the sources of a checkout into a folder. */
  public static void compile(Path root, Path folder) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
    for (Family family : Family.values()) {
      String module = family == Family.STANDARD ? "runtime/core" : "samples";
      String file = family.source().getName().replace('.', '/') + ".java";
      String source = Files.readString(root.resolve(module, "src/main/java", file));
      for (DType dtype : List.of(DType.F32, DType.F64)) {
        String name = className(family, dtype);
        String plain =
            plain(source).replaceAll("\\b" + family.source().getSimpleName() + "\\b", name);
        Path copy = folder.resolve(name + ".java");
        arguments.add(
            Files.writeString(copy, dtype == DType.F32 ? inFloat(plain) : plain).toString());
      }
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new))
        != 0) {
      throw new IOException(messages.toString(StandardCharsets.UTF_8));
    }
  }

  /** A work's method with its arguments, on points of its type. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <P> ToDoubleBiFunction<P, P> bound(Work work) {
    Object[] arguments =
        work.formula().arguments(work.features()).stream()
            .map(value -> work.dtype() == DType.F32 ? narrowed(value) : value)
            .toArray();
    try {
      // Left open: the function loads classes from it for as long as it is in use.
      ClassLoader loader =
          new URLClassLoader(new URL[] {Path.of(System.getProperty(FOLDER)).toUri().toURL()});
      Method binder =
          Stream.of(loader.loadClass(className(work.formula().family(), work.dtype())).getMethods())
              .filter(method -> method.getName().equals(work.formula().name() + "With"))
              .findFirst()
              .orElseThrow();
      return (ToDoubleBiFunction<P, P>) Formula.call(binder, arguments);
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("The plain methods have not been compiled.", e);
    }
  }

  /**
   * Drops Kiln's annotations, and gives each kernel a lambda, which the JIT inlines in the loop.
   */
  private static String plain(String source) {
    String binders = KERNEL.matcher(source).results().map(PlainMethods::binder).collect(joining());
    String bare =
        source
            .replaceAll("(?m)^(package|import) .*|^ *@Kernel.*", "")
            .replaceFirst("(?m)^(public )?final class", "public final class");
    return bare.substring(0, bare.lastIndexOf('}')) + binders + "}\n";
  }

  private static String binder(MatchResult kernel) {
    String parameters = kernel.group(2).strip();
    String names = parameters.isEmpty() ? "" : ", " + parameters.replaceAll("double(\\[])? ", "");
    return "public static java.util.function.ToDoubleBiFunction<double[], double[]> %1$sWith(%2$s) { return (p1, p2) -> %1$s(p1, p2%3$s); }\n"
        .formatted(kernel.group(1), parameters, names);
  }

  private static String inFloat(String source) {
    return source
        .replaceAll("\\bdouble\\b", "float")
        .replaceAll("\\bDouble\\.", "Float.")
        .replaceAll("\\b\\d+\\.\\d+\\b", "$0f")
        .replaceAll("\\bMath\\.(?!abs|min|max)", "(float) Math.");
  }

  private static Object narrowed(Object value) {
    if (value instanceof double[] values) {
      float[] floats = new float[values.length];
      for (int i = 0; i < values.length; i++) {
        floats[i] = (float) values[i];
      }
      return floats;
    }
    return ((Double) value).floatValue();
  }

  private static String className(Family family, DType dtype) {
    return family.source().getSimpleName() + dtype;
  }
}
