package dev.kiln.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Interpreter;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmts;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the walk-throughs of docs/architecture.md to the code. */
class ArchitecturePageTest {
  private static final Path ROOT = Path.of(System.getProperty("kiln.root"));

  @Test
  void everyClassAndMethodThatTheyNameExists() throws IOException {
    List<Path> sources;
    try (Stream<Path> compiler = Files.walk(ROOT.resolve("processor/src"));
        Stream<Path> core = Files.walk(ROOT.resolve("runtime/core/src"));
        Stream<Path> command = Files.walk(ROOT.resolve("runtime/cli/src"))) {
      sources = Stream.of(compiler, core, command).flatMap(files -> files).toList();
    }

    assertThat(find("`(?!Math[.`])([A-Z][a-z]\\w*)(?:\\.(\\w+))?`"))
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(sources.stream().filter(file -> file.endsWith(name.group(1) + ".java")))
                    .as(name.group())
                    .anySatisfy(
                        file ->
                            assertThat(file)
                                .content()
                                .contains(name.group(2) == null ? "" : " " + name.group(2) + "(")));
  }

  @Test
  void thePassTurnsADoublingIntoAnAddition(@TempDir Path folder) throws Exception {
    Path source = folder.resolve("DoubleByAdding.java");
    Files.writeString(source, find("(?ms)^```java\\n(.*?)^```").getFirst().group(1));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", folder.toString(), source.toString()))
        .isZero();
    Program before =
        Expanded.ofMembers("@Kernel static double k(double v) { return v * 2 + v * 3; }")
            .program("k");

    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Program after =
          (Program)
              loader
                  .loadClass("dev.kiln.processor.passes.DoubleByAdding")
                  .getMethod("run", Program.class)
                  .invoke(null, before);

      assertThat(Stmts.nodes(after.main().body()).filter(e -> Exprs.is(e, Op.MUL))).hasSize(1);
      assertThat(Interpreter.call(after, List.of(7.0))).isEqualTo(35.0);
    }
  }

  private static List<MatchResult> find(String pattern) throws IOException {
    String page = Files.readString(ROOT.resolve("docs/architecture.md"));
    return Pattern.compile(pattern)
        .matcher(page.substring(page.indexOf("## Adding to it")))
        .results()
        .toList();
  }
}
