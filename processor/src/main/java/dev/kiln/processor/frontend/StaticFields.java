package dev.kiln.processor.frontend;

import com.sun.source.tree.Tree;
import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.frontend.JavaType.Struct;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/**
 * Decides which {@code static final} fields have a value that can be computed during the build: the
 * one that Java gives them, for as long as the program runs.
 */
final class StaticFields {
  /**
   * What trying an initialiser showed.
   *
   * @param reads the fields that it needs, directly or not
   * @param obstacle why it cannot run during the build
   */
  private record Trial(Set<VariableElement> reads, Optional<String> obstacle) {}

  private static final String TOO_EARLY = "It needs a field that is initialised after it.";

  private final Compilation compilation;
  private final Map<VariableElement, Trial> trials = new HashMap<>();

  /** What each of the initialisers being tried has read so far, innermost first. */
  private final Deque<Set<VariableElement>> reading = new ArrayDeque<>();

  StaticFields(Compilation compilation) {
    this.compilation = compilation;
  }

  /** The initialiser of a field that {@code reader} names at {@code use}. */
  SourceMethod initialiser(VariableElement field, SourceMethod reader, Tree use) {
    SourceMethod source =
        SourceMethod.of(compilation, reader.problems(), field)
            .orElseThrow(
                () -> notConstant(field, reader, use, "It has no initialiser in this build."));
    if (field.asType().getKind() == TypeKind.ARRAY) {
      checkUnchanging(source, reader, use);
    }
    if (source.resultType().orElseThrow() instanceof Struct record
        && !record.parts("field").stream().allMatch(part -> part.type() instanceof Prim)) {
      throw reader.reject(
          Code.STATIC_STATE,
          use,
          "'%s' holds an array, whose elements can change. Make the array a field of its own."
              .formatted(source.name()));
    }
    Trial trial = trial(field);
    if (trial.obstacle().isPresent()) {
      throw notConstant(field, reader, use, trial.obstacle().get());
    }
    if (!reading.isEmpty()) {
      reading.getFirst().add(field);
      reading.getFirst().addAll(trial.reads());
    }
    return source;
  }

  private void checkUnchanging(SourceMethod field, SourceMethod reader, Tree use) {
    String problem =
        "The elements of '%s' can change, although it is final".formatted(field.name());
    if (!field.element().getModifiers().contains(Modifier.PRIVATE)
        && !new Names(field).isCompactSourceFile()) {
      throw reader.reject(
          Code.STATIC_STATE, use, problem + ". Make it private, or pass it as a parameter.");
    }
    Optional<Pos> escape = new ArrayEscapes(compilation).find(field);
    if (escape.isPresent()) {
      throw reader.reject(
          Code.STATIC_STATE,
          use,
          "%s: %s writes it or hands it on. Use a copy there, or pass it as a parameter."
              .formatted(problem, escape.get()));
    }
  }

  /** The initialiser is good Java outside a kernel, so what is wrong is reported at the use. */
  private Trial trial(VariableElement field) {
    // While it is being tried, a field that reads itself finds this entry.
    Trial known = trials.putIfAbsent(field, new Trial(Set.of(), Optional.of(TOO_EARLY)));
    if (known != null) {
      return known;
    }
    Problems problems = new Problems();
    reading.addFirst(new HashSet<>());
    new CallGraph(compilation, problems, this).add(field);
    Set<VariableElement> reads = reading.removeFirst();
    List<? extends Element> members = Members.owner(field).getEnclosedElements();
    boolean early = reads.stream().anyMatch(read -> members.indexOf(read) > members.indexOf(field));
    Optional<String> obstacle =
        Stream.concat(
                problems.violations().stream().map(found -> found.code() + " at " + found.pos()),
                problems.faults().stream().map(Problems.Fault::reason))
            .findFirst()
            .map(cause -> "Its initialiser cannot run during the build (" + cause + ").")
            .or(() -> Optional.of(TOO_EARLY).filter(_ -> early));
    Trial trial = new Trial(reads, obstacle);
    trials.put(field, trial);
    return trial;
  }

  private static Abandoned notConstant(
      VariableElement field, SourceMethod reader, Tree use, String reason) {
    return reader.reject(
        Code.NOT_CONSTANT,
        use,
        ("'%s' has no value until %s is loaded. %s Initialise it with code that a kernel may"
                + " contain, or pass it as a parameter.")
            .formatted(field.getSimpleName(), Members.owner(field).getSimpleName(), reason));
  }
}
