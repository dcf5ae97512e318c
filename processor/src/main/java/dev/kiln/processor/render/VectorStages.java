package dev.kiln.processor.render;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Var;
import dev.kiln.processor.schedule.RegisterTile;
import dev.kiln.processor.schedule.Schedule;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the stages of a vector tile, which is some rows by one panel. A variable's lanes lie row
 * after row in one array. Each loop is written for 32 vector registers and for 16, and the CPU
 * picks.
 */
final class VectorStages {
  private final TileClass tile;
  private final Prim element;
  private final CodeBlock size;
  private final SequencedMap<String, FieldSpec> constants = new LinkedHashMap<>();

  /** A panel is as wide as suits {@code element}, and the tile has {@code size} lanes. */
  VectorStages(TileClass tile, Prim element, CodeBlock size) {
    this.tile = tile;
    this.element = element;
    this.size = size;
    addConstant("PANEL", CodeBlock.of("$T.panelWidth($L.class)", RuntimeTypes.CPU, element));
    tile.varyingState().forEach(this::addLanes);
  }

  void addConstant(String name, CodeBlock value) {
    constants.put(
        name,
        FieldSpec.builder(int.class, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer(value)
            .build());
  }

  /** Gives a varying variable its array. */
  void addLanes(Var variable) {
    Prim held = LaneBody.held(variable.prim());
    tile.addBuffer(
        RuntimeTypes.of(new Type.Array(held)),
        tile.lanes(variable),
        CodeBlock.of("new $L[$L]", held, size));
  }

  /** The static fields that the stages written so far need. */
  List<FieldSpec> constants() {
    return List.copyOf(constants.values());
  }

  /** Every register tile must be whole. Spare rows repeat real ones. */
  CodeBlock roundUpRows() {
    CodeBlock multiple = rowMultiple(tile.schedule());
    return multiple.toString().equals("1")
        ? CodeBlock.of("")
        : CodeBlock.of("rows = roundUp(rows, $L);\n", multiple);
  }

  /** The fewest rows that all of a schedule's register tiles divide. */
  static CodeBlock rowMultiple(Schedule schedule) {
    int many = rowMultiple(schedule, 32);
    int few = rowMultiple(schedule, 16);
    return many == few
        ? CodeBlock.of("$L", many)
        : CodeBlock.of("$T.HAS_32_REGISTERS ? $L : $L", RuntimeTypes.CPU, many, few);
  }

  private static int rowMultiple(Schedule schedule, int registers) {
    return schedule.stages().stream()
        .filter(stage -> stage.kind() == Stmt.Stage.Kind.REGISTERS)
        .map(stage -> RegisterTile.choose(schedule, stage, registers).rows())
        .reduce(1, (a, b) -> a * b / BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue());
  }

  /** Writes a stage's method, and returns its call. */
  CodeBlock stage(Stmt.Stage stage) {
    return switch (stage.kind()) {
      case LANES -> laneByLane(stage);
      case VECTORS -> vectors(stage);
      case REGISTERS -> registers(stage);
    };
  }

  private CodeBlock laneByLane(Stmt.Stage stage) {
    Names names = tile.names().nested();
    ScalarExprs exprs = new ScalarExprs(names, tile.statics(), (e, node) -> laneLeaf(e, node));
    return sweep(
        "lanes",
        stage,
        tile.uniformInputs(stage, false),
        CodeBlock.of("at++"),
        LaneBody.write(tile, stage, names, exprs, v -> CodeBlock.of("$N[at]", tile.lanes(v))));
  }

  private Optional<CodeBlock> laneLeaf(ScalarExprs exprs, Expr expr) {
    if (tile.loads(expr, 0)) {
      return Optional.of(tile.x().element(expr, CodeBlock.of("first"), "GROUP", exprs));
    } else if (tile.loads(expr, 1)) {
      return Optional.of(tile.y().element(expr, CodeBlock.of("second"), "PANEL", exprs));
    }
    return tile.pointLength(expr);
  }

  private CodeBlock vectors(Stmt.Stage stage) {
    VectorStage code = new VectorStage(tile, stage, RegisterTile.SINGLE, species(stage));
    CodeBlock body = code.body();
    return sweep("vectors", stage, code.prologue(), CodeBlock.of("at += $L", code.lanes()), body);
  }

  /** A method with one loop over all the lanes of the tile. */
  private CodeBlock sweep(
      String kind, Stmt.Stage stage, CodeBlock prologue, CodeBlock step, CodeBlock body) {
    MethodSpec.Builder method =
        tile.stageMethod(kind, stage)
            .addParameter(int.class, "rows")
            .addCode(prologue)
            .beginControlFlow("for (int at = 0; at < rows * PANEL; $L)", step);
    if (loads(stage, 0)) {
      method.addStatement("int first = firstOf(at / PANEL, GROUP)");
    }
    if (loads(stage, 1)) {
      method.addStatement("int second = secondAt + at % PANEL");
    }
    MethodSpec built = method.addCode(body).endControlFlow().build();
    tile.addMethod(built);
    return CodeBlock.of("$N(rows);\n", built);
  }

  private boolean loads(Stmt.Stage stage, int point) {
    return Stmts.nodes(stage.body()).anyMatch(node -> tile.loads(node, point));
  }

  private CodeBlock registers(Stmt.Stage stage) {
    RegisterTile many = RegisterTile.choose(tile.schedule(), stage, 32);
    RegisterTile few = RegisterTile.choose(tile.schedule(), stage, 16);
    if (many.equals(few)) {
      return registers(stage, many);
    }
    return CodeBlock.builder()
        .beginControlFlow("if ($T.HAS_32_REGISTERS)", RuntimeTypes.CPU)
        .add(registers(stage, many))
        .nextControlFlow("else")
        .add(registers(stage, few))
        .endControlFlow()
        .build();
  }

  private CodeBlock registers(Stmt.Stage stage, RegisterTile shape) {
    VectorStage code = new VectorStage(tile, stage, shape, species(stage));
    CodeBlock body = code.body();
    MethodSpec.Builder start =
        tile.stageMethod("loop" + shape, stage)
            .addParameter(int.class, "row")
            .addParameter(int.class, "column")
            .addStatement("int at = row * PANEL + column");
    if (loads(stage, 0)) {
      start.addStatement("int first = firstOf(row, GROUP)");
    }
    if (loads(stage, 1)) {
      start.addStatement("int second = secondAt + column");
    }
    MethodSpec method = start.addCode(code.prologue()).addCode(body).build();
    tile.addMethod(method);

    // Every register tile starts from the same uniform values, and leaves the same ones.
    CodeBlock.Builder call = CodeBlock.builder();
    CodeBlock.Builder restore = CodeBlock.builder();
    for (Var variable : tile.schedule().outputs(stage)) {
      if (!tile.varies(variable) && tile.schedule().inputs(stage).contains(variable)) {
        String saved = tile.names().fresh(variable.name() + "Start");
        call.addStatement(
            "$T $N = $N", RuntimeTypes.of(variable.type()), saved, tile.names().of(variable));
        restore.addStatement("$N = $N", tile.names().of(variable), saved);
      }
    }
    return call.beginControlFlow(
            "for (int column = 0; column < PANEL; column += $L * $L)",
            shape.vectors(),
            code.lanes())
        .beginControlFlow("for (int row = 0; row < rows; row += $L)", shape.rows())
        .add(restore.build())
        .addStatement("$N(row, column)", method)
        .endControlFlow()
        .endControlFlow()
        .build();
  }

  private Species species(Stmt.Stage stage) {
    List<Stmt> body = stage.body();
    boolean wide =
        Stream.of(
                Stream.<Type>of(element),
                Stmts.writes(body).stream().filter(tile::varies).map(Var::type),
                Stmts.nodes(body)
                    .filter(node -> tile.schedule().variation().of(node).varies())
                    .map(Expr::type))
            .flatMap(types -> types)
            .anyMatch(type -> type instanceof Prim prim && prim.bits() == Long.SIZE);
    return new Species(wide, constants);
  }
}
