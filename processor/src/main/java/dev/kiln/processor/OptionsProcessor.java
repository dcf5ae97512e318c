package dev.kiln.processor;

import com.google.auto.service.AutoService;
import java.util.Collections;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Keeps javac from calling Kiln's options unrecognised where no annotation starts {@link
 * KernelProcessor}, as when Maven gives a project's options to the compilation of its tests.
 */
@AutoService(Processor.class)
public final class OptionsProcessor extends AbstractProcessor {
  /** Called by the compiler. */
  public OptionsProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Collections.disjoint(getSupportedOptions(), processingEnv.getOptions().keySet())
        ? Set.of()
        : Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return KernelProcessor.options(processingEnv);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
