package dev.kiln.processor.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiln.processor.ir.Prim;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Tries each operator on every pair of primitive types, with javac as the judge. */
class OperatorTypingTest {
  private static final List<Prim> TYPES = List.of(Prim.values());

  /** Bodies over {@code A a} and {@code B b}. */
  private static final List<String> FORMS =
      Stream.of(
              Stream.of("+", "/", "%", "&", "^", "<<", ">>>", "<", "==", "!=", "&&", "||")
                  .map(op -> "var v = a " + op + " b;"),
              Stream.of("=", "-=", "*=", "|=", ">>=").map(op -> "var v = a " + op + " b;"),
              Stream.of(
                  "var v = (B) a;",
                  "B v = (A) 100;",
                  "B v = (A) 200;",
                  "var v = a++ + --b;",
                  "var v = a != a ? -b : ~a;",
                  "var v = x.length > 2 ? +a : (B) 1;",
                  "var v = x.length > 2 ? (A) a : (B) 200;",
                  "var v = Math.max(a, b);",
                  "B v = switch (x.length) { case 0, 1 -> a; case 2 -> 1; default -> b; };"))
          .flatMap(forms -> forms)
          .toList();

  /** Overloads reveal the static type of {@code v}, and the bits its value. */
  private static final String PROBES =
      """
      static long probe(boolean v) { return v ? 8 : 0; }
      static long probe(byte v) { return v * 8L + 1; }
      static long probe(short v) { return v * 8L + 2; }
      static long probe(char v) { return v * 8L + 3; }
      static long probe(int v) { return v * 8L + 4; }
      static long probe(long v) { return v * 9 + 5; }
      static long probe(float v) { return Float.floatToIntBits(v) * 8L + 6; }
      static long probe(double v) { return Double.doubleToLongBits(v) * 9 + 7; }
      """;

  @Test
  void acceptsWhatJavacAcceptsWithTheSameTypeAndValue() throws Exception {
    Build all = Build.of(sources(Set.of()));
    Set<String> refused =
        all.errors().stream()
            .map(
                error ->
                    error.getSource().getName().replaceAll("\\W|java", "")
                        + ".k"
                        + (error.getLineNumber() - 2))
            .collect(Collectors.toSet());
    assertThat(all.messages()).noneMatch(message -> message.startsWith("["));
    assertThat(all.refused).isEqualTo(refused);

    Build valid = Build.of(sources(refused));
    assertThat(valid.errors()).isEmpty();
    assertThat(valid.kernels).hasSize(FORMS.size() * 64 - refused.size());
    ClassLoader classes = valid.classes();
    for (var kernel : valid.kernels.entrySet()) {
      PlainJava.assertAgrees(classes, kernel.getKey(), kernel.getValue().program(), 20);
    }
  }

  /** A class per form, with a line per pair of types. */
  private static List<JavaFileObject> sources(Set<String> omitted) {
    List<JavaFileObject> sources = new ArrayList<>();
    sources.add(Build.source("Probes", PROBES));
    for (int i = 0; i < FORMS.size(); i++) {
      String name = "Form" + i;
      String form = FORMS.get(i);
      sources.add(
          Build.source(
              name,
              IntStream.range(0, 64)
                  .mapToObj(pair -> omitted.contains(name + ".k" + pair) ? "" : kernel(form, pair))
                  .collect(Collectors.joining("\n"))));
    }
    return sources;
  }

  private static String kernel(String form, int pair) {
    return "@Kernel static long k%d(int[] x, int[] y, A a, B b) { %s return Probes.probe(v); }"
        .formatted(pair, form)
        .replace("A", TYPES.get(pair / 8).toString())
        .replace("B", TYPES.get(pair % 8).toString());
  }
}
