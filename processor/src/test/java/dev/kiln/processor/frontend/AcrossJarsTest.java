package dev.kiln.processor.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.kiln.processor.KernelProcessor;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.stored.StoredForm;
import java.io.File;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcrossJarsTest {
  private static final String ONE = "@Inline static int one(int n) { return 1; }";

  private static final String USES_SHAPES =
      """
      @Kernel static double k(double[] x, double[] y, int n) {
        var step = new lib.Shapes.Vec(n, y[0]);
        var size = new lib.Shapes.Sized(n, lib.Shapes.twice(step::plus, step));
        return lib.Shapes.blend(x, v -> v * size.v().x()) + lib.Shapes.blend(y, lib.Shapes::half)
            + lib.Shapes.half(size.n()) + size.v().y();
      }
      """;

  @TempDir static Path shapes;
  @TempDir Path folder;

  @BeforeAll
  static void buildTheLibrary() throws Exception {
    compile(shapes, Build.read(Build.files("library").getFirst()));
  }

  @Test
  void helpersRecordsAndFunctionsWorkWithoutTheirSource() throws Exception {
    assertAgrees(shapes, USES_SHAPES);
  }

  /** The folder holds the companions as the first release wrote them. Never write them again. */
  @Test
  void aJarOfTheFirstReleaseIsStillRead() throws Exception {
    List<JavaFileObject> jar =
        Stream.concat(Build.files("library").stream(), Build.files("version1").stream())
            .map(Build::read)
            .toList();
    compile(folder, jar, "-proc:none");
    assertAgrees(folder, USES_SHAPES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lib.Shapes.unmarked(v) | Mark it @Inline
          new lib.Shapes.Vec(v, v).unmarked() | Mark it @Inline
          new lib.Shapes.Opaque(1).n() | Mark the record @Inline
          """)
  void whatIsNotMarkedHasNoSource(String call, String advice) {
    assertThat(use(shapes, "@Kernel static double k(double v) { return " + call + "; }").messages())
        .singleElement()
        .asString()
        .startsWith("[NO_SOURCE]")
        .contains(advice);
  }

  @Test
  void codeLongerThanAClassFilesStringIsSplit() throws Exception {
    String body = "n = n * 31 + (n >> 3);\n".repeat(1500);
    compile(
        folder,
        JavaFileObjects.forSourceString(
            "Big",
            "public class Big { @dev.kiln.annotations.Inline public static int mix(int n) {"
                + body
                + "return n; } }"));
    assertThat(Files.size(folder.resolve("Big_KilnInline.class"))).isGreaterThan(2 * 65_535);
    assertAgrees(folder, "@Kernel static int k(int n) { return Big.mix(n); }");
  }

  @Test
  void onlyKernelsThatOtherJarsCanSeeAreStoredWithoutAMark() {
    Build build =
        Build.of(
            List.of(
                JavaFileObjects.forSourceString(
                    "Open",
                    """
                    import dev.kiln.annotations.Kernel;
                    public class Open {
                      @Kernel public static int seen(int n) { return helper(n); }
                      @Kernel static int unseen(int n) { return n; }
                      private static int helper(int n) { return n; }
                      static class Hidden { @Kernel public static int inside(int n) { return n; } }
                    }
                    """)));
    assertThat(build.companions).hasSize(1);
    assertThat(StoredForm.read(build.companions.getFirst().text(), "", Pos.NONE))
        .map(Function::key)
        .containsExactly("Open.seen(int)", "Open.helper(int)");
  }

  @Test
  void storedCodeKeepsItsLinesAndPointsAtTheCall() {
    Build build = use(shapes, "@Kernel static double k(double v) { return lib.Shapes.half(v); }");
    var program = build.kernels.get("Demo.k").program();
    Pos call =
        Stmts.nodes(program.main().body())
            .filter(e -> !e.operands().isEmpty())
            .toList()
            .getLast()
            .pos();
    assertThat(program.helpers().values())
        .singleElement()
        .matches(f -> f.pos().file().equals("Shapes.java") && f.pos().id() == call.id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class Lib_KilnInline {} | [NO_SOURCE] | without Kiln's processor
          @StoredCode("kiln-ir 2 0\\n") class Lib_KilnInline {} | [STORED_CODE] | Upgrade Kiln
          @StoredCode("kiln-ir 1 0\\n( )") class Lib_KilnInline {} | [STORED_CODE] | damaged
          """)
  void unreadableCodeIsAnErrorAtTheCall(String companion, String code, String advice) {
    JavaFileObject source = Build.source("Lib", ONE + "}" + companion.replace("{}", "{"));
    compile(folder, List.of(source), "-proc:none");
    assertOneError(code, advice);
  }

  @Test
  void codeLeftByAnEarlierBuildIsRefused() {
    compile(folder, Build.source("Lib", ONE.replace("static int", "static byte")));
    compile(folder, List.of(Build.source("Lib", ONE)), "-proc:none");
    assertOneError("[STORED_CODE]", "another build");
  }

  private void assertOneError(String code, String advice) {
    assertThat(use(folder, "@Kernel static int k(int n) {\nreturn Lib.one(n); }").errors())
        .map(error -> error.getLineNumber() + " " + error.getMessage(null))
        .singleElement()
        .asString()
        .startsWith("3 " + code)
        .contains(advice);
  }

  private static void assertAgrees(Path library, String kernel) throws Exception {
    Build build = use(library, kernel);
    assertThat(build.errors()).isEmpty();
    try (URLClassLoader jar = new URLClassLoader(new URL[] {library.toUri().toURL()})) {
      PlainJava.assertAgrees(
          build.classes(jar), "Demo.k", build.kernels.get("Demo.k").program(), 50);
    }
  }

  private static Build use(Path library, String members) {
    return Build.of(
        List.of(Build.source("Demo", members)),
        library + File.pathSeparator + System.getProperty("java.class.path"));
  }

  private static void compile(Path into, JavaFileObject source) {
    compile(into, List.of(source), "-proc:full");
  }

  private static void compile(Path into, List<JavaFileObject> sources, String processing) {
    StringWriter log = new StringWriter();
    List<String> options =
        List.of("-d", into.toString(), "-s", into.toString(), "-Xlint:all", "-Werror", processing);
    JavaCompiler.CompilationTask task =
        ToolProvider.getSystemJavaCompiler().getTask(log, null, null, options, null, sources);
    task.setProcessors(List.of(new KernelProcessor()));
    assertThat(task.call()).as(log.toString()).isTrue();
  }
}
