package dev.kiln.processor.frontend;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.kiln.annotations.Kernel;
import dev.kiln.processor.Fixtures;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.ir.Verifier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** A run of javac with the front end as its processor. It also generates a class, as Kiln does. */
final class Build extends AbstractProcessor {
  private static final String GENERATED =
      "package generated; public class Late { public static final int SIZE = 3;"
          + " public static Late run() { return null; } public static int two() { return 2; } }";

  /** By class and method, such as {@code demo.Foo.k}. */
  final Map<String, KernelDef> kernels = new LinkedHashMap<>();

  final Map<String, Signature> signatures = new LinkedHashMap<>();

  /** The kernels that the front end gave up on, with or without a message. */
  final Set<String> refused = new LinkedHashSet<>();

  List<Companion> companions = List.of();
  private com.google.testing.compile.Compilation result;
  private boolean done;

  private Build() {}

  static Build of(List<JavaFileObject> sources) {
    return of(sources, System.getProperty("java.class.path"));
  }

  static Build of(List<JavaFileObject> sources, String classPath) {
    Build build = new Build();
    build.result =
        Compiler.javac()
            .withOptions("-Xmaxerrs", "9999", "-classpath", classPath)
            .withProcessors(build)
            .compile(withViews(sources));
    return build;
  }

  /** The runtime is built after the processor, so its views are declared here. */
  static List<JavaFileObject> withViews(List<JavaFileObject> sources) {
    String view =
        """
        package dev.kiln;
        public interface %s {
          %s get(int i); %2$s get(int i, int j); %2$s get(int i, int j, int k);
          void set(int i, %2$s v); void set(int i, int j, %2$s v);
          void set(int i, int j, int k, %2$s v);
          int size(int axis); int rank();
        }
        """;
    return Stream.concat(
            sources.stream(),
            Stream.of(
                JavaFileObjects.forSourceString(
                    "dev.kiln.FloatView", view.formatted("FloatView", "float")),
                JavaFileObjects.forSourceString(
                    "dev.kiln.IntView", view.formatted("IntView", "int"))))
        .toList();
  }

  /** A build of the class {@code Demo} with these members. */
  static Build ofMembers(String members) {
    return of(List.of(source("Demo", members)));
  }

  /** A class whose members start on line 2. */
  static JavaFileObject source(String name, String members) {
    return JavaFileObjects.forSourceString(
        name, "import dev.kiln.annotations.*; class " + name + " {\n" + members + "\n}");
  }

  /** The files under a folder of the test resources. */
  static List<Path> files(String folder) throws Exception {
    try (Stream<Path> paths = Files.walk(Path.of(Build.class.getResource(folder).toURI()))) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  static JavaFileObject read(Path file) {
    try {
      return JavaFileObjects.forResource(file.toUri().toURL());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Diagnostic<? extends JavaFileObject>> errors() {
    return result.errors();
  }

  List<String> messages() {
    return errors().stream().map(error -> error.getMessage(null)).toList();
  }

  /** Loads what javac made of the sources. */
  ClassLoader classes() {
    return classes(Build.class.getClassLoader());
  }

  ClassLoader classes(ClassLoader parent) {
    return Fixtures.classes(result, parent);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (done) {
      return false;
    }
    done = true;
    FrontEnd frontEnd = FrontEnd.of(processingEnv).orElseThrow();
    for (ExecutableElement method :
        ElementFilter.methodsIn(round.getElementsAnnotatedWith(Kernel.class))) {
      String name =
          processingEnv.getElementUtils().getBinaryName(Members.owner(method))
              + "."
              + method.getSimpleName();
      frontEnd
          .kernel(method)
          .ifPresentOrElse(kernel -> kernels.put(name, kernel), () -> refused.add(name));
      frontEnd.signature(method).ifPresent(signature -> signatures.put(name, signature));
    }
    companions = frontEnd.companions(round, false);
    kernels.values().forEach(kernel -> Verifier.verify(kernel.program()));
    try (Writer out = processingEnv.getFiler().createSourceFile("generated.Late").openWriter()) {
      out.write(GENERATED);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return false;
  }
}
