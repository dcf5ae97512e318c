package dev.kiln.processor.render;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Var;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Plain Java, for one lane. */
class ScalarDialect implements Statements.Dialect {
  private final Names names;
  private final ScalarExprs exprs;

  ScalarDialect(Names names, ScalarExprs exprs) {
    this.names = names;
    this.exprs = exprs;
  }

  /** A whole function as a private static method. */
  static MethodSpec method(String name, Function function, Statics statics) {
    Names names = new Names();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(RuntimeTypes.of(function.result().type()));
    function.params().forEach(p -> method.addParameter(RuntimeTypes.of(p.type()), names.of(p)));
    ScalarDialect dialect = new ScalarDialect(names, new ScalarExprs(names, statics));
    method.addCode(
        Statements.write(
            function.body(),
            names,
            dialect,
            Set.copyOf(function.params()),
            Set.of(function.result())));
    if (Stmts.completes(function.body())) {
      method.addStatement("return $N", names.of(function.result()));
    }
    return method.build();
  }

  @Override
  public CodeBlock declare(Var variable) {
    return CodeBlock.of(
        "$T $N = $L;\n",
        RuntimeTypes.of(variable.type()),
        names.of(variable),
        ScalarExprs.zero(variable.type()));
  }

  @Override
  public CodeBlock assign(Stmt.Assign assign, boolean declares) {
    Var target = assign.target();
    return CodeBlock.of(
        "$L$N = $L;\n",
        declares ? CodeBlock.of("$T ", RuntimeTypes.of(target.type())) : "",
        names.of(target),
        exprs.expr(assign.value()));
  }

  @Override
  public CodeBlock condition(Expr condition) {
    return exprs.expr(condition);
  }

  @Override
  public CodeBlock other(Stmt stmt) {
    if (!(stmt instanceof Stmt.Store(Expr array, Expr index, Expr value, _))) {
      return Statements.Dialect.super.other(stmt);
    }
    return array.type() instanceof Type.View
        ? CodeBlock.of(
            "$L.set($L, $L);\n", exprs.operand(array), exprs.expr(index), exprs.expr(value))
        : CodeBlock.of(
            "$L = $L;\n", exprs.expr(new Expr.Load(array, index, stmt.pos())), exprs.expr(value));
  }
}
