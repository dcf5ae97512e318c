package dev.kiln.processor.device;

import dev.kiln.processor.analysis.Overloads;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.JdkMethods;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.passes.SimplifyControl;
import dev.kiln.processor.prelude.DeviceBits;
import dev.kiln.processor.prelude.DeviceFloats;
import dev.kiln.processor.prelude.DeviceIntegers;
import dev.kiln.processor.prelude.DoubleMaths;
import dev.kiln.processor.prelude.ExactMaths;
import dev.kiln.processor.prelude.FloatMaths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds what stands for each JDK method on a device, and collects the functions that are called.
 */
final class Helpers {
  private static final List<Class<?>> EXACT =
      List.of(ExactMaths.class, DeviceIntegers.class, DeviceBits.class, DeviceFloats.class);

  private final Map<String, Function> prelude;
  private final boolean strict;
  private final Map<String, Function> called = new LinkedHashMap<>();
  private boolean usesOwnMaths;

  Helpers(Map<String, Function> prelude, boolean strict) {
    this.prelude = prelude;
    this.strict = strict;
  }

  /** The functions so far, each after those that it calls. */
  Map<String, Function> called() {
    return called;
  }

  /** Whether the prelude stands in for {@code StrictMath}, so that last bits may differ. */
  boolean usesOwnMaths() {
    return usesOwnMaths;
  }

  /** A node whose operands are flat already, in a form that a device has. */
  Expr resolve(Expr node) {
    if (node instanceof Expr.Call call) {
      return call(Objects.requireNonNull(prelude.get(call.key())), call);
    }
    if (node instanceof Expr.Library call) {
      return library(call);
    }
    if (Exprs.is(node, Op.REM) && node.prim().isFloating()) {
      return call(find(EXACT, "remainder", node).orElseThrow(), node);
    }
    return node;
  }

  /** The function with the same result as an exact method. */
  Function replacement(Expr.Library call) {
    boolean dropsSignOfNan = call.owner() == StrictMath.class && call.name().equals("copySign");
    return find(EXACT, dropsSignOfNan ? "strictCopySign" : call.name(), call)
        .orElseThrow(
            () ->
                new Refusal(
                    call.pos(),
                    "%s has no device form; write it with operators".formatted(name(call))));
  }

  private Expr library(Expr.Library call) {
    Expr.Library inMath =
        new Expr.Library(Math.class, call.name(), call.type(), call.operands(), call.pos());
    if (!JdkMethods.isApproximate(inMath)) {
      return call(replacement(call), call);
    } else if (strict) {
      throw new Refusal(
          call.pos(),
          "no device gives the very bits of the JDK's %s; drop strict = true, or use simd"
              .formatted(name(call)));
    }
    usesOwnMaths = true;
    return call(
        find(List.of(FloatMaths.class, DoubleMaths.class), call.name(), call).orElseThrow(), call);
  }

  private Expr call(Function callee, Expr replaced) {
    if (!called.containsKey(callee.key())) {
      Program simple = SimplifyControl.run(new Program(callee, prelude));
      Flattener flattener = new Flattener(this, new Bindings(), null);
      List<Stmt> body = new ArrayList<>(flattener.run(RemoveExits.run(simple.main().body())));
      if (flattener.mayFail()) {
        body.addFirst(flattener.start());
      }
      called.put(callee.key(), callee.withBody(body));
    }
    return new Expr.Call(callee.key(), replaced.type(), replaced.operands(), replaced.pos());
  }

  private Optional<Function> find(List<Class<?>> sources, String name, Expr call) {
    return Overloads.find(prelude, sources, name, call.operands(), call.type());
  }

  private static String name(Expr.Library call) {
    return call.owner().getSimpleName() + "." + call.name();
  }
}
