package dev.kiln.toolbox.plots;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Chooses round values along a scale, and writes them exactly, whatever the locale. */
final class Ticks {
  /** A minor tick has an empty label. */
  record Tick(double value, String label) {}

  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** Between labels further apart, a tick for each decade would blur into a bar. */
  private static final int MOST_MINOR_DECADES = 5;

  private Ticks() {}

  /** Ticks that cut the scale into no more than about {@code most} parts. */
  static List<Tick> along(Scale scale, int most) {
    return scale.log() ? logarithmic(scale, most) : linear(scale, most);
  }

  private static List<Tick> linear(Scale scale, int most) {
    BigDecimal low = BigDecimal.valueOf(scale.low());
    BigDecimal high = BigDecimal.valueOf(scale.high());
    BigDecimal step = step(high.subtract(low), most);
    if (scale.whole()) {
      step = step.max(BigDecimal.ONE);
    }
    double size = Math.max(Math.abs(scale.low()), Math.abs(scale.high()));
    // A fine step needs most of the digits anyway, as for times in seconds since 1970.
    boolean plain = scale.whole() || (size >= 1e-3 && (size < 1e7 || step.doubleValue() < 1e5));
    List<Tick> ticks = new ArrayList<>();
    for (BigDecimal value = low.divide(step, 0, RoundingMode.CEILING).multiply(step);
        value.compareTo(high) <= 0;
        value = value.add(step)) {
      ticks.add(new Tick(value.doubleValue(), plain ? value.toPlainString() : scientific(value)));
    }
    return ticks;
  }

  /** The least of 1, 2, 5, 10, 20 and so on that covers the span in that many steps. */
  private static BigDecimal step(BigDecimal span, int most) {
    for (int exponent = exponent(span) - 2; ; exponent++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal step = BigDecimal.valueOf(digit, -exponent);
        if (step.multiply(BigDecimal.valueOf(most)).compareTo(span) >= 0) {
          return step;
        }
      }
    }
  }

  private static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private static String scientific(BigDecimal value) {
    if (value.signum() == 0) {
      return "0";
    }
    int exponent = exponent(value);
    return value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  private static List<Tick> logarithmic(Scale scale, int most) {
    double decades = Math.abs(scale.span());
    if (decades < 1) {
      return linear(scale, most);
    }
    int stride = step(BigDecimal.valueOf(decades), most).max(BigDecimal.ONE).intValue();
    // With two decades there are sure to be two powers of ten to read the others by.
    boolean narrow = decades < 2;
    List<Tick> ticks = new ArrayList<>();
    int last = (int) Math.ceil(Math.log10(scale.high()));
    for (int power = (int) Math.floor(Math.log10(scale.low())); power <= last; power++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        BigDecimal value = BigDecimal.valueOf(digit, -power);
        double place = scale.place(value.doubleValue());
        if (place > -1e-9 && place < 1 + 1e-9) {
          String label = "";
          if (narrow && 10 % digit == 0) {
            label = Math.abs(power) <= 4 ? value.toPlainString() : scientific(value);
          } else if (digit == 1 && power % stride == 0) {
            label = powerOfTen(power);
          }
          if (!label.isEmpty() || stride <= MOST_MINOR_DECADES) {
            ticks.add(new Tick(value.doubleValue(), label));
          }
        }
      }
    }
    return ticks;
  }

  /** In characters and not in attributes, so that it stays one piece of text in SVG. */
  private static String powerOfTen(int power) {
    StringBuilder text = new StringBuilder("10");
    Integer.toString(power)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : RAISED_DIGITS.charAt(c - '0')));
    return text.toString();
  }
}
