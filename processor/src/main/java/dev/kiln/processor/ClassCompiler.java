package dev.kiln.processor;

import com.palantir.javapoet.JavaFile;
import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.diagnostics.Rejection;
import dev.kiln.processor.frontend.FrontEnd;
import dev.kiln.processor.frontend.PreludeSource;
import dev.kiln.processor.gradients.Differentiable;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.render.CompiledKernel;
import dev.kiln.processor.render.DeviceTarget;
import dev.kiln.processor.render.Factories;
import dev.kiln.processor.render.KernelsClass;
import dev.kiln.processor.tornado.TaskFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Compiles the kernels of one class, and writes their files. */
final class ClassCompiler {
  private final ProcessingEnvironment env;
  private final FrontEnd frontEnd;
  private final TypeElement owner;
  private final TaskFiles tasks;
  private final KernelsClass output;
  private final Set<String> reports = new HashSet<>();

  ClassCompiler(ProcessingEnvironment env, FrontEnd frontEnd, TypeElement owner) {
    this.env = env;
    this.frontEnd = frontEnd;
    this.owner = owner;
    tasks = TaskFiles.besideKernels(PreludeSource.functions());
    output = output(env, owner, sees(TaskFiles.API) ? List.of(tasks) : List.of());
  }

  /** The empty class for the kernels of {@code owner}. */
  static KernelsClass output(
      ProcessingEnvironment env, TypeElement owner, List<DeviceTarget> targets) {
    return new KernelsClass(
        SourceFiles.packageOf(owner, env),
        SourceFiles.flatName(owner) + "Kernels",
        owner.getModifiers().contains(Modifier.PUBLIC),
        targets);
  }

  void run(List<ExecutableElement> methods) {
    boolean simd = seesVectorModule();
    try {
      for (ExecutableElement method : methods) {
        compile(method, simd);
      }
      for (JavaFile file :
          Stream.concat(output.files().stream(), tasks.files().stream()).toList()) {
        SourceFiles.write(file, owner, env.getFiler());
      }
    } catch (IOException e) {
      frontEnd.report(
          Code.CANNOT_WRITE,
          frontEnd.pos(owner),
          "cannot write the kernels of %s: %s".formatted(owner.getSimpleName(), e.getMessage()));
    }
  }

  private void compile(ExecutableElement method, boolean simd) throws IOException {
    String name = method.getSimpleName().toString();
    Optional<KernelDef> kernel = frontEnd.kernel(method);
    try {
      if (kernel.isPresent()) {
        Explanation explanation = new Explanation(frontEnd);
        Pipeline pipeline =
            new Pipeline(kernel.get(), PreludeSource.functions(), explanation, simd);
        CompiledKernel compiled = pipeline.compile();
        explanation.reportSlowParts(compiled);
        explain(name, () -> explanation.text(compiled));
        output.add(compiled);
        for (int parameter : Differentiable.parameters(kernel.get())) {
          addGradient(pipeline.gradient(parameter), parameter);
        }
        return;
      }
    } catch (Rejection rejection) {
      rejection.reportTo(frontEnd);
    }
    frontEnd
        .signature(method)
        .ifPresent(
            s ->
                output.addRejected(
                    name,
                    s.kind(),
                    Factories.parameters(s.kind(), s.params(), s.marks()),
                    s.result()));
  }

  private void addGradient(CompiledKernel gradient, int index) throws IOException {
    String parameter = gradient.source().params().get(index).name();
    Explanation explanation = new Explanation(frontEnd);
    explanation.reportSlowParts(gradient);
    explain(
        gradient.source().name(),
        () -> "Gradient for " + parameter + " of:\n" + explanation.text(gradient));
    output.addGradient(gradient, parameter);
  }

  private boolean sees(String className) {
    Elements elements = env.getElementUtils();
    return elements.getTypeElement(elements.getModuleOf(owner), className) != null;
  }

  private boolean seesVectorModule() {
    boolean visible = sees("jdk.incubator.vector.FloatVector");
    if (!visible) {
      frontEnd.report(
          Code.NO_VECTOR_MODULE,
          Pos.NONE,
          "this compilation cannot see jdk.incubator.vector, so its kernels get no simd code and"
              + " run on the slower java back end; compile with --release 25 or --add-modules"
              + " jdk.incubator.vector, or in a module add 'requires static jdk.incubator.vector'");
    }
    return visible;
  }

  private void explain(String name, Supplier<String> text) throws IOException {
    String folder = env.getOptions().get(KernelProcessor.EXPLAIN_OPTION);
    if (folder != null) {
      Path file =
          Files.createDirectories(Path.of(folder))
              .resolve(SourceFiles.flatName(owner) + "." + name + ".txt");
      String overloads = reports.add(name) ? "" : Files.readString(file) + "\n";
      Files.writeString(file, overloads + text.get());
    }
  }
}
