package dev.kiln.samples.benchmark.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** A Markdown table. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  /** A title that ends in a colon has its column set to the right. */
  Table(List<String> titles) {
    add(titles.stream().map(title -> title.replaceAll(":$", "")).toList());
    titles.forEach(title -> text.append(title.endsWith(":") ? "|--:" : "|---"));
    text.append("|\n");
  }

  Table(String... titles) {
    this(List.of(titles));
  }

  void add(List<String> cells) {
    text.append(line(cells)).append('\n');
  }

  static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  /** Three significant digits. */
  static String figure(double value) {
    if (!Double.isFinite(value)) {
      return "–";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
    int decimals = Math.max(0, rounded.scale() + 3 - rounded.precision());
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }

  static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
