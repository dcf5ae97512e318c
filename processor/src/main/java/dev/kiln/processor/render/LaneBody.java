package dev.kiln.processor.render;

import com.palantir.javapoet.CodeBlock;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import java.util.Set;
import java.util.function.Function;

/** Writes what a stage of scalar code does for one lane: load, compute, store. */
final class LaneBody {
  private LaneBody() {}

  /** {@code slot} gives the place where the lane's value of a variable is kept. */
  static CodeBlock write(
      TileClass tile,
      Stmt.Stage stage,
      Names names,
      ScalarExprs exprs,
      Function<Var, CodeBlock> slot) {
    Set<Var> inputs = tile.schedule().inputs(stage);
    Set<Var> outputs = tile.schedule().outputs(stage);
    Set<Var> assigned = Stmts.writes(stage.body());
    CodeBlock.Builder code = CodeBlock.builder();
    for (Var input : inputs) {
      if (tile.hasLanes(input)) {
        String cast = held(input.prim()) == input.prim() ? "" : "(" + input.type() + ") ";
        code.addStatement("$L $N = $L$L", input.type(), names.of(input), cast, slot.apply(input));
      } else if (assigned.contains(input)) {
        code.addStatement("$1T $2N = this.$2N", RuntimeTypes.of(input.type()), names.of(input));
      }
    }
    code.add(
        Statements.write(stage.body(), names, new ScalarDialect(names, exprs), inputs, outputs));
    if (Stmts.completes(stage.body())) {
      outputs.forEach(output -> code.addStatement("$L = $N", slot.apply(output), names.of(output)));
    }
    return code.build();
  }

  /** The type of the array that keeps a variable's lanes. */
  static Prim held(Prim type) {
    return type.promoted();
  }
}
