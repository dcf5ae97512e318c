package dev.kiln.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Defines under plain javac, which is what Maven and Gradle call. */
class DefinesInBuildsTest extends Workspace {
  private final List<String> sources = new ArrayList<>();
  private int status;

  @Test
  void kernelsAnywhereInTheBuildReadTheProjectsDefines() throws Exception {
    file("kiln.properties", "define.degree=9\ndefine.shift=0.5\ndefine.other=1");
    source(
        "base/Options",
        """
        @Define(name = "degree", type = int.class, defaultValue = "1")
        @Define(name = "shift", type = double.class)
        @Define(name = "scale", type = long.class, defaultValue = "10")
        @Define(name = "wavy")
        @Define(name = "negate")
        public class Options {
          public static final int TWICE = 2 * OptionsDefines.degree;
          @Inline public static double moved(double v) { return v + OptionsDefines.shift; }
        }
        """);
    source(
        "app/Model",
        """
        import static base.OptionsDefines.*;
        import static base.OptionsDefines.wavy;
        import base.Options;
        public class Model {
          static class Inner {
            @Kernel static double f(double v) {
              if (wavy) v = Math.sin(v) * 7777.5;
              v = Options.moved(v) * scale + Options.TWICE;
              return negate ? -v : v * 8888.5;
            }
          }
          public static String results() {
            dev.kiln.NDArray one = dev.kiln.NDArray.scalar(1.0);
            return Inner.f(1) + " " + Model_InnerKernels.f().apply(one).getDouble();
          }
        }
        """);
    file("project/kiln.properties", "define.degree=3\ndefine.negate=false");

    assertThat(javac("-Xlint:all", "-Akiln.define.negate")).isEmpty();

    // -((1 + 0.5) * 10 + 2 * 3)
    assertThat(call("app.Model", "results")).isEqualTo("-21.0 -21.0");
    assertThat(folder.resolve("out/base/Options_KilnInline.class")).exists();
    assertThat(generatedCode()).contains("6.0").doesNotContain("7777.5", "8888.5", "wavy");
  }

  @Test
  void optionsSkipLayers() throws Exception {
    file("kiln.properties", "define.a=parent");
    source(
        "app/Model",
        """
        @Define(name = "a", type = String.class) @Define(name = "b", type = String.class)
        public class Model {
          public static String results() { return ModelDefines.a + "/" + ModelDefines.b; }
        }
        """);
    file("project/src/main/java/app/Model.kiln.properties", "define.b=own");

    assertThat(javac("-Akiln.skipParentConfig")).isEmpty();
    assertThat(call("app.Model", "results")).isEqualTo("/own");
    assertThat(javac("-Akiln.skipProjectConfig")).isEmpty();
    assertThat(call("app.Model", "results")).isEqualTo("parent/");
  }

  @Test
  void theUsersLayerIsReadOnlyWhenAsked() throws Exception {
    Files.createDirectories(folder.resolve("xdg/kiln"));
    file("xdg/kiln/kiln.properties", "define.mine=12345");
    source("app/Model", "@Define(name = \"mine\", type = int.class) class Model {}");

    for (boolean asked : List.of(false, true)) {
      List<String> command = new ArrayList<>(arguments("-Akiln.userConfig=" + asked));
      command.addFirst("-J-XX:TieredStopAtLevel=1");
      command.addFirst(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
      ProcessBuilder javac = new ProcessBuilder(command).redirectErrorStream(true);
      javac.environment().put("XDG_CONFIG_HOME", folder.resolve("xdg").toString());
      Process process = javac.start();

      assertThat(process.getInputStream()).isEmpty();
      assertThat(process.waitFor()).isZero();
      assertThat(folder.resolve("out/app/ModelDefines.java"))
          .content()
          .contains(asked ? "mine = 12345;" : "mine = 0;");
    }
  }

  @Test
  void aCompilationWithoutKilnsAnnotationsAcceptsItsOptions() throws IOException {
    source("app/ModelTest", "class ModelTest {}");

    assertThat(javac("-Werror", "-Akiln.define.degree=3")).isEmpty();
  }

  @Test
  void anUndeclaredDefineGetsAWarningWithASuggestion() throws IOException {
    Path parent = file("kiln.properties", "define.degre=2\ndefine.forOthers=1");
    source("app/Model", "@Define(name = \"degree\", type = int.class) class Model {}");

    assertThat(javac("-Akiln.define.colour=red"))
        .contains(
            "[UNKNOWN_DEFINE] "
                + parent
                + ":1: No @Define declares 'degre'. Did you mean 'degree'?",
            "-Akiln.define.colour: No @Define declares 'colour'. The defines are: degree.")
        .doesNotContain("forOthers");
    assertThat(status).isZero();
  }

  @Test
  void eachMistakeIsAnErrorOnItsLine() throws IOException {
    source(
        "app/Model",
        """
        @Define(name = "degree", type = int.class)
        @Define(name = "a-b")
        @Define(name = "c", type = char.class)
        @Define(name = "d", defaultValue = "3")
        @Define(name = "degree", type = long.class)
        @Define(name = "fast")
        class Model {
          @Kernel static double f(double v) { return v * ModelDefines.degree; }
        }
        """);
    Path project = file("project/kiln.properties", "\ndefine.degree=2.5");

    assertThat(javac("-Akiln.define.fast=ture"))
        .contains(
            ":2: error: [DEFINE_VALUE] " + project + ":2: The define 'degree' must be a whole",
            ":3: error: [DEFINE_DECLARATION] The name of a define",
            ":4: error: [DEFINE_DECLARATION] A define is a boolean",
            ":5: error: [DEFINE_DECLARATION] The default of 'd' must be true or false, not '3'.",
            ":6: error: [DEFINE_DECLARATION] 'degree' is declared already",
            ":7: error: [DEFINE_VALUE] -Akiln.define.fast: ",
            "not 'ture'. Did you mean 'true'?",
            "6 errors");
  }

  @Test
  void aBadFileFailsTheBuild() throws IOException {
    source("app/Model", "@Define(name = \"fast\") class Model {}");
    Path project = file("project/kiln.properties", "defin.fast");

    assertThat(javac())
        .contains("[CONFIGURATION] " + project + ":1: ", "'define.fast'?", "1 error");
  }

  /** Writes a class in Maven's layout, with its text from line 2 on. */
  private void source(String name, String text) throws IOException {
    Path file = folder.resolve("project/src/main/java/" + name + ".java");
    Files.createDirectories(file.getParent());
    String head =
        "package %s; import dev.kiln.annotations.*;\n".formatted(Path.of(name).getParent());
    sources.add(Files.writeString(file, head + text).toString());
  }

  private List<String> arguments(String... options) {
    String out = folder.resolve("out").toString();
    String classPath = System.getProperty("java.class.path");
    return Stream.of(
            List.of("--release", "25", "-proc:full", "-cp", classPath, "-d", out),
            List.of(options),
            sources)
        .flatMap(List::stream)
        .toList();
  }

  private String javac(String... options) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments(options).toArray(String[]::new));
    return messages.toString(UTF_8);
  }

  private Object call(String type, String method) throws Exception {
    URL[] classes = {folder.resolve("out").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      return loader.loadClass(type).getMethod(method).invoke(null);
    }
  }

  private String generatedCode() throws IOException {
    StringBuilder code = new StringBuilder();
    try (Stream<Path> files = Files.list(folder.resolve("out/app"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".java")).toList()) {
        code.append(Files.readString(file));
      }
    }
    return code.toString();
  }
}
