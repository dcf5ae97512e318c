package dev.kiln.processor;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.io.Writer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Names generated classes, and hands their source to the compiler. */
final class SourceFiles {
  private SourceFiles() {}

  /** What the names of the classes that are generated for a class start with: {@code Outer_Foo}. */
  static String flatName(TypeElement type) {
    String outer =
        type.getEnclosingElement() instanceof TypeElement enclosing
            ? flatName(enclosing) + "_"
            : "";
    return outer + type.getSimpleName();
  }

  /** The package of a class, and so of those that are generated for it. */
  static String packageOf(TypeElement type, ProcessingEnvironment env) {
    return env.getElementUtils().getPackageOf(type).getQualifiedName().toString();
  }

  /** Writes a class in the package of {@code owner}. */
  static void writeBeside(TypeElement owner, TypeSpec type, ProcessingEnvironment env)
      throws IOException {
    write(JavaFile.builder(packageOf(owner, env), type).build(), owner, env.getFiler());
  }

  /** In ASCII, which every source encoding reads alike. */
  static void write(JavaFile file, TypeElement origin, Filer filer) throws IOException {
    String prefix = file.packageName().isEmpty() ? "" : file.packageName() + ".";
    StringBuilder text = new StringBuilder();
    file.toString()
        .chars()
        .forEach(c -> text.append(c < 0x80 ? Character.toString(c) : "\\u%04x".formatted(c)));
    try (Writer writer =
        filer.createSourceFile(prefix + file.typeSpec().name(), origin).openWriter()) {
      writer.append(text);
    }
  }
}
