package dev.kiln.cli.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/**
 * Shows javac the source files around the main one, and remembers where it looked. javac reads only
 * those that the program names, so other scripts in the folder do no harm.
 */
final class Siblings extends ForwardingJavaFileManager<JavaFileManager> {
  private static final String EXTENSION = ".java";

  /** What the processor adds to the name of a class, for the classes that it writes. */
  private static final String GENERATED = "(?:_\\w+)?(?:Kernels|Defines)\\b";

  private final SourceFile main;
  private final Map<Path, List<String>> searched = new HashMap<>();
  private final Map<Path, SourceFile> files = new TreeMap<>();
  private final Map<JavaFileObject, String> binaryNames = new HashMap<>();
  private String mainPackage = "";

  Siblings(JavaFileManager standard, SourceFile main) {
    super(standard);
    this.main = main;
  }

  /** The classes that have a source file in a folder; none if it cannot be listed. */
  static List<String> namesIn(Path folder) {
    return Stream.of(Objects.requireNonNullElse(new File(folder.toString()).list(), new String[0]))
        .filter(file -> file.endsWith(EXTENSION))
        .map(file -> file.substring(0, file.length() - EXTENSION.length()))
        .filter(SourceVersion::isIdentifier)
        .sorted()
        .toList();
  }

  /** javac parses the main file before it looks for any other. */
  void mainIsIn(String packageName) {
    mainPackage = packageName;
  }

  @Override
  public boolean hasLocation(Location location) {
    return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.SOURCE_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> found = new ArrayList<>();
    if (kinds.contains(JavaFileObject.Kind.SOURCE) && main.hasFolder()) {
      Path folder = folderOf(packageName);
      for (String name : searched.computeIfAbsent(folder, Siblings::namesIn)) {
        Path path = folder.resolve(name + EXTENSION);
        if (!path.equals(main.path())) {
          SourceFile file = files.computeIfAbsent(path, SourceFile::sibling);
          binaryNames.put(file, packageName.isEmpty() ? name : packageName + "." + name);
          found.add(file);
        }
      }
    }
    return found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    String name = binaryNames.get(file);
    return name != null ? name : super.inferBinaryName(location, file);
  }

  /** The main file's package is its own folder, whatever that is called. */
  private Path folderOf(String packageName) {
    Path folder = main.folder();
    if ((packageName + ".").startsWith(mainPackage + ".")) {
      return below(folder, packageName.substring(mainPackage.length()));
    }
    Path root = folder;
    for (String part : List.of(mainPackage.split("\\.", -1)).reversed()) {
      Path parent = root.getParent();
      if (parent == null || !part.equals(String.valueOf(root.getFileName()))) {
        return below(folder, packageName);
      }
      root = parent;
    }
    return below(root, packageName);
  }

  private static Path below(Path folder, String packageName) {
    return folder.resolve("", packageName.split("\\.", -1));
  }

  /**
   * The siblings whose generated classes {@code user} names. javac cannot find these: there is no
   * {@code FooKernels} until the processor has seen {@code Foo.java}.
   */
  List<SourceFile> ownersOfGenerated(SourceFile user) {
    return files.values().stream()
        .filter(
            file ->
                Pattern.compile("\\b" + Pattern.quote(file.className()) + GENERATED)
                    .matcher(user.text())
                    .results()
                    .anyMatch(name -> !files.containsKey(file.fileOf(name.group()))))
        .toList();
  }

  List<SourceFile> all() {
    return List.copyOf(files.values());
  }

  Inputs inputs() {
    Map<String, String> texts = new TreeMap<>();
    files.values().stream()
        .filter(SourceFile::wasRead)
        .forEach(file -> texts.put(file.getName(), Inputs.digestOf(file)));
    Map<String, String> folders = new TreeMap<>();
    searched.forEach((folder, names) -> folders.put(folder.toString(), Digest.of(names)));
    return new Inputs(texts, folders);
  }
}
