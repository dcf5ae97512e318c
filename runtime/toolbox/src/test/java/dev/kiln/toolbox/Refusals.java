package dev.kiln.toolbox;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The assertion for bad input. */
final class Refusals {
  private Refusals() {}

  static void refused(ThrowingCallable call, String... phrases) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(phrases);
  }
}
