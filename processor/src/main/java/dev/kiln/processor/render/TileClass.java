package dev.kiln.processor.render;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Exprs;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.schedule.Schedule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * What all tile classes share: fields for the values that pass between stages, and the driver,
 * which runs the uniform code and calls the stages.
 */
final class TileClass {
  private final Schedule schedule;
  private final Statics statics;
  private final List<Var> points;
  private final List<PackedPoint> packed = new ArrayList<>();
  private final Names names = new Names();
  private final Names methodNames = new Names();
  private final TypeSpec.Builder type;
  private final List<MethodSpec> methods = new ArrayList<>();
  private final MethodSpec.Builder constructor = MethodSpec.constructorBuilder();

  /** Takes the parameters that stand for points and their parts, which have no field each. */
  TileClass(
      String name, ClassName superclass, Schedule schedule, List<Var> points, Statics statics) {
    this.schedule = schedule;
    this.statics = statics;
    List<Var> params = schedule.program().main().params();
    this.points = points;
    type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(superclass);
    names.reserve(Schedule.CHUNK, "chunk");
    for (Var param : params) {
      names.of(param);
      if (varies(param)) {
        lanes(param);
      }
    }
    for (Var variable : schedule.state()) {
      String field = names.of(variable);
      if (varies(variable)) {
        lanes(variable);
      } else {
        type.addField(RuntimeTypes.of(variable.type()), field, Modifier.PRIVATE);
      }
    }
  }

  Schedule schedule() {
    return schedule;
  }

  Statics statics() {
    return statics;
  }

  Names names() {
    return names;
  }

  TypeSpec.Builder type() {
    return type;
  }

  MethodSpec.Builder constructor() {
    return constructor;
  }

  void addMethod(MethodSpec method) {
    methods.add(method);
  }

  /** Adds a final field, and a parameter of the constructor, for each of the kernel's own. */
  void takeUniformParameters() {
    for (Var param : schedule.program().main().params()) {
      if (!isPoint(param)) {
        TypeName held = RuntimeTypes.of(param.type());
        type.addField(held, names.of(param), Modifier.PRIVATE, Modifier.FINAL);
        constructor
            .addParameter(held, names.of(param))
            .addStatement("this.$1N = $1N", names.of(param));
      }
    }
  }

  /** Gives a pair kernel's tile its first point, and then its second. */
  void addPoint(PackedPoint point) {
    packed.add(point);
  }

  PackedPoint x() {
    return packed.get(0);
  }

  PackedPoint y() {
    return packed.get(1);
  }

  /** The type of the points' elements. */
  Prim element() {
    return (Prim) x().layout().point().type().element();
  }

  boolean varies(Var variable) {
    return variable.type() instanceof Prim && schedule.variation().of(variable).varies();
  }

  /** Whether a variable has lanes in the tile, or would have if it passed between stages. */
  boolean hasLanes(Var variable) {
    return varies(variable) && !isPoint(variable);
  }

  /** The varying variables that pass between stages. */
  List<Var> varyingState() {
    return schedule.state().stream().filter(this::varies).toList();
  }

  /** The name of the field that holds a varying variable's lanes. */
  String lanes(Var variable) {
    return names.of(List.of(variable, "lanes"), variable.name() + "Lanes");
  }

  /** Adds a final field that the constructor sets. */
  void addBuffer(TypeName bufferType, String name, CodeBlock value) {
    type.addField(bufferType, name, Modifier.PRIVATE, Modifier.FINAL);
    constructor.addStatement("$N = $L", name, value);
  }

  /** Starts the method of a stage, named for its line in the user's source. */
  MethodSpec.Builder stageMethod(String kind, Stmt.Stage stage) {
    Optional<Stmt> located = Stmts.all(List.of(stage)).filter(s -> s.pos().line() > 0).findFirst();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(methodNames.fresh(kind)).addModifiers(Modifier.PRIVATE);
    located.ifPresent(stmt -> method.addJavadoc("From $L.\n", Names.place(stmt.pos())));
    return method;
  }

  /** Copies a stage's uniform inputs to locals, which the JIT compiler keeps in registers. */
  CodeBlock uniformInputs(Stmt.Stage stage, boolean alsoIfAssigned) {
    Set<Var> assigned = Stmts.writes(stage.body());
    CodeBlock.Builder code = CodeBlock.builder();
    for (Var input : schedule.inputs(stage)) {
      if (!varies(input) && !isPoint(input) && (alsoIfAssigned || !assigned.contains(input))) {
        code.addStatement("$1T $2N = this.$2N", RuntimeTypes.of(input.type()), names.of(input));
      }
    }
    return code.build();
  }

  boolean isPoint(Var variable) {
    return points.contains(variable);
  }

  /** Whether an expression loads from the first point, or if {@code point} is 1, the second. */
  boolean loads(Expr expr, int point) {
    return !packed.isEmpty() && packed.get(point).holds(expr);
  }

  /** Writes the length of a point, which is not that of its field. */
  Optional<CodeBlock> pointLength(Expr expr) {
    return expr instanceof Expr.Length(Expr.Ref(Var array, _), _) && isPoint(array)
        ? Optional.of(CodeBlock.of("features"))
        : Optional.empty();
  }

  /** The driver's statements. {@code stages} writes a stage's method, and returns its call. */
  CodeBlock driver(java.util.function.Function<Stmt.Stage, CodeBlock> stages) {
    List<Stmt> body = schedule.program().main().body();
    Set<Var> fields = new HashSet<>(schedule.state());
    fields.addAll(schedule.program().main().params());
    fields.add(Schedule.CHUNK);
    ScalarDialect dialect =
        new ScalarDialect(names, new ScalarExprs(names, statics, (_, e) -> inDriver(e))) {
          @Override
          public CodeBlock other(Stmt stmt) {
            return stages.apply((Stmt.Stage) stmt);
          }
        };
    return Statements.write(body, names, dialect, fields, Set.of());
  }

  /** The class, given the method that holds its driver. */
  TypeSpec.Builder finish(MethodSpec compute) {
    return type.addMethod(constructor.build()).addMethod(compute).addMethods(methods);
  }

  private Optional<CodeBlock> inDriver(Expr expr) {
    if (Exprs.is(expr, Op.ANY)
        && expr.operands().getFirst() instanceof Expr.Ref(Var mask, _)
        && varies(mask)) {
      return Optional.of(CodeBlock.of("any($N, rows * PANEL)", lanes(mask)));
    }
    return pointLength(expr);
  }
}
