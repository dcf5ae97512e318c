package dev.kiln.processor.frontend;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.diagnostics.Reporter;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Program;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** Reads kernels from a compilation, and prints messages at their source. */
public final class FrontEnd implements Reporter {
  private final Compilation compilation;
  private final Messager messager;
  private final Backstop backstop = new Backstop(this);
  private final Set<List<?>> printed = new HashSet<>();

  private FrontEnd(Compilation compilation, Messager messager) {
    this.compilation = compilation;
    this.messager = messager;
  }

  /** The front end of a compilation. Empty, after one error, if the compiler shows no trees. */
  public static Optional<FrontEnd> of(ProcessingEnvironment env) {
    ProcessingEnvironment javac = unwrap(env);
    Trees trees;
    JavacTask task;
    try {
      trees = Trees.instance(javac);
      task = JavacTask.instance(javac);
    } catch (IllegalArgumentException e) {
      env.getMessager()
          .printError(
              Code.NO_TREES.label(
                  "Kiln reads method bodies through javac's tree API, which this build does not"
                      + " offer. Compile with javac instead of Eclipse's compiler, and in Gradle"
                      + " do not run Kiln as an incremental processor."));
      return Optional.empty();
    }
    Compilation compilation =
        new Compilation(
            trees, javac.getElementUtils(), javac.getTypeUtils(), Positions.withCarets(trees));
    FrontEnd frontEnd = new FrontEnd(compilation, env.getMessager());
    task.addTaskListener(frontEnd.backstop);
    return Optional.of(frontEnd);
  }

  /** IntelliJ hides javac's environment behind a proxy, and ships this method to get it back. */
  private static ProcessingEnvironment unwrap(ProcessingEnvironment env) {
    if (!Proxy.isProxyClass(env.getClass())) {
      return env;
    }
    try {
      Object unwrapped =
          Class.forName(
                  "org.jetbrains.jps.javac.APIWrappers", true, env.getClass().getClassLoader())
              .getMethod("unwrap", Class.class, Object.class)
              .invoke(null, ProcessingEnvironment.class, env);
      return unwrapped instanceof ProcessingEnvironment javac ? javac : env;
    } catch (ReflectiveOperationException e) {
      return env;
    }
  }

  /**
   * Checks and lowers a {@code @Kernel} method and all the helpers that it calls. Empty after
   * errors.
   *
   * <p>It is also empty, in silence, if the kernel or a helper is not valid Java: an error from a
   * processor would stop javac before it gave its own, better message. The build is certain to
   * fail, because {@link Code#UNRESOLVED} is reported should javac accept the code.
   */
  public Optional<KernelDef> kernel(ExecutableElement method) {
    Problems problems = new Problems();
    KernelDeclaration declaration = new KernelDeclaration(compilation, problems, method);
    Optional<Signature> declared = declaration.check();
    Stream.of("symmetric", "strict", "gradients").forEach(declaration::flag);
    CallGraph graph = new CallGraph(compilation, problems);
    graph.add(method);

    Optional<Program> program = problems.isEmpty() ? graph.program(method) : Optional.empty();
    if (problems.isEmpty()) {
      return Optional.of(declaration.define(declared.orElseThrow(), program.orElseThrow()));
    }
    report(problems);
    return Optional.empty();
  }

  /**
   * Reads a {@code @Kernel} method of a compiled class from its stored IR.
   *
   * @throws dev.kiln.processor.diagnostics.Rejection at {@code caret}, if there is none
   */
  public KernelDef storedKernel(ExecutableElement method, Pos caret) {
    return StoredKernels.read(compilation, method, caret);
  }

  /**
   * Checks and lowers what kernels in other jars may call: the round's {@code @Inline} helpers and
   * records, and its public kernels, or with {@code allKernels} the others too.
   */
  public List<Companion> companions(RoundEnvironment round, boolean allKernels) {
    return new Exports(compilation, this::report).of(round, allKernels);
  }

  private void report(Problems problems) {
    // What looks like bad Java may only follow from a construct that was rejected.
    if (problems.shown().isEmpty()) {
      problems.faults().forEach(backstop::expectError);
    }
    problems.shown().forEach(found -> report(found.code(), found.pos(), found.message()));
  }

  /**
   * What a {@code @Kernel} method declares, whatever its body holds. Empty if its parameters or its
   * result fit no kind of kernel. This prints nothing: {@link #kernel} does.
   */
  public Optional<Signature> signature(ExecutableElement method) {
    return new KernelDeclaration(compilation, new Problems(), method).check();
  }

  /**
   * Gives a root element as it is in any later round. The class of a compact source file is a new
   * one in each, and has no name to look it up by; only its tree stays.
   */
  public Supplier<Element> follow(Element root) {
    TreePath path = root instanceof TypeElement ? compilation.trees().getPath(root) : null;
    return () -> path == null ? root : compilation.trees().getElement(path);
  }

  /** Where an element is declared, or {@link Pos#NONE} if it has no source. */
  public Pos pos(Element element) {
    return compilation.pos(element);
  }

  /** Where a class or a method has one of its annotations of that simple name, counted from 0. */
  public Pos pos(Element element, String annotation, int index) {
    return compilation.pos(element, annotation, index);
  }

  /** Prints the message with its code and a caret. A repeat is dropped: for a note, on its line. */
  @Override
  public void report(Code code, Pos pos, String message) {
    Object place =
        code.kind() == Diagnostic.Kind.NOTE
            ? List.of(pos.toString(), compilation.positions().site(pos).map(Positions.Site::unit))
            : pos;
    if (!printed.add(List.of(code, place, message))) {
      return;
    }
    String text = code.label(message);
    compilation
        .positions()
        .site(pos)
        .ifPresentOrElse(
            site -> compilation.trees().printMessage(code.kind(), text, site.tree(), site.unit()),
            () -> messager.printMessage(code.kind(), text));
  }

  @Override
  public Optional<String> element(Pos pos) {
    return compilation.positions().site(pos).flatMap(site -> Syntax.element(site.tree()));
  }
}
