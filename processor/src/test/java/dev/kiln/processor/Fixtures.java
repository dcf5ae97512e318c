package dev.kiln.processor;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Reads what a test's source file expects, and loads what javac made of it. */
public final class Fixtures {
  private Fixtures() {}

  /** An entry such as {@code 12 RACE} for each code after an {@code // error:} comment. */
  public static List<String> markedErrors(Path file) throws IOException {
    List<String> expected = new ArrayList<>();
    List<String> lines = Files.readAllLines(file);
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = lines.get(i).split("// error: ", -1);
      if (parts.length > 1) {
        for (String code : parts[1].split(" ", -1)) {
          expected.add((i + 1) + " " + code);
        }
      }
    }
    return expected;
  }

  /** A loader of the classes that a compilation wrote. */
  public static ClassLoader classes(Compilation result, ClassLoader parent) {
    return new ClassLoader(parent) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        JavaFileObject file =
            result
                .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                .orElseThrow(() -> new ClassNotFoundException(name));
        try (InputStream in = file.openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }
}
