package dev.kiln.processor.frontend;

import dev.kiln.annotations.Kernel;
import dev.kiln.annotations.Param;
import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.ir.KernelDef;
import dev.kiln.processor.ir.KernelDef.Kind;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Var;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Checks what a {@code @Kernel} method declares outside its body, and finds its kind. */
final class KernelDeclaration {
  private static final String PAIR = "static double k(double[] x, double[] y, double theta)";
  private static final String KINDS =
      " A kernel has a for (@Parallel int i ...) loop, or takes two arrays first and returns a"
          + " primitive, or takes primitives and returns one.";

  private final Compilation compilation;
  private final Problems problems;
  private final ExecutableElement method;
  private final List<? extends VariableElement> params;

  KernelDeclaration(Compilation compilation, Problems problems, ExecutableElement method) {
    this.compilation = compilation;
    this.problems = problems;
    this.method = method;
    this.params = method.getParameters();
  }

  /** Empty if no generated method could have this signature. */
  Optional<Signature> check() {
    if (!Members.isStatic(method)) {
      reject(Code.NOT_STATIC, method, "A kernel must be static. Add 'static' to this method.");
    }
    if (SourceMethod.of(compilation, problems, method).isEmpty()) {
      reject(Code.NO_BODY, method, "A kernel is compiled from its body. Write one in Java.");
    }
    if (!method.getTypeParameters().isEmpty()) {
      reject(
          Code.GENERIC_KERNEL,
          method,
          "A kernel cannot have type parameters. Write it for one primitive type, and list the"
              + " others, as in @Kernel(types = {int.class, long.class}).");
      return Optional.empty();
    }
    if (Mirrors.namesUnknownClass(method)) {
      illFormed("its signature names an unknown class");
      return Optional.empty();
    }
    Kind kind =
        kind(
            SourceMethod.of(compilation, problems, method)
                .filter(ParallelLoops::occurIn)
                .isPresent());
    int known = problems.violations().size();
    switch (kind) {
      case PAIR -> checkPair();
      case MAP -> checkMap();
      case LOOP -> checkLoop();
    }
    return problems.violations().size() > known ? Optional.empty() : Optional.of(signature(kind));
  }

  KernelDef define(Signature signature, Program program) {
    return new KernelDef(
        signature.kind(),
        program,
        signature.marks(),
        flag("symmetric"),
        flag("strict"),
        flag("gradients"),
        signature.template(),
        signature.types());
  }

  Kind kind(boolean hasParallelLoop) {
    if (hasParallelLoop) {
      return Kind.LOOP;
    }
    return params.size() >= 2 && isArray(params.get(0)) && isArray(params.get(1))
        ? Kind.PAIR
        : Kind.MAP;
  }

  Signature signature(Kind kind) {
    if (kind != Kind.PAIR && flag("symmetric")) {
      reject(
          Code.MISPLACED_ANNOTATION,
          method,
          "Only a pair kernel can be symmetric. Remove 'symmetric = true'.");
    }
    List<Var> variables =
        params.stream()
            .map(param -> new Var(param.getSimpleName().toString(), typeOf(param).orElseThrow()))
            .toList();
    List<KernelDef.Param> marks = new ParameterMarks(compilation, problems, method).read(kind);
    Template template = Template.read(compilation, problems, method, kind);
    Optional<Prim> result = Mirrors.type(method.getReturnType()).map(Prim.class::cast);
    return new Signature(kind, variables, marks, result, template.written(), template.types());
  }

  private void checkPair() {
    if (typeOf(params.getFirst()).filter(Mirrors::isFlatArray).isEmpty()) {
      misshapen(
          method,
          "A pair kernel takes two points first, as one-dimensional arrays of one primitive type."
              + " Write it like: "
              + PAIR
              + ", or give it a for (@Parallel int i ...) loop.");
    } else if (!typeOf(params.get(1)).equals(typeOf(params.getFirst()))) {
      misshapen(
          params.get(1),
          "Both points must have the same type. Declare '%s' as %s."
              .formatted(params.get(1), params.getFirst().asType()));
    }
    params.stream().skip(2).forEach(this::checkUniform);
    checkResult();
  }

  private void checkMap() {
    List<? extends VariableElement> inputs =
        params.stream().filter(param -> !Marks.has(param, Param.class)).toList();
    params.stream().filter(param -> !inputs.contains(param)).forEach(this::checkUniform);
    if (inputs.isEmpty()) {
      misshapen(method, "This kernel has no input. Give it a parameter without @Param." + KINDS);
    } else if (method.getReturnType().getKind().isPrimitive()) {
      inputs.stream()
          .filter(input -> !input.asType().getKind().isPrimitive())
          .forEach(
              input ->
                  misshapen(
                      input,
                      ("This kernel has no @Parallel loop in its own body, so it is a map kernel,"
                              + " whose input cannot be a %s. To loop over it, mark the loop's counter @Parallel. If it is"
                              + " a table of primitives to look values up in, mark it @Param.%s")
                          .formatted(input.asType(), KINDS)));
    } else {
      checkResult();
    }
  }

  private void checkLoop() {
    for (VariableElement param : params) {
      if (typeOf(param).isEmpty()) {
        misshapen(
            param,
            ("A loop kernel cannot take a %s. Pass primitives, arrays of them with one or two"
                    + " dimensions, or views such as DoubleView.")
                .formatted(param.asType()));
      }
    }
    if (!Mirrors.isVoid(method) && !method.getReturnType().getKind().isPrimitive()) {
      misshapen(
          method,
          "A loop kernel returns a primitive or nothing, not %s. Pass an array for it to fill."
              .formatted(method.getReturnType()));
    }
  }

  private void checkUniform(VariableElement param) {
    if (typeOf(param).filter(t -> t instanceof Prim || Mirrors.isFlatArray(t)).isEmpty()) {
      misshapen(
          param,
          "This kernel cannot take a %s. Pass primitives, or one-dimensional arrays of them."
              .formatted(param.asType()));
    }
  }

  private void checkResult() {
    if (!method.getReturnType().getKind().isPrimitive()) {
      misshapen(
          method,
          ("This kernel has no @Parallel loop in its own body, so it must return a primitive, not"
                  + " %s.%s")
              .formatted(method.getReturnType(), KINDS));
    }
  }

  boolean flag(String name) {
    Object value = Marks.value(method, Kernel.class, name).orElse(false);
    if (!(value instanceof Boolean)) {
      illFormed("'" + name + "' is not a boolean constant");
    }
    return value.equals(true);
  }

  private static boolean isArray(VariableElement param) {
    return param.asType().getKind() == TypeKind.ARRAY;
  }

  private static Optional<Type> typeOf(VariableElement param) {
    return Mirrors.type(param.asType());
  }

  private void misshapen(Element at, String message) {
    reject(Code.KERNEL_SHAPE, at, message);
  }

  private void reject(Code code, Element at, String message) {
    problems.reject(code, compilation.pos(at), message);
  }

  private void illFormed(String reason) {
    problems.fault(method, compilation.pos(method), reason);
  }
}
