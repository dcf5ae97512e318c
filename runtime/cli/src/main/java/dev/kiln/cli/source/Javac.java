package dev.kiln.cli.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.kiln.processor.config.ProcessorOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Runs javac and the processor in this JVM, on a file and the siblings that it needs. */
final class Javac {
  /** javac's warning about our own options, when a file has no kernel to start the processor. */
  private static final String UNUSED_OPTION = "compiler.warn.proc.unmatched.processor.options";

  private static final String NO_MAIN = "compiler.err.implicit.class.does.not.have.main.method";

  /** In javac's words, a class that is missing and has the name of a generated one. */
  private static final Pattern MISSING_GENERATED =
      Pattern.compile("(?U)symbol: +(?:variable|class) \\w+(Kernels|Defines)\\b");

  private final JavaCompiler compiler;
  private final StandardJavaFileManager standard;
  private final SourceFile main;
  private final BuildOptions options;
  private final boolean explain;
  private final Siblings siblings;
  private final Set<SourceFile> sources = new LinkedHashSet<>();
  private final List<Message> messages = new ArrayList<>();
  private final Set<String> missingSuffixes = new LinkedHashSet<>();
  private boolean addedMain;
  private @Nullable Message noMain;

  private Javac(
      JavaCompiler compiler,
      StandardJavaFileManager standard,
      SourceFile main,
      BuildOptions options,
      boolean explain) {
    this.compiler = compiler;
    this.standard = standard;
    this.main = main;
    this.options = options;
    this.explain = explain;
    siblings = new Siblings(standard, main);
    sources.add(main);
  }

  /**
   * Compiles, and leaves no file behind.
   *
   * @param explain whether to collect the processor's reports, and keep its notes in full
   * @param onFailure gets the messages if there is an error, before that is thrown
   */
  static Build build(
      SourceFile main, BuildOptions options, boolean explain, Consumer<List<Message>> onFailure) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IllegalStateException("Compiling needs a JDK, and this Java has no compiler.");
    }
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      Javac javac = new Javac(compiler, files, main, options, explain);
      Optional<Build> build;
      do {
        build = javac.attempt();
      } while (javac.addSiblings(build.isPresent()) || javac.addedMain);
      if (build.isEmpty()) {
        onFailure.accept(javac.messages.stream().distinct().toList());
        throw new IllegalArgumentException(main.givenName() + " did not compile.");
      }
      return build.get();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot compile in the temporary folder: " + e + ".", e);
    }
  }

  /**
   * The processor does not see the files that javac finds by itself. Returns whether there are any
   * that it may need, which the next attempt will name.
   */
  private boolean addSiblings(boolean succeeded) {
    List<SourceFile> found =
        siblings.all().stream().filter(file -> file.wasRead() && !sources.contains(file)).toList();
    if (succeeded && found.stream().noneMatch(file -> file.text().contains("dev.kiln"))) {
      return false;
    }
    int before = sources.size();
    sources.addAll(found);
    for (SourceFile user : List.copyOf(sources)) {
      sources.addAll(siblings.ownersOfGenerated(user));
    }
    return sources.size() > before;
  }

  private Optional<Build> attempt() throws IOException {
    messages.clear();
    missingSuffixes.clear();
    addedMain = false;
    try (Scratch scratch = new Scratch()) {
      Path classes = scratch.folder("classes");
      Path generated = scratch.folder("generated");
      Path reports = scratch.folder("reports");
      standard.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
      standard.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(generated));
      standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      JavacTask task =
          (JavacTask) compiler.getTask(null, siblings, this::note, flags(reports), null, sources);
      Declarations declarations = new Declarations();
      task.addTaskListener(declarations);
      if (!task.call()) {
        nameGenerated(Scratch.contents(generated, ".java").keySet());
        return Optional.empty();
      }
      return Optional.of(
          new Build(
              siblings.inputs(),
              List.copyOf(messages),
              declarations.of(main),
              declarations.homes,
              Scratch.contents(classes, ".class"),
              Scratch.contents(generated, ".java"),
              Scratch.contents(reports, ".txt")));
    }
  }

  private List<String> flags(Path reports) {
    List<String> flags =
        new ArrayList<>(
            List.of("--release", "25", "-proc:full", "-g", "-implicit:class", "-Xprefer:source"));
    flags.add("-cp");
    flags.add(
        ClassPath.join(
            Stream.concat(ClassPath.ofLibrary().stream(), options.classPath().stream())));
    flags.addAll(options.compilerOptions());
    flags.add("-A" + ProcessorOptions.MAIN + "=" + main.toUri());
    if (explain) {
      flags.add("-Akiln.explain=" + reports);
    }
    return flags;
  }

  private void note(Diagnostic<? extends JavaFileObject> diagnostic) {
    boolean isInMain =
        diagnostic.getSource() != null && diagnostic.getSource().toUri().equals(main.toUri());
    if (isInMain && NO_MAIN.equals(diagnostic.getCode())) {
      addedMain = main.addMain();
      String advice = "main must return void, and must not be private.";
      noMain = Message.of(diagnostic, explain).withAdvice(advice);
      messages.add(noMain);
      return;
    }
    if (isInMain && main.isAdded(diagnostic.getPosition())) {
      // The added main clashes with one that cannot run, such as int main(). That is the fault.
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR && noMain != null) {
        messages.add(noMain);
      }
      return;
    }
    Matcher missing = MISSING_GENERATED.matcher(diagnostic.getMessage(Locale.ROOT));
    if (missing.find()) {
      missingSuffixes.add(missing.group(1));
    }
    if (!UNUSED_OPTION.equals(diagnostic.getCode())) {
      messages.add(Message.of(diagnostic, explain));
    }
  }

  /** Renaming a compact source file renames its generated classes, which is easy to miss. */
  private void nameGenerated(Set<String> generated) {
    List<String> names =
        generated.stream()
            .filter(name -> missingSuffixes.stream().anyMatch(name::endsWith))
            .toList();
    if (!names.isEmpty()) {
      messages.add(
          new Message(
              "",
              ("Note: Kiln generated %s. The name is that of the class, or of the file if it"
                      + " declares none.")
                  .formatted(String.join(", ", names)),
              false));
    }
  }

  /** Collects the top-level classes of the user's files, in their order. */
  private final class Declarations implements TaskListener {
    final Map<String, String> homes = new LinkedHashMap<>();

    List<String> of(SourceFile file) {
      return homes.keySet().stream()
          .filter(type -> file.getName().equals(homes.get(type)))
          .toList();
    }

    @Override
    public void finished(TaskEvent event) {
      if (event.getKind() != TaskEvent.Kind.PARSE) {
        return;
      }
      // javac hands back its own wrapper of the file.
      URI parsed = event.getSourceFile().toUri();
      CompilationUnitTree unit = event.getCompilationUnit();
      String packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
      if (parsed.equals(main.toUri())) {
        siblings.mainIsIn(packageName);
      } else if (siblings.all().stream().noneMatch(file -> file.toUri().equals(parsed))) {
        return;
      }
      for (Tree declaration : unit.getTypeDecls()) {
        if (declaration instanceof ClassTree type) {
          String prefix = packageName.isEmpty() ? "" : packageName + ".";
          homes.put(prefix + type.getSimpleName(), event.getSourceFile().getName());
        }
      }
    }
  }
}
