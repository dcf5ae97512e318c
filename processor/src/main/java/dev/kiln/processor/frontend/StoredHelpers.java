package dev.kiln.processor.frontend;

import com.sun.source.tree.Tree;
import dev.kiln.annotations.Inline;
import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.StoredCode;
import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.diagnostics.Rejection;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.stored.StoredForm;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Reads a helper that has no source from the {@link Companion} of its class. */
record StoredHelpers(SourceMethod caller, CallGraph graph) {
  /** The marks decide, and not a companion, which an earlier build may have left behind. */
  static boolean isStored(ExecutableElement member) {
    return Marks.has(member, Inline.class)
        || isPublicKernel(member)
        || (ImplicitMembers.isBasic(member) && Marks.has(Members.owner(member), Inline.class));
  }

  static boolean isPublicKernel(ExecutableElement method) {
    return Marks.has(method, Kernel.class)
        && Stream.concat(Stream.of(method), Members.enclosing(method).stream())
            .map(Element::getModifiers)
            .allMatch(m -> m.contains(Modifier.PUBLIC) || m.contains(Modifier.PROTECTED));
  }

  /** Adds the helper to the call graph, with all that it calls. */
  Callee.Body link(Tree call, ExecutableElement target, Callee declared) {
    TypeElement owner = Members.owner(target);
    String name = Callees.name(target);
    String text =
        text(caller.compilation(), owner)
            .orElseThrow(
                () ->
                    caller.reject(
                        Code.NO_SOURCE,
                        call,
                        ("%s was built without Kiln's processor, or its jar has lost the class %s."
                                + " Build it again, with the processor on.")
                            .formatted(name, Companion.nameFor(owner))));
    // Two jars may hold different versions of one helper, so each keeps its own keys.
    String prefix = owner.getQualifiedName() + ":";
    String key = prefix + Mirrors.key(target);
    List<Function> functions;
    try {
      functions = StoredForm.read(text, prefix, caller.pos(call));
    } catch (Rejection unreadable) {
      throw caller.reject(
          Code.STORED_CODE, call, "Cannot inline " + name + ": " + unreadable.getMessage());
    }
    if (functions.stream().noneMatch(f -> f.key().equals(key) && fits(f, declared))) {
      throw caller.reject(
          Code.STORED_CODE,
          call,
          "Cannot inline %s: its stored code is from another build of its class. Rebuild its jar."
              .formatted(name));
    }
    functions.forEach(graph::link);
    return new Callee.Linked(key);
  }

  private static boolean fits(Function function, Callee declared) {
    return types(function.params()).equals(types(declared.inputs()))
        && types(function.results()).equals(types(declared.outputs()));
  }

  private static List<Type> types(List<Var> variables) {
    return variables.stream().map(Var::type).toList();
  }

  /** The stored form of a class's members, if it has a companion. */
  static Optional<String> text(Compilation compilation, TypeElement owner) {
    Elements elements = compilation.elements();
    String packageName = elements.getPackageOf(owner).getQualifiedName().toString();
    String name = (packageName.isEmpty() ? "" : packageName + ".") + Companion.nameFor(owner);
    return Optional.ofNullable(elements.getTypeElement(elements.getModuleOf(owner), name))
        .map(companion -> companion.getAnnotation(StoredCode.class))
        .map(code -> String.join("", code.value()));
  }
}
