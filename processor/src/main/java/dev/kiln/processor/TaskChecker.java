package dev.kiln.processor;

import dev.kiln.annotations.Task;
import dev.kiln.processor.config.ProcessorOptions;
import dev.kiln.processor.diagnostics.Code;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Rejects the {@link Task} methods that the command could not call. */
record TaskChecker(ProcessingEnvironment env) {
  void check(RoundEnvironment round) {
    String commands =
        Objects.requireNonNullElse(env.getOptions().get(ProcessorOptions.COMMANDS), "");
    Set<List<String>> seen = new HashSet<>();
    for (ExecutableElement task :
        ElementFilter.methodsIn(round.getElementsAnnotatedWith(Task.class))) {
      String name = task.getSimpleName().toString();
      TypeElement owner = (TypeElement) Objects.requireNonNull(task.getEnclosingElement());
      if (!task.getModifiers().contains(Modifier.STATIC)
          || task.getReturnType().getKind() != TypeKind.VOID
          || !takesArgumentsOrNothing(task)) {
        report(
            Code.TASK_SIGNATURE,
            task,
            "Declare this task as 'static void %s()' or 'static void %<s(String... args)'."
                .formatted(name));
      } else if (owner.getNestingKind() != NestingKind.TOP_LEVEL) {
        report(Code.TASK_SIGNATURE, task, "Move this task out of its nested class.");
      } else if (List.of(commands.split(",", -1)).contains(name)) {
        report(
            Code.TASK_NAME,
            task,
            "'kiln %s' is a built-in command. Give the task another name.".formatted(name));
      } else if (!seen.add(List.of(commands.isEmpty() ? owner.toString() : "", name))) {
        // Another build may hold the task files of several projects; the command's holds one.
        report(Code.TASK_NAME, task, "There is a task '%s' already. Rename one.".formatted(name));
      }
    }
  }

  private boolean takesArgumentsOrNothing(ExecutableElement task) {
    TypeMirror strings =
        env.getTypeUtils()
            .getArrayType(env.getElementUtils().getTypeElement("java.lang.String").asType());
    return task.getParameters().size() <= 1
        && task.getParameters().stream()
            .allMatch(parameter -> env.getTypeUtils().isSameType(parameter.asType(), strings));
  }

  private void report(Code code, ExecutableElement task, String message) {
    env.getMessager().printMessage(code.kind(), code.label(message), task);
  }
}
