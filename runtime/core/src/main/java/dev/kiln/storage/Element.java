package dev.kiln.storage;

/** The type of an array's elements, as stored. */
public enum Element {
  /** One byte, 0 or 1. */
  BOOL(1, 1),
  /** A signed 8-bit integer. */
  I8(1, 7),
  /** An unsigned 8-bit integer. */
  U8(1, 8),
  /** A signed 16-bit integer. */
  I16(2, 15),
  /** An unsigned 16-bit integer. */
  U16(2, 16),
  /** A signed 32-bit integer. */
  I32(4, 31),
  /** An unsigned 32-bit integer. */
  U32(4, 32),
  /** A signed 64-bit integer. */
  I64(8, 63),
  /** An unsigned 64-bit integer. */
  U64(8, 64),
  /** Java's {@code float}. */
  F32(4, 24),
  /** Java's {@code double}. */
  F64(8, 53),
  /** Two {@code float}s: the real part, then the imaginary. */
  C64(8, 24),
  /** Two {@code double}s: the real part, then the imaginary. */
  C128(16, 53);

  private static final Element[] NARROWEST_FIRST = values();

  private final int bytes;
  private final int significantBits;

  Element(int bytes, int significantBits) {
    this.bytes = bytes;
    this.significantBits = significantBits;
  }

  /** Returns the size of one element in bytes. */
  public int bytes() {
    return bytes;
  }

  /** Returns whether this is a real floating-point type. */
  public boolean isFloating() {
    return this == F32 || this == F64;
  }

  /** Returns whether this is a complex type. */
  public boolean isComplex() {
    return this == C64 || this == C128;
  }

  /** Returns whether this is an integer type or {@code BOOL}. */
  public boolean isIntegral() {
    return !isFloating() && !isComplex();
  }

  /** Returns the type of a complex type's two parts, or else this type. */
  public Element part() {
    return this == C64 ? F32 : this == C128 ? F64 : this;
  }

  /** Returns the type that NumPy 2 gives to arithmetic on this type and another. */
  public Element promote(Element other) {
    if (isComplex() || other.isComplex()) {
      return part().promote(other.part()) == F32 ? C64 : C128;
    }
    for (Element type : NARROWEST_FIRST) {
      if (convertsExactlyTo(type) && other.convertsExactlyTo(type)) {
        return type;
      }
    }
    return F64;
  }

  /** Returns whether this type has negative values. */
  public boolean isSigned() {
    return switch (this) {
      case BOOL, U8, U16, U32, U64 -> false;
      case I8, I16, I32, I64, F32, F64, C64, C128 -> true;
    };
  }

  /** Returns whether every value of this type is also a value of {@code target}. */
  public boolean convertsExactlyTo(Element target) {
    return significantBits <= target.significantBits
        && isComplex() == target.isComplex()
        && (target.isSigned() || !isSigned())
        && (target.isFloating() || !isFloating());
  }
}
