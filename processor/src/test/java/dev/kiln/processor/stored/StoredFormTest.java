package dev.kiln.processor.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiln.processor.diagnostics.Rejection;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Interpreter;
import dev.kiln.processor.ir.Op;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Stmts;
import dev.kiln.processor.ir.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code version1.txt} uses every word of its grammar. Jars hold such text: never change it. */
class StoredFormTest {
  private static final Map<String, Function> FUNCTIONS = new LinkedHashMap<>();
  private static String version1;

  @BeforeAll
  static void readTheFixture() throws Exception {
    Path file = Path.of(StoredFormTest.class.getResource("version1.txt").toURI());
    version1 = String.join("\n", Files.readAllLines(file)) + "\n";
    read(version1).forEach(function -> FUNCTIONS.put(function.key(), function));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "7, -9", "-200, 123456789012", "2147483647, 5"})
  void version1ComputesWithIntegers(int a, long b) {
    long s = (a + b) * (a - 3) / 2 % 1000 + Math.min(a, -b) + Math.max(~a, Math.abs(b));
    s ^= (s << 3 | s >> 1) & (s >>> 2);
    assertThat(call("integers(int,long)", a, b))
        .isEqualTo(s + 'x' + (byte) a + Long.MIN_VALUE + Integer.bitCount(a));
  }

  @Test
  void version1ComputesWithFloats() {
    assertThat(call("floats(double,float)", 2.0, Float.MIN_VALUE))
        .isEqualTo(Math.fma(Math.sqrt(2), 0.1f, 0.1) + Float.floatToRawIntBits(Float.MIN_VALUE));
    assertThat(call("floats(double,float)", 0.5, 0.5f)).isEqualTo(Double.valueOf(Double.NaN));
  }

  @Test
  void version1HasLoopsTablesAndCompileTimeFunctions() {
    assertThat(call("loops(int[])", new int[] {5, -1, 2})).isEqualTo((5 + 2) * 3 * 24);
    assertThat(FUNCTIONS.values().stream().filter(Function::comptime).map(Function::name))
        .containsExactly("TABLE", "factorial");
    List<Stmt> body = Stmts.all(function("loops(int[])").body()).toList();
    assertThat(body)
        .filteredOn(Stmt.Marked.class::isInstance)
        .map(loop -> ((Stmt.Marked) loop).mark() + " " + loop.pos())
        .containsExactly("PARALLEL Version1.java:19", "UNROLL Version1.java:20");
    assertThat(body)
        .anyMatch(s -> s instanceof Stmt.Require r && r.message().equals("100% two rows"));
  }

  @Test
  void version1HasViewsSlotsAndAnyName() {
    assertThat(function("views(dev.kiln.IntView)").params().getFirst().type())
        .isEqualTo(new Type.View(Prim.INT));
    assertThat(Stmts.nodes(function("slots(java.util.function.IntFunction)").body()))
        .filteredOn(Expr.Call.class::isInstance)
        .map(call -> ((Expr.Call) call).key())
        .containsExactly("#0", "#0.1");
    assertThat(function("integers(int,long)").params().getLast().name()).isEqualTo("größe");
  }

  /** An earlier release must read whatever a later one still calls version 1. */
  @Test
  void version1IsWrittenAsItWas() {
    assertThat(StoredForm.write(StoredForm.read(version1, "", Pos.NONE))).isEqualTo(version1);
  }

  /** A new operator that the front end can make needs the next version. */
  @Test
  void version1HasEveryOperatorOfScalarCode() {
    assertThat(EnumSet.complementOf(EnumSet.of(Op.ANY)))
        .allSatisfy(op -> assertThat(version1).contains("apply " + op + " "));
  }

  @Test
  void aLaterVersionAsksForAnUpgrade() {
    assertThatThrownBy(() -> read(version1.replaceFirst("kiln-ir 1", "kiln-ir 12")))
        .isInstanceOf(Rejection.class)
        .hasMessageContainingAll("version 12", "Upgrade Kiln");
  }

  @Test
  void aChangedOrShortenedTextIsDamaged() {
    for (String text :
        List.of("", "kiln-ir", version1.replace("ADD", "SUB"), version1.substring(0, 999))) {
      assertThatThrownBy(() -> read(text))
          .isInstanceOf(Rejection.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void wrongWordsUnderARightChecksumNeverCrashTheReader() {
    List<String> words = List.of(version1.substring(version1.indexOf('\n') + 1).split("\\s+", -1));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 2000; trial++) {
      List<String> changed = new ArrayList<>(words);
      String other = trial % 4 == 0 ? "" : words.get(random.nextInt(words.size()));
      changed.set(random.nextInt(words.size()), other);
      try {
        read(StoredForm.seal(String.join(" ", changed)));
      } catch (Rejection e) {
        assertThat(e).hasMessageContaining("damaged");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1500);
  }

  private static List<Function> read(String text) {
    return StoredForm.read(text, "lib:", Pos.NONE);
  }

  private static Function function(String signature) {
    return FUNCTIONS.get("lib:Version1." + signature);
  }

  private static Object call(String signature, Object... arguments) {
    return Interpreter.call(new Program(function(signature), FUNCTIONS), List.of(arguments));
  }
}
