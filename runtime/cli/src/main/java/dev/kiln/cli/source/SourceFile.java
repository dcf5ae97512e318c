package dev.kiln.cli.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.kiln.processor.config.ConfigFiles;
import dev.kiln.processor.config.Configuration;
import dev.kiln.processor.config.Layer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** A user's source file, which may have any name and may start with a {@code #!} line. */
public final class SourceFile extends SimpleJavaFileObject {
  /** The field that marks a class whose {@code main} is not the user's. */
  static final String ADDED_MAIN = "kiln$addedMain";

  private final Path given;
  private final Path path;
  private @Nullable String text;
  private String defines = "";
  private String ending = "";

  private SourceFile(Path given, Path path) {
    super(nominalLocation(path), Kind.SOURCE);
    this.given = given;
    this.path = path;
  }

  /** Returns whether a path is a readable file that starts with {@code #!}. */
  public static boolean hasShebang(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return in.read() == '#' && in.read() == '!';
    } catch (IOException e) {
      return false;
    }
  }

  /** Reads the file that the user named. Through a link, it is the file at the far end. */
  static SourceFile read(Path given) {
    Path path;
    try {
      path = given.toRealPath();
    } catch (IOException _) {
      // A pipe has no real path, and reading tells what is wrong with anything else.
      path = given.toAbsolutePath();
    }
    SourceFile file = new SourceFile(given, path);
    file.text = textOf(given);
    return file;
  }

  /** A file that is read only if it is needed. */
  static SourceFile sibling(Path path) {
    return new SourceFile(path, path);
  }

  /** The text, which is read once, so that the cache's key is that of what was compiled. */
  String text() {
    if (text == null) {
      text = textOf(given);
      defines = text.contains("Define") ? definesAround(path) : "";
    }
    return text;
  }

  /**
   * What the files around a sibling gave to defines when its text was read, which is before the
   * processor reads them. Those of the main file are among javac's options.
   */
  String defines() {
    var _ = text();
    return defines;
  }

  private static String definesAround(Path source) {
    StringBuilder all = new StringBuilder();
    for (ConfigFiles.Place place : ConfigFiles.of(source, Set.of(Layer.USER), Map.of())) {
      try {
        Configuration.read(List.of(place), List.of()).defines().forEach(all::append);
      } catch (IllegalArgumentException e) {
        // The processor reports it, unless the layer is skipped.
        all.append(e.getMessage());
      }
    }
    return all.toString();
  }

  /**
   * javac wants a {@code main} in a compact source file, though one of tasks or kernels has no use
   * for it. Returns false if it has been added before.
   */
  boolean addMain() {
    boolean isNew = ending.isEmpty();
    ending = "\nstatic boolean " + ADDED_MAIN + "; void main() {}";
    return isNew;
  }

  /** Whether a position is in what {@link #addMain} added. */
  boolean isAdded(long position) {
    return !ending.isEmpty() && position > text().length();
  }

  boolean wasRead() {
    return text != null;
  }

  Path path() {
    return path;
  }

  /** Whether it can have siblings, as a pipe cannot. */
  boolean hasFolder() {
    return Files.isRegularFile(path);
  }

  Path folder() {
    return Objects.requireNonNull(path.getParent());
  }

  /** Where the source of another class of its package would be. */
  Path fileOf(String simpleName) {
    return path.resolveSibling(simpleName + ".java");
  }

  String className() {
    return className(path);
  }

  String givenName() {
    return given.toString();
  }

  /** The name for this file or another: in the form that the user gave, where that leads to it. */
  String shownName(String realName) {
    if (realName.equals(getName())) {
      return givenName();
    }
    try {
      Path real = Path.of(realName);
      Path near = given.resolveSibling(folder().relativize(real)).normalize();
      return Files.isSameFile(near, real) ? near.toString() : realName;
    } catch (IOException | IllegalArgumentException _) {
      return realName;
    }
  }

  private static String textOf(Path path) {
    try {
      byte[] bytes = Files.readAllBytes(path);
      requireUnicode(bytes);
      String text = decode(bytes);
      // A comment of the same length keeps every line and column.
      return text.startsWith("#!") ? "//" + text.substring(2) : text;
    } catch (IOException e) {
      String reason =
          switch (e) {
            case NoSuchFileException _ -> "there is no such file";
            case AccessDeniedException _ -> "permission denied";
            default -> Files.isDirectory(path) ? "it is a folder" : String.valueOf(e.getMessage());
          };
      throw new UncheckedIOException("Cannot read " + path + ": " + reason + ".", e);
    }
  }

  /** Text in another encoding would compile, with the wrong characters in its strings. */
  private static void requireUnicode(byte[] bytes) throws IOException {
    Charset charset = charsetOf(bytes);
    CharBuffer good = CharBuffer.allocate(bytes.length);
    if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), good, true).isError()) {
      long line = (good.flip() + "?").lines().count();
      throw new IOException("line %d is not %s. Save the file as UTF-8".formatted(line, charset));
    }
  }

  /** Windows PowerShell's {@code >} writes UTF-16, with a byte-order mark. */
  private static Charset charsetOf(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    return mark == 0xfeff || mark == 0xfffe ? UTF_16 : UTF_8;
  }

  /** Returns a source file's text without any byte-order mark, which javac rejects. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charsetOf(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Where javac believes the file to be: it names a compact source file's class after this. */
  private static URI nominalLocation(Path path) {
    return path.resolveSibling(className(path) + ".java").toUri();
  }

  /** {@code Foo} for {@code Foo.java}, and {@code MyScript} for {@code my-script}. */
  static String className(Path path) {
    String file = String.valueOf(path.getFileName());
    String stem = file.replaceFirst("\\.java$", "");
    if (!stem.equals(file) && SourceVersion.isIdentifier(stem) && !SourceVersion.isKeyword(stem)) {
      return stem;
    }
    StringBuilder name = new StringBuilder();
    for (String word : stem.split("[^\\p{L}\\p{Nd}]+", -1)) {
      if (!word.isEmpty()) {
        name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
      }
    }
    return SourceVersion.isName(name) ? name.toString() : "Script" + name;
  }

  @Override
  public String getName() {
    return path.toString();
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
    try {
      return text() + ending;
    } catch (UncheckedIOException e) {
      // javac reports this kind as an error, and takes any other for a crash.
      throw new IOException(e.getMessage(), e);
    }
  }

  /** As under {@code java Foo.java}, a public class need not be named after its file. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return kind == Kind.SOURCE && !simpleName.endsWith("-info");
  }
}
