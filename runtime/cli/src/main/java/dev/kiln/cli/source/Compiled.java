package dev.kiln.cli.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes of a source file and its siblings, in memory. */
public final class Compiled {
  private final SourceFile source;
  private final Build build;
  private final ClassLoader loader;

  Compiled(SourceFile source, Build build, List<Path> classPath) {
    this.source = source;
    this.build = build;
    loader = new Loader(build.classes(), ClassPath.loaderWith(classPath));
  }

  /** Returns the source file's path, as the user gave it. */
  public String fileName() {
    return source.givenName();
  }

  /** Returns the binary name of every class, generated ones included. */
  public List<String> classNames() {
    return List.copyOf(build.classes().keySet());
  }

  /** Loads one of {@link #classNames()}, without running its initializers. */
  public Class<?> load(String name) {
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(name + " is not a class of " + fileName(), e);
    }
  }

  /** Returns the text of each generated source file, by the name of its class. */
  public SortedMap<String, String> generatedSources() {
    return asText(build.generatedSources());
  }

  /** Returns the processor's report on each kernel, by {@code Class.kernel}. */
  public SortedMap<String, String> reports() {
    return asText(build.reports());
  }

  /** Returns the top-level classes of the file itself, in their order. */
  public List<String> declared() {
    return build.declared();
  }

  /** Returns the loader of its classes. */
  public ClassLoader loader() {
    return loader;
  }

  /** Prints a failure of this code, with the user's own lines and the name of any kernel. */
  public void report(@Nullable Throwable failure, PrintStream err) {
    Trace.print(this, failure, err);
  }

  /** The user's file that holds a class, at any depth. */
  Optional<String> fileOf(String className) {
    return build.homes().entrySet().stream()
        .filter(home -> (className + "$").startsWith(home.getKey() + "$"))
        .map(home -> source.shownName(home.getValue()))
        .findFirst();
  }

  /**
   * The kernel whose code a class holds. That of {@code FooKernels.name} is in {@code
   * FooKernels_name}, with a suffix for an overload or a gradient.
   */
  Optional<String> kernelOf(String className) {
    return build.generatedSources().keySet().stream()
        .filter(owner -> owner.endsWith("Kernels") && className.startsWith(owner + "_"))
        .flatMap(
            owner ->
                Stream.of(load(owner).getDeclaredMethods())
                    .map(Method::getName)
                    .filter(name -> !name.contains("$"))
                    .filter(
                        name -> className.startsWith(owner + "_" + name.replaceAll("\\W", "_"))))
        .max(Comparator.comparingInt(String::length));
  }

  private static SortedMap<String, String> asText(Map<String, byte[]> files) {
    SortedMap<String, String> texts = new TreeMap<>();
    files.forEach((name, bytes) -> texts.put(name, new String(bytes, UTF_8)));
    return texts;
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> classes;

    Loader(Map<String, byte[]> classes, ClassLoader parent) {
      super(parent);
      this.classes = classes;
    }

    /** As for javac, a source file goes before an old class of that name on the class path. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] code = classes.get(name);
      if (code == null) {
        if (name.startsWith("jdk.incubator.vector.")) {
          ClassPath.loadVectorModule();
        }
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, code, 0, code.length);
      }
    }
  }
}
