package dev.kiln.samples.benchmark.pairs;

/** The instructions that a kernel needs at least, for one feature of one pair. */
public enum Mix {
  /** A fused multiply-add. */
  PRODUCTS("multiply-add"),
  /** A subtraction and a fused multiply-add. */
  SQUARES("subtract, multiply-add"),
  /** A subtraction, an absolute value and an addition. */
  DIFFERENCES("subtract, absolute value, add"),
  /** A division and an addition. */
  QUOTIENTS("divide, add");

  private final String label;

  Mix(String label) {
    this.label = label;
  }

  /** The instructions, in words. */
  public String label() {
    return label;
  }
}
