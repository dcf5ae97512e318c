package dev.kiln.processor;

import java.lang.annotation.Annotation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * A round together with the sources of earlier ones, whose kernels waited for the classes of their
 * defines.
 */
record DeferredRound(RoundEnvironment current, List<Element> earlier) implements RoundEnvironment {
  @Override
  public boolean processingOver() {
    return current.processingOver();
  }

  @Override
  public boolean errorRaised() {
    return current.errorRaised();
  }

  @Override
  public Set<? extends Element> getRootElements() {
    Set<Element> roots = new LinkedHashSet<>(earlier);
    roots.addAll(current.getRootElements());
    return roots;
  }

  @Override
  public Set<? extends Element> getElementsAnnotatedWith(TypeElement annotation) {
    return marked(annotation.getQualifiedName().toString());
  }

  @Override
  public Set<? extends Element> getElementsAnnotatedWith(Class<? extends Annotation> annotation) {
    return marked(annotation.getCanonicalName());
  }

  private Set<Element> marked(String annotation) {
    Predicate<Element> isMarked =
        element ->
            element.getAnnotationMirrors().stream()
                .anyMatch(mirror -> mirror.getAnnotationType().toString().equals(annotation));
    return getRootElements().stream()
        .flatMap(DeferredRound::withMembers)
        .filter(isMarked)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Stream<Element> withMembers(Element element) {
    return element instanceof TypeElement
        ? Stream.concat(
            Stream.of(element),
            element.getEnclosedElements().stream().flatMap(DeferredRound::withMembers))
        : Stream.of(element);
  }
}
