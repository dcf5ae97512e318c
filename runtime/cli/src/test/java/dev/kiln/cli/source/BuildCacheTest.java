package dev.kiln.cli.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
  private static final BuildOptions USUAL = BuildOptions.DEFAULT;

  @TempDir Path folder;
  @TempDir Path cache;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final String usualCache = System.getProperty("kiln.cache");

  @BeforeEach
  void useAnEmptyCache() {
    System.setProperty("kiln.cache", cache.toString());
  }

  @AfterEach
  void useTheUsualCache() {
    System.clearProperty("kiln.cache");
    Stream.ofNullable(usualCache).forEach(path -> System.setProperty("kiln.cache", path));
  }

  @Test
  void aSecondRunDoesNotCompileUnlessForced() throws Exception {
    Path main = program("1");
    assertThat(value(main, USUAL)).isEqualTo("1");
    Object first = identity(onlyEntry());

    assertThat(value(folder.resolve("./Demo.java"), USUAL.withQuiet(true))).isEqualTo("1");
    assertThat(identity(onlyEntry())).isEqualTo(first);

    assertThat(value(main, USUAL.withForce(true))).isEqualTo("1");
    assertThat(identity(onlyEntry())).isNotEqualTo(first);
  }

  @Test
  void anEditCountsEvenWithTheSameSizeAndTime() throws Exception {
    write("Help.java", "class Help { static final int N = 1; }");
    assertThat(value(program("Help.N + 10"), USUAL)).isEqualTo("11");
    assertThat(value(program("Help.N + 20"), USUAL)).isEqualTo("21");

    write("Help.java", "class Help { static final int N = 2; }");
    assertThat(value(program("Help.N + 20"), USUAL)).isEqualTo("22");

    Files.delete(folder.resolve("Help.java"));
    assertThatThrownBy(() -> value(program("Help.N + 20"), USUAL))
        .hasMessageContaining("did not compile");
  }

  @Test
  void aNewSiblingThatTakesOverANameCounts() throws Exception {
    Path main = program("Math.abs(-1)");
    assertThat(value(main, USUAL)).isEqualTo("1");

    write("Math.java", "class Math { static int abs(int n) { return 7; } }");
    assertThat(value(main, USUAL)).isEqualTo("7");
  }

  @Test
  void filesThatAreNotUsedMayChange() throws Exception {
    write("Other.java", "class Other {}");
    Path main = program("1");
    value(main, USUAL);
    Object first = identity(onlyEntry());

    write("Other.java", "not Java");
    write("results.csv", "1");
    value(main, USUAL);
    assertThat(identity(onlyEntry())).isEqualTo(first);
  }

  @Test
  void compilerOptionsCount() throws Exception {
    Path main = program("R.class.getDeclaredMethods()[0].getParameters()[0].getName()");

    assertThat(value(main, USUAL)).endsWith("arg0");
    assertThat(value(main, USUAL.withCompilerOptions(List.of("-parameters")))).endsWith("width");
  }

  @Test
  void theClassPathAndItsContentsCount() throws Exception {
    Path main = program("lib.Help.N + \" \" + new lib.Help().getClass().getName()");
    Path classes = Files.createDirectory(folder.resolve("classes"));
    BuildOptions options = USUAL.withClassPath(List.of(classes));
    for (int n : new int[] {1, 100_000}) {
      Path help =
          write(
              "Help.java",
              "package lib; public class Help { public static final int N = " + n + "; }");
      ToolProvider.getSystemJavaCompiler()
          .run(null, null, null, "-proc:none", "-d", classes.toString(), help.toString());
      assertThat(value(main, options)).isEqualTo(n + " lib.Help");
    }
    assertThatThrownBy(() -> value(main, USUAL)).hasMessageContaining("did not compile");
  }

  @Test
  void aCachedBuildRepeatsItsWarningsUnderTheNameGiven() throws Exception {
    Path main = program("System.getSecurityManager()");
    SourceCompiler.compile(main, USUAL, new PrintStream(printed, true, UTF_8));
    String first = printed.toString(UTF_8);
    printed.reset();
    Path again = folder.resolve("./Demo.java");
    SourceCompiler.compile(again, USUAL, new PrintStream(printed, true, UTF_8));

    assertThat(first).startsWith(main + ":1: warning");
    assertThat(printed.toString(UTF_8)).isEqualTo(first.replace(main.toString(), again.toString()));
  }

  @Test
  void aDamagedEntryIsBuiltAgain() throws Exception {
    Path main = program("1");
    value(main, USUAL);
    byte[] whole = Files.readAllBytes(onlyEntry());
    String key = onlyEntry().getFileName().toString();
    for (int i = 0; i < whole.length; i++) {
      byte[] flipped = whole.clone();
      flipped[i] ^= 0x40;
      assertThat(BuildFormat.read(key, flipped)).isEmpty();
      assertThat(BuildFormat.read(key, Arrays.copyOf(whole, i))).isEmpty();
      assertThat(BuildFormat.read(key, new byte[i])).isEmpty();
    }
    assertThat(BuildFormat.read("another", whole)).isEmpty();

    Files.write(onlyEntry(), Arrays.copyOf(whole, whole.length / 2));
    assertThat(value(main, USUAL)).isEqualTo("1");
    assertThat(onlyEntry()).hasBinaryContent(whole);
    assertThat(printed.size()).isZero();
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOneNote() throws Exception {
    Files.writeString(cache.resolve("builds"), "in the way");

    assertThat(value(program("1"), USUAL.withQuiet(true))).isEqualTo("1");
    assertThat(printed.size()).isZero();
    assertThat(value(program("1"), USUAL)).isEqualTo("1");
    assertThat(printed.toString(UTF_8))
        .hasLineCount(1)
        .contains(cache.toString(), "XDG_CACHE_HOME");
  }

  @Test
  void theEntryUsedLongestAgoGoesFirst() throws IOException {
    BuildCache small = new BuildCache(cache, 25_000);
    small.store("a", buildOf(10_000, 0));
    small.store("b", buildOf(10_000, 0));
    Files.setLastModifiedTime(cache.resolve("a"), FileTime.fromMillis(1000));
    Files.setLastModifiedTime(cache.resolve("b"), FileTime.fromMillis(2000));
    assertThat(small.find("a")).isPresent();

    small.store("c", buildOf(10_000, 0));

    assertThat(cache.toFile().list()).containsExactlyInAnyOrder("a", "c");
  }

  @Test
  void aReaderAmongWritersAlwaysFindsOneWholeBuild() throws Exception {
    BuildCache shared = new BuildCache(cache, 1 << 24);
    shared.store("key", buildOf(100_000, 0));
    List<Callable<Object>> runs = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      int fill = i;
      runs.add(
          () -> {
            shared.store("key", buildOf(100_000, fill));
            byte[] found = shared.find("key").orElseThrow().classes().get("A");
            return assertThat(found).isEqualTo(buildOf(100_000, found[0]).classes().get("A"));
          });
    }
    try (ExecutorService threads = Executors.newFixedThreadPool(4)) {
      for (Future<Object> run : threads.invokeAll(runs)) {
        run.get();
      }
    }
    assertThat(cache.toFile().list()).containsExactly("key");
  }

  @Test
  void eachSystemHasItsOwnFolder() {
    Map<String, String> none = Map.of();
    assertThat(CacheFolder.of(none, "Linux", "/u")).hasToString("/u/.cache/kiln");
    assertThat(CacheFolder.of(none, "Mac OS X", "/u")).hasToString("/u/Library/Caches/kiln");
    assertThat(CacheFolder.of(Map.of("LOCALAPPDATA", "/l"), "Windows 11", "/u"))
        .hasToString("/l/kiln");
    assertThat(CacheFolder.of(Map.of("XDG_CACHE_HOME", "/x"), "Mac OS X", "/u"))
        .hasToString("/x/kiln");
    assertThat(CacheFolder.of(Map.of("XDG_CACHE_HOME", "x", "HOME", "/h"), "Linux", "/u"))
        .hasToString("/h/.cache/kiln");
  }

  private static Build buildOf(int bytes, int fill) {
    byte[] code = new byte[bytes];
    Arrays.fill(code, (byte) fill);
    Inputs none = new Inputs(Map.of(), Map.of());
    return new Build(none, List.of(), List.of(), Map.of(), Map.of("A", code), Map.of(), Map.of());
  }

  private Path program(String expression) throws IOException {
    return write(
        "Demo.java",
        "public class Demo { public static Object value() { return %s; } } interface R { void f(int width); }"
            .formatted(expression));
  }

  private Path write(String name, String text) throws IOException {
    return Files.setLastModifiedTime(
        Files.writeString(folder.resolve(name), text), FileTime.fromMillis(0));
  }

  private String value(Path main, BuildOptions options) throws ReflectiveOperationException {
    Compiled compiled =
        SourceCompiler.compile(main, options, new PrintStream(printed, true, UTF_8));
    return compiled.load("Demo").getMethod("value").invoke(null).toString();
  }

  private Path onlyEntry() throws IOException {
    try (Stream<Path> entries = Files.list(cache.resolve("builds"))) {
      List<Path> all = entries.toList();
      assertThat(all).hasSize(1);
      return all.getFirst();
    }
  }

  /** Storing renames a new file over the old one, which so cannot have the same identity. */
  private static Object identity(Path file) throws IOException {
    return Files.getAttribute(file, "fileKey");
  }
}
