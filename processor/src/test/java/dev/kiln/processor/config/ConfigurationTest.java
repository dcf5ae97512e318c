package dev.kiln.processor.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.kiln.processor.config.ConfigFiles.Place;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
  @TempDir Path root;

  @Test
  void placesRunFromTheUsersFileToTheSourcesOwn() {
    assertThat(places("a/b/Foo.java"))
        .containsExactly(
            place("xdg/kiln/kiln.properties", Layer.USER),
            place("kiln.properties", Layer.PARENT),
            place("a/kiln.properties", Layer.PARENT),
            place("a/b/kiln.properties", Layer.PROJECT),
            place("a/b/Foo.kiln.properties", Layer.PROJECT));
    assertThat(places("my-script")).endsWith(place("my-script.kiln.properties", Layer.PROJECT));
    assertThat(places("")).endsWith(place("kiln.properties", Layer.PROJECT));
  }

  @Test
  void aMavenProjectStartsAtTheFolderThatHoldsSrc() {
    assertThat(places("app/src/main/java/demo/Foo.java"))
        .containsSubsequence(
            place("kiln.properties", Layer.PARENT),
            place("app/kiln.properties", Layer.PROJECT),
            place("app/src/main/java/demo/kiln.properties", Layer.PROJECT));
  }

  @Test
  void theUsersFolderIsXdgsOrElseTheSystemsOwn() {
    String xdg = root.resolve("xdg").toString();
    String appData = root.resolve("Roaming").toString();
    String home = root.toString();
    for (String system : List.of("Linux", "Windows 11")) {
      assertThat(ConfigFiles.userFolder(Map.of("XDG_CONFIG_HOME", xdg, "APPDATA", appData), system))
          .contains(Path.of(xdg));
    }
    for (String ignored : List.of("", "relative")) {
      Map<String, String> variables =
          Map.of("XDG_CONFIG_HOME", ignored, "APPDATA", appData, "HOME", home);
      assertThat(ConfigFiles.userFolder(variables, "Linux")).contains(root.resolve(".config"));
      assertThat(ConfigFiles.userFolder(variables, "Windows 11")).contains(Path.of(appData));
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
  void readsFilesAsEditorsSaveThem(String encoding, boolean mark) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = String.join(end, "threads=2", "", "# é", "define.at = C:\\users\\new\\Zoë\\");
      Configuration read =
          read(((mark ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding)));

      assertThat(read.value(Key.THREADS)).isEqualTo("2");
      assertThat(read.defines())
          .containsExactly(
              new Setting("define.at", "C:\\users\\new\\Zoë\\", Layer.PROJECT, file() + ":4"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dtype=f32",
        "\tdtype : F32  ",
        "dtype float32",
        "dtype\u00a0=\u00a0f32",
        "dtype=f64\n! a comment\ndtype=f32"
      })
  void readsEachSpellingOfALine(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8)).value(Key.DTYPE)).isEqualTo("f32");
  }

  @Test
  void aKeyAloneIsTrueAndAnEmptyValueIsEmpty() throws IOException {
    Configuration read = read("force-build\ndefine.a\ndefine.b=\ndefine.c=x=#y".getBytes(UTF_8));

    assertThat(read.value(Key.FORCE_BUILD)).isEqualTo("true");
    assertThat(read.defines()).extracting(Setting::value).containsExactly("true", "", "x=#y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          bakend=java        | There is no key 'bakend'. Did you mean 'backend'?
          forceBuild         | Did you mean 'force-build'?
          kiln.threads=2     | Did you mean 'threads'?
          --backend=java     | Did you mean 'backend'?
          defien.n=2         | Did you mean 'define.n'?
          kiln.define.n=2    | Did you mean 'define.n'?
          colour=red         | The keys are backend, threads,
          define.a-b=2       | a Java identifier, which 'a-b' is not
          backend=smid       | not 'smid'. Did you mean 'simd'?
          backend="java"     | Did you mean 'java'?
          threads=0          | threads must be a whole number from 1 up, or all, not '0'.
          threads=2 # two    | A comment takes a line of its own.
          quiet=yes          | quiet must be true or false
          task-mode=         | task-mode must be silent, verbose or dry, not ''.
          """)
  void aBadLineIsNamedWithItsCure(String line, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(("# first\n" + line).getBytes(UTF_8)))
        .withMessageStartingWith(file() + ":2: ")
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java-opts=-javaagent:a.jar",
        "processor=A",
        "class-path=a.jar",
        "backend=a.Backend",
        "kiln.opencl.library=a.so"
      })
  void noKeyCanNameCodeToRun(String line) {
    assertThatIllegalArgumentException().isThrownBy(() -> read(line.getBytes(UTF_8)));
  }

  @Test
  void anotherEncodingIsRefusedUnlessOnlyCommentsShowIt() throws IOException {
    assertThat(read("# café\nthreads=2".getBytes(ISO_8859_1)).value(Key.THREADS)).isEqualTo("2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("\ndefine.name=café".getBytes(ISO_8859_1)))
        .withMessageContaining(":2: This is not UTF-8");
  }

  @Test
  void aFolderInPlaceOfTheFileIsAnError() throws IOException {
    List<Place> places = List.of(new Place(Files.createDirectory(file()), Layer.PROJECT));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Configuration.read(places, List.of()))
        .withMessageContaining("it is not a plain file");
  }

  private Configuration read(byte[] content) throws IOException {
    Files.write(file(), content);
    return Configuration.read(List.of(new Place(file(), Layer.PROJECT)), List.of());
  }

  private Path file() {
    return root.resolve("kiln.properties");
  }

  private List<Place> places(String subject) {
    return ConfigFiles.of(root.resolve(subject), Set.of(), Map.of("XDG_CONFIG_HOME", root + "/xdg"))
        .stream()
        .filter(place -> place.file().startsWith(root))
        .toList();
  }

  private Place place(String file, Layer layer) {
    return new Place(root.resolve(file), layer);
  }
}
