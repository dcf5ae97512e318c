package dev.kiln.processor.frontend;

import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.ir.Pos;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;

/** What is wrong with one kernel and its helpers. */
final class Problems {
  /** Java that a kernel may not contain. */
  record Violation(Code code, Pos pos, String message) {}

  /** Code that is not valid Java, which is for javac to report. */
  record Fault(String topLevelClass, Pos pos, String reason) {}

  private final List<Violation> violations = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private boolean misread;

  void reject(Code code, Pos pos, String message) {
    violations.add(new Violation(code, pos, message));
  }

  void fault(Element method, Pos pos, String reason) {
    faults.add(new Fault(Members.topLevel(method).getQualifiedName().toString(), pos, reason));
  }

  List<Violation> violations() {
    return violations;
  }

  /** Records an annotation that names no class. Any violation may only follow from its absence. */
  void unknownAnnotation(Element method, Pos pos, String name) {
    fault(method, pos, "@" + name + " names an unknown class");
    misread = true;
  }

  /** The violations to show. Showing any stops javac before it reports the faults. */
  List<Violation> shown() {
    return misread ? List.of() : violations;
  }

  List<Fault> faults() {
    return faults;
  }

  boolean isEmpty() {
    return violations.isEmpty() && faults.isEmpty();
  }
}
