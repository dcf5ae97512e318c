package dev.kiln.spi;

import jdk.incubator.vector.VectorShape;

/** The CPU's vector registers. This class loads only where the vector module is present. */
public final class Cpu {
  private static final int VECTOR_BITS = VectorShape.preferredShape().vectorBitSize();

  /** Whether there are 32 vector registers, as with AVX-512 and on ARM, and not 16. */
  public static final boolean HAS_32_REGISTERS =
      VECTOR_BITS >= 512
          || System.getProperty("os.arch").equals("aarch64")
          || "32".equals(System.getProperty("kiln.registers"));

  private Cpu() {}

  /** How many points a panel of such elements holds: the width of the widest register tile. */
  public static int panelWidth(Class<?> element) {
    int bits = element == double.class || element == long.class ? Long.SIZE : Integer.SIZE;
    return (HAS_32_REGISTERS ? 4 : 2) * VECTOR_BITS / bits;
  }
}
