package dev.kiln.cli;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Brings class files of Java 5 up to Java 8's format. An ahead-of-time cache leaves out the older
 * kind, which picocli's are, and loading those from their jar takes a third of a small job's time.
 */
final class StackMaps {
  private StackMaps() {}

  /** Copies the jar that a class came from, with the same code in the newer format. */
  static void copyJarOf(Class<?> member, Path copy) throws IOException {
    String location = member.getProtectionDomain().getCodeSource().getLocation().toString();
    Files.copy(Path.of(URI.create(location)), copy);
    var _ = copy.toFile().setWritable(true);
    ClassFile format =
        ClassFile.of(
            ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
            ClassFile.ClassHierarchyResolverOption.of(
                ClassHierarchyResolver.ofResourceParsing(member.getClassLoader()).cached()));
    ClassTransform upgrade =
        ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)
            .andThen(
                (type, part) ->
                    type.with(
                        part instanceof ClassFileVersion
                            ? ClassFileVersion.of(ClassFile.JAVA_8_VERSION, 0)
                            : part));
    try (FileSystem jar = FileSystems.newFileSystem(copy);
        Stream<Path> entries = Files.walk(jar.getPath(member.getPackageName().replace('.', '/')))) {
      for (Path entry : entries.filter(file -> file.toString().endsWith(".class")).toList()) {
        Files.write(entry, format.transformClass(format.parse(entry), upgrade));
      }
    }
  }
}
