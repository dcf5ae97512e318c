package dev.kiln.processor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefineTypeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BOOLEAN | TRUE          | true
          BOOLEAN | 1             |
          INT     | 010           | 10
          INT     | -1_000        | -1000
          INT     | 2147483648    |
          INT     | 2.0           |
          INT     | 1; int b = 2  |
          LONG    | 2147483648    | 2147483648L
          FLOAT   | 0.1           | 0.1f
          FLOAT   | 1e39          |
          FLOAT   | 1e-50         |
          DOUBLE  | 2             | 2.0
          DOUBLE  | -0            | -0.0
          DOUBLE  | 0e5           | 0.0
          DOUBLE  | -inf          | java.lang.Double.NEGATIVE_INFINITY
          DOUBLE  | NaN           | java.lang.Double.NaN
          DOUBLE  | 0,5           |
          STRING  | a"b\\c$L      | "a\\"b\\\\c$L"
          """)
  void aValueBecomesALiteralOnlyIfItFits(DefineType type, String text, String literal) {
    assertThat(type.constant(text).map(Object::toString).orElse(null)).isEqualTo(literal);
  }
}
