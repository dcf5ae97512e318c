package dev.kiln.processor;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.kiln.annotations.Kernel;
import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.diagnostics.Rejection;
import dev.kiln.processor.diagnostics.Reporter;
import dev.kiln.processor.frontend.FrontEnd;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.parallel.ParallelLoop;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaFileObject;

/**
 * A run of javac on one class, whose kernels are expanded. What expansion rejects is only noted.
 */
final class Expanded extends AbstractProcessor {
  record Message(int line, String code, String text) {}

  record Versions(KernelDef kernel, List<Program> programs) {}

  /** The runtime is built after the processor. */
  private static final JavaFileObject VIEW =
      JavaFileObjects.forSourceString(
          "dev.kiln.FloatView",
          """
          package dev.kiln;
          public interface FloatView {
            float get(int i); float get(int i, int j); void set(int i, float v);
            void set(int i, int j, float v); int size(int axis);
          }
          """);

  final Map<String, Versions> kernels = new LinkedHashMap<>();
  final List<Message> messages = new ArrayList<>();
  private Class<?> compiled;

  private Expanded() {}

  static Expanded of(String name, String source) {
    Expanded build = new Expanded();
    Compilation result =
        Compiler.javac()
            .withProcessors(build)
            .compile(JavaFileObjects.forSourceString(name, source), VIEW);
    if (!result.errors().isEmpty()) {
      throw new AssertionError(result.errors().toString());
    }
    build.compiled = load(result, name);
    return build;
  }

  static Expanded of(Path file) throws IOException {
    return of(file.getFileName().toString().replace(".java", ""), Files.readString(file));
  }

  /** The class {@code Demo}, whose members start on line 2. */
  static Expanded ofMembers(String members) {
    return of("Demo", "import dev.kiln.annotations.*; class Demo {\n" + members + "\n}");
  }

  static List<Path> files(String folder) throws Exception {
    try (Stream<Path> paths = Files.list(Path.of(Expanded.class.getResource(folder).toURI()))) {
      return paths.sorted().toList();
    }
  }

  /** The last version of a kernel. */
  Program program(String kernel) {
    return kernels.get(kernel).programs().getLast();
  }

  /** The parallel loops of a program, each before those inside it. */
  static List<ParallelLoop> parallelLoops(Program program) {
    return Stmts.all(program.main().body())
        .flatMap(
            stmt ->
                stmt instanceof Stmt.Marked marked
                    ? ParallelLoop.of(marked).stream()
                    : Stream.empty())
        .toList();
  }

  Method method(String name) {
    Method method =
        Arrays.stream(compiled.getDeclaredMethods())
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow(() -> new AssertionError("no method " + name));
    method.setAccessible(true);
    return method;
  }

  private static Class<?> load(Compilation result, String main) {
    try {
      return Fixtures.classes(result, Expanded.class.getClassLoader()).loadClass(main);
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Kernel.class.getName());
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    FrontEnd frontEnd = FrontEnd.of(processingEnv).orElseThrow();
    for (ExecutableElement method :
        ElementFilter.methodsIn(round.getElementsAnnotatedWith(Kernel.class))) {
      frontEnd.kernel(method).ifPresent(kernel -> expand(kernel, frontEnd));
    }
    return false;
  }

  private void expand(KernelDef kernel, FrontEnd frontEnd) {
    Reporter reporter =
        new Reporter() {
          @Override
          public void report(Code code, Pos pos, String text) {
            messages.add(new Message(pos.line(), code.name(), text));
          }

          @Override
          public Optional<String> element(Pos pos) {
            return frontEnd.element(pos);
          }
        };
    try {
      kernels.put(
          kernel.program().main().name(), new Versions(kernel, Expansion.run(kernel, reporter)));
    } catch (Rejection rejection) {
      rejection.reportTo(reporter);
    }
  }
}
