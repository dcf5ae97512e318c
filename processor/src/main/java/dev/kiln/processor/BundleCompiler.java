package dev.kiln.processor;

import com.palantir.javapoet.JavaFile;
import dev.kiln.annotations.Kernel;
import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.diagnostics.Rejection;
import dev.kiln.processor.diagnostics.Reporter;
import dev.kiln.processor.frontend.FrontEnd;
import dev.kiln.processor.frontend.PreludeSource;
import dev.kiln.processor.gradients.Differentiable;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.render.CompiledKernel;
import dev.kiln.processor.render.KernelsClass;
import dev.kiln.processor.tornado.TaskFiles;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Writes the task classes of kernels that are compiled already, from their stored IR. That is how
 * Kiln's {@code tornado} module gets those of the core and the toolbox, whose jars know nothing of
 * TornadoVM.
 */
record BundleCompiler(ProcessingEnvironment env, FrontEnd frontEnd, PackageElement target) {
  /** On the target, it lists the packages whose kernels are wanted. */
  static final String ANNOTATION = "dev.kiln.tornado.tasks.TasksOf";

  /** Whatever there was to say about these kernels was said when they were compiled. */
  private static final Reporter SILENT = (_, _, _) -> {};

  void run() {
    try {
      for (TypeElement owner : packages().flatMap(BundleCompiler::classes).toList()) {
        for (JavaFile file : tasks(owner)) {
          SourceFiles.write(file, owner, env.getFiler());
        }
      }
    } catch (Rejection rejection) {
      rejection.reportTo(frontEnd);
    } catch (IOException e) {
      frontEnd.report(
          Code.CANNOT_WRITE, frontEnd.pos(target), "cannot write a task class: " + e.getMessage());
    }
  }

  /** The rest is generated too, and dropped: tasks are found by the names of its classes. */
  private List<JavaFile> tasks(TypeElement owner) {
    TaskFiles tasks =
        TaskFiles.inPackage(target.getQualifiedName().toString(), PreludeSource.functions());
    KernelsClass rest = ClassCompiler.output(env, owner, List.of(tasks));
    for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
      if (method.getAnnotation(Kernel.class) != null) {
        KernelDef stored = frontEnd.storedKernel(method, frontEnd.pos(target));
        Pipeline pipeline = new Pipeline(stored, PreludeSource.functions(), SILENT, false);
        CompiledKernel kernel = pipeline.compile();
        rest.add(kernel);
        for (int index : Differentiable.parameters(stored)) {
          rest.addGradient(pipeline.gradient(index), kernel.source().params().get(index).name());
        }
      }
    }
    return tasks.files();
  }

  private Stream<PackageElement> packages() {
    return target.getAnnotationMirrors().stream()
        .filter(mirror -> mirror.getAnnotationType().toString().equals(ANNOTATION))
        .flatMap(mirror -> mirror.getElementValues().values().stream())
        .flatMap(value -> ((List<?>) value.getValue()).stream())
        .map(name -> (String) ((AnnotationValue) name).getValue())
        .flatMap(name -> env.getElementUtils().getAllPackageElements(name).stream());
  }

  private static Stream<TypeElement> classes(Element outer) {
    return ElementFilter.typesIn(outer.getEnclosedElements()).stream()
        .flatMap(type -> Stream.concat(Stream.of(type), classes(type)));
  }
}
