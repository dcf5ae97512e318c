package dev.kiln.processor.tornado;

import com.palantir.javapoet.MethodSpec;
import dev.kiln.processor.analysis.Overloads;
import dev.kiln.processor.device.DeviceLowering;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.prelude.SoftDouble;
import dev.kiln.processor.prelude.SoftFloat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The prelude's functions that one task calls, each written once. TornadoVM inlines them all. */
final class Functions {
  private static final Set<String> HAVE_STAND_INS = Set.of("withSignOf", "scale", "halfPower");

  private final Map<String, Function> prelude;
  private final Map<String, Function> flat;
  private final Map<String, String> names = new HashMap<>();
  private final List<MethodSpec> methods = new ArrayList<>();

  /** Takes the functions that are in flat IR already. */
  Functions(Map<String, Function> prelude, Map<String, Function> flat) {
    this.prelude = prelude;
    this.flat = new HashMap<>(flat);
  }

  List<MethodSpec> methods() {
    return methods;
  }

  /** The method for the function of {@code owner} that takes those operands. */
  String name(Class<?> owner, String name, List<Expr> operands) {
    return name(Overloads.key(owner, name, operands));
  }

  /** The method for a call's function, or for the soft one that stands in for that. */
  String name(Expr.Call call) {
    String method = call.key().substring(call.key().lastIndexOf('.') + 1, call.key().indexOf('('));
    return HAVE_STAND_INS.contains(method)
        ? name(
            call.type() == Prim.FLOAT ? SoftFloat.class : SoftDouble.class, method, call.operands())
        : name(call.key());
  }

  private String name(String key) {
    if (!flat.containsKey(key)) {
      flat.putAll(DeviceLowering.helper(Objects.requireNonNull(prelude.get(key), key), prelude));
    }
    String name = names.get(key);
    if (name == null) {
      Function function = Objects.requireNonNull(flat.get(key), key);
      // TornadoVM refuses a method that is named like a function of OpenCL's.
      name = function.name() + "_" + names.size();
      names.put(key, name);
      methods.add(write(name, function));
    }
    return name;
  }

  private MethodSpec write(String name, Function function) {
    boolean isSoft =
        function.key().startsWith(SoftFloat.class.getName())
            || function.key().startsWith(SoftDouble.class.getName());
    MethodBody body = new MethodBody(this, Set.of(), isSoft);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Api.held(function.result().prim()));
    for (Var param : function.params()) {
      method.addParameter(Api.held(param.prim()), body.name(param));
    }
    return method
        .addParameter(int.class, Text.ZERO)
        .addCode(body.write(function.body(), function.params(), function.results()))
        .addStatement("return $N", body.name(function.result()))
        .build();
  }
}
