package dev.kiln.processor;

import dev.kiln.annotations.Define;
import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.frontend.FrontEnd;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** One {@link Define} as it is written, before any check. */
record DeclaredDefine(Element element, int index, String name, String type, String defaultValue) {
  /** The defines on a class or a method, in their order. */
  static Stream<DeclaredDefine> on(Element element) {
    List<AnnotationMirror> all =
        element.getAnnotationMirrors().stream().flatMap(DeclaredDefine::unpack).toList();
    return all.stream()
        .map(
            mirror ->
                new DeclaredDefine(
                    element,
                    all.indexOf(mirror),
                    member(mirror, "name", "").toString(),
                    member(mirror, "type", "boolean").toString(),
                    member(mirror, "defaultValue", "").toString()));
  }

  /** The class that the generated one is named after. */
  TypeElement owner() {
    return element instanceof TypeElement self
        ? self
        : (TypeElement) Objects.requireNonNull(element.getEnclosingElement());
  }

  void report(FrontEnd frontEnd, Code code, String message) {
    frontEnd.report(code, frontEnd.pos(element, Define.class.getSimpleName(), index), message);
  }

  private static Stream<AnnotationMirror> unpack(AnnotationMirror mirror) {
    String type = mirror.getAnnotationType().toString();
    if (type.equals(Define.List.class.getCanonicalName())
        && member(mirror, "value", List.of()) instanceof List<?> values) {
      return values.stream()
          .map(value -> ((AnnotationValue) value).getValue())
          .filter(AnnotationMirror.class::isInstance)
          .map(AnnotationMirror.class::cast);
    }
    return type.equals(Define.class.getName()) ? Stream.of(mirror) : Stream.empty();
  }

  private static Object member(AnnotationMirror mirror, String name, Object fallback) {
    return mirror.getElementValues().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
        .map(entry -> entry.getValue().getValue())
        .findFirst()
        .orElse(fallback);
  }
}
