package dev.kiln.processor;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The types that a define may have, and how their values are written. */
enum DefineType {
  BOOLEAN("true or false"),
  INT("a whole number that fits an int"),
  LONG("a whole number that fits a long"),
  FLOAT("a number such as 0.5 or 1e-3 that fits a float"),
  DOUBLE("a number such as 0.5 or 1e-3 that fits a double"),
  STRING("text");

  /** Java's own parser would also take {@code 1d}, and {@code 1f} for a double. */
  private static final String DECIMAL = "[+-]?(\\d+\\.?\\d*|\\.\\d+)(e[+-]?\\d+)?";

  private final String expected;

  DefineType(String expected) {
    this.expected = expected;
  }

  static Optional<DefineType> named(String javaName) {
    return Stream.of(values()).filter(t -> t.javaType().toString().equals(javaName)).findFirst();
  }

  String expected() {
    return expected;
  }

  /** The text of the value that a field of this type starts with. */
  String zero() {
    return switch (this) {
      case BOOLEAN -> "false";
      case INT, LONG, FLOAT, DOUBLE -> "0";
      case STRING -> "";
    };
  }

  TypeName javaType() {
    return switch (this) {
      case BOOLEAN -> TypeName.BOOLEAN;
      case INT -> TypeName.INT;
      case LONG -> TypeName.LONG;
      case FLOAT -> TypeName.FLOAT;
      case DOUBLE -> TypeName.DOUBLE;
      case STRING -> ClassName.get(String.class);
    };
  }

  /** A constant expression, made from the parsed value so that no text can become code. */
  Optional<CodeBlock> constant(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT).replaceAll("(?<=\\d)_+(?=\\d)", "");
    try {
      return switch (this) {
        case BOOLEAN -> Optional.of(word).filter(w -> w.matches("true|false")).map(CodeBlock::of);
        case INT -> Optional.of(CodeBlock.of(Integer.toString(Integer.parseInt(word))));
        case LONG -> Optional.of(CodeBlock.of(Long.parseLong(word) + "L"));
        case FLOAT, DOUBLE -> floating(word);
        case STRING -> Optional.of(CodeBlock.of("$S", text));
      };
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private Optional<CodeBlock> floating(String word) {
    Class<?> box = this == FLOAT ? Float.class : Double.class;
    if (word.matches("[+-]?inf(inity)?")) {
      String sign = word.startsWith("-") ? "NEGATIVE" : "POSITIVE";
      return Optional.of(CodeBlock.of("$T.$L_INFINITY", box, sign));
    }
    if (word.equals("nan")) {
      return Optional.of(CodeBlock.of("$T.NaN", box));
    }
    if (!word.matches(DECIMAL)) {
      return Optional.empty();
    }
    double value = this == FLOAT ? Float.parseFloat(word) : Double.parseDouble(word);
    if (Double.isInfinite(value) || (value == 0 && word.matches("[^e]*[1-9].*"))) {
      return Optional.empty();
    }
    return Optional.of(CodeBlock.of(this == FLOAT ? (float) value + "f" : Double.toString(value)));
  }
}
