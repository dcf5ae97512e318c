package example.helpers;

import dev.kiln.annotations.Inline;
import example.helpers.hidden.Powers;

@Inline
public record Gap(double from, double to) {
  @Inline
  public double cost() {
    return 1 * Powers.square(to - from);
  }
}
