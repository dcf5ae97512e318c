package dev.kiln.processor;

import com.google.auto.service.AutoService;
import dev.kiln.annotations.Inline;
import dev.kiln.annotations.Kernel;
import dev.kiln.processor.config.ProcessorOptions;
import dev.kiln.processor.frontend.FrontEnd;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Writes {@code FooKernels} for each class {@code Foo} with {@link Kernel} methods, and {@code
 * Foo_KilnInline} if kernels in other jars may call it. With the option {@code
 * -Akiln.explain=FOLDER} it also writes a report on each kernel there, and with {@code
 * -Akiln.storeKernels} it stores the IR of kernels that are not public too. It also writes {@code
 * FooDefines} for a class with defines, and checks tasks.
 */
@AutoService(Processor.class)
public final class KernelProcessor extends AbstractProcessor {
  static final String EXPLAIN_OPTION = "kiln.explain";
  private static final String STORE_OPTION = "kiln.storeKernels";

  private Optional<FrontEnd> frontEnd = Optional.empty();
  private final List<Supplier<Element>> deferred = new ArrayList<>();

  /** Called by the compiler. */
  public KernelProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // Generated code has annotations of its own, and -Xlint warns of any that nobody claims.
    return Set.of(
        Kernel.class.getPackageName() + ".*", "dev.kiln.spi.*", BundleCompiler.ANNOTATION);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return options(processingEnv);
  }

  /** javac knows no patterns, so each define that was given is listed by its name. */
  static Set<String> options(ProcessingEnvironment env) {
    Set<String> names = new HashSet<>(Set.of(EXPLAIN_OPTION, STORE_OPTION));
    names.addAll(new ProcessorOptions(env.getOptions()).supported());
    return names;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // Unclaimed, Kiln's own annotations would draw a warning under -Xlint:processing.
  @SuppressWarnings("DoNotClaimAnnotations")
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    new TaskChecker(processingEnv).check(round);
    List<DeclaredDefine> defines = DefinesCompiler.declaredIn(round);
    if (!defines.isEmpty()) {
      frontEnd()
          .ifPresent(
              front -> {
                new DefinesCompiler(processingEnv, front).run(defines);
                // Any kernel may read a define, if only through a helper or another class's
                // constant.
                round.getRootElements().forEach(root -> deferred.add(front.follow(root)));
              });
    } else if (deferred.isEmpty()) {
      compile(round);
    } else if (!round.errorRaised()) {
      compile(new DeferredRound(round, deferred.stream().map(Supplier::get).toList()));
      deferred.clear();
    }
    return true;
  }

  private Optional<FrontEnd> frontEnd() {
    frontEnd = frontEnd.or(() -> FrontEnd.of(processingEnv));
    return frontEnd;
  }

  private void compile(RoundEnvironment round) {
    Map<TypeElement, List<ExecutableElement>> byClass = new LinkedHashMap<>();
    for (ExecutableElement method :
        ElementFilter.methodsIn(round.getElementsAnnotatedWith(Kernel.class))) {
      byClass
          .computeIfAbsent((TypeElement) method.getEnclosingElement(), _ -> new ArrayList<>())
          .add(method);
    }
    List<PackageElement> bundles =
        processingEnv.getElementUtils().getAllTypeElements(BundleCompiler.ANNOTATION).stream()
            .flatMap(
                type -> ElementFilter.packagesIn(round.getElementsAnnotatedWith(type)).stream())
            .toList();
    boolean storesAll = processingEnv.getOptions().containsKey(STORE_OPTION);
    if (!byClass.isEmpty()
        || !bundles.isEmpty()
        || !round.getElementsAnnotatedWith(Inline.class).isEmpty()) {
      frontEnd()
          .ifPresent(
              front -> {
                byClass.forEach(
                    (owner, methods) ->
                        new ClassCompiler(processingEnv, front, owner).run(methods));
                front
                    .companions(round, storesAll)
                    .forEach(c -> CompanionFile.write(c, processingEnv, front));
                bundles.forEach(target -> new BundleCompiler(processingEnv, front, target).run());
              });
    }
  }
}
