package dev.kiln.processor.frontend;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.prelude.Prelude;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.lang.model.util.ElementFilter;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The prelude as IR, lowered from the source that the processor's jar carries. */
public final class PreludeSource {
  private static final List<String> OPTIONS = List.of("-proc:none", "--limit-modules", "java.base");

  private static @Nullable Map<String, Function> functions;

  private PreludeSource() {}

  /** Every static method of the prelude by {@link Function#key}, in a fixed order. */
  public static synchronized Map<String, Function> functions() {
    if (functions == null) {
      functions = Collections.unmodifiableMap(lower(Prelude.CLASSES));
    }
    return functions;
  }

  /** A javac of its own parses the classes and enters their members, and goes no further. */
  private static Map<String, Function> lower(List<Class<?>> classes) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> ignored = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(ignored, null, null)) {
      files.setLocation(StandardLocation.CLASS_PATH, List.of());
      List<JavaFileObject> sources = classes.stream().map(PreludeSource::source).toList();
      JavacTask task = (JavacTask) javac.getTask(null, files, ignored, OPTIONS, null, sources);
      Trees trees = Trees.instance(task);
      Compilation compilation =
          new Compilation(trees, task.getElements(), task.getTypes(), Positions.linesOnly(trees));
      Problems problems = new Problems();
      CallGraph graph = new CallGraph(compilation, problems);
      classes.stream()
          .map(type -> compilation.elements().getTypeElement(type.getName()))
          .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
          .filter(Members::isStatic)
          .forEach(graph::add);
      if (!problems.isEmpty()) {
        throw new IllegalStateException(
            "the prelude is not in the kernel language: "
                + problems.violations()
                + problems.faults());
      }
      return graph.functions();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JavaFileObject source(Class<?> type) {
    String file = type.getSimpleName() + ".java";
    try (InputStream in = type.getResourceAsStream(file)) {
      if (in == null) {
        throw new IllegalStateException("the processor's jar lacks " + file);
      }
      return SimpleJavaFileObject.forSource(
          URI.create("prelude:/" + file), new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
