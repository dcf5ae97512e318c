package dev.kiln.processor;

import dev.kiln.processor.analysis.VectorSupport;
import dev.kiln.processor.device.DevicePlan;
import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.diagnostics.Reporter;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Printer;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.render.CompiledKernel;
import dev.kiln.processor.render.Version;
import dev.kiln.processor.schedule.PairSchedules;
import dev.kiln.processor.schedule.RegisterTile;
import dev.kiln.processor.schedule.Schedule;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/**
 * Tells the user what became of a kernel, and what kept any part of it off the fast path. It passes
 * the kernel's messages on, and keeps the notes among them.
 */
final class Explanation implements Reporter {
  private final Reporter reporter;
  private final Set<String> slow = new LinkedHashSet<>();

  Explanation(Reporter reporter) {
    this.reporter = reporter;
  }

  @Override
  public Optional<String> element(Pos pos) {
    return reporter.element(pos);
  }

  @Override
  public void report(Code code, Pos pos, String message) {
    if (code.kind() == Diagnostic.Kind.NOTE) {
      slow.add("  " + pos + ": " + message + "\n");
    }
    reporter.report(code, pos, message);
  }

  /** Reports each of the user's operations that vector code runs one lane at a time. */
  void reportSlowParts(CompiledKernel kernel) {
    kernel.versions().forEach(version -> schedules(kernel, version).forEach(this::reportSlowParts));
  }

  private void reportSlowParts(Schedule schedule) {
    Stmts.nodes(schedule.program().main().body())
        .filter(node -> !(node instanceof Expr.Call))
        .forEach(
            node ->
                VectorSupport.obstacle(node, schedule.variation())
                    .map(what -> what + " has no vector form, and runs one lane at a time")
                    .ifPresent(message -> report(Code.LANE_BY_LANE, node.pos(), message)));
  }

  /** The text that {@code kiln explain} shows. */
  String text(CompiledKernel kernel) {
    StringBuilder text = new StringBuilder();
    text.append("Kernel %s at %s\n\n".formatted(kernel.source().name(), kernel.source().pos()));
    if (!kernel.simd()) {
      slow.add("  everything: the compilation could not see the vector module\n");
    }
    text.append("Off the fast path:\n")
        .append(slow.isEmpty() ? "  nothing\n" : String.join("", slow));
    kernel.versions().stream()
        .flatMap(version -> plans(version).stream())
        .flatMap(
            plan ->
                plan instanceof DevicePlan.Refused(String reason)
                    ? Stream.of(reason)
                    : Stream.empty())
        .distinct()
        .forEach(reason -> text.append("\nNo device can run it: %s\n".formatted(reason)));
    for (Version version : kernel.versions()) {
      text.append("\nIR%s:\n\n".formatted(subject(version)));
      text.append(Printer.print(version.scalar().main()).indent(2));
      if (version instanceof Version.OfPair pair) {
        pair.derived().ifPresent(derived -> text.append(perPoint(derived)));
      }
      for (Schedule schedule : schedules(kernel, version)) {
        text.append("\nScheduled for simd:\n\n");
        text.append(Printer.print(schedule.program().main()).indent(2));
        schedule.stages().stream()
            .filter(stage -> stage.kind() == Stmt.Stage.Kind.REGISTERS)
            .forEach(stage -> text.append(registerTiles(schedule, stage)));
      }
    }
    return text.toString();
  }

  private static String perPoint(PairSchedules derived) {
    StringBuilder text = new StringBuilder();
    for (PairSchedules.Side side : derived.sides()) {
      side.derivation()
          .ifPresent(
              schedule ->
                  text.append("\nDone once for each %s:\n\n".formatted(side.layout().point()))
                      .append(Printer.print(schedule.program().main()).indent(2)));
    }
    return text.toString();
  }

  private static List<DevicePlan> plans(Version version) {
    return switch (version) {
      case Version.OfPair pair -> List.of(pair.device());
      case Version.OfMap map -> List.of(map.device());
      case Version.OfLoops loops -> loops.devices();
    };
  }

  private static String subject(Version version) {
    return switch (version) {
      case Version.OfPair pair -> " for " + pair.point() + " points";
      case Version.OfMap map -> " for elements of " + map.inputs();
      case Version.OfLoops _ -> "";
    };
  }

  private static List<Schedule> schedules(CompiledKernel kernel, Version version) {
    if (!kernel.simd()) {
      return List.of();
    }
    return switch (version) {
      case Version.OfPair pair -> List.of(pair.derived().orElse(pair.plain()).simd());
      case Version.OfMap map -> List.of(map.simd().schedule());
      case Version.OfLoops(var routine, _) ->
          routine
              .allLoops()
              .flatMap(loop -> loop.vectors().stream())
              .map(vectors -> vectors.lanes().schedule())
              .toList();
    };
  }

  private static String registerTiles(Schedule schedule, Stmt.Stage stage) {
    return "\n  The loop at %s keeps %s (rows x vectors) in 32 registers, and %s in 16.\n"
        .formatted(
            stage.pos(),
            RegisterTile.choose(schedule, stage, 32),
            RegisterTile.choose(schedule, stage, 16));
  }
}
