package dev.kiln.processor.ir;

/**
 * The operators. Each means what it means in Java, and its operands are already promoted: only
 * {@link #CAST} and {@link #SELECT} take or give {@code byte}, {@code short} and {@code char}.
 */
public enum Op {
  ADD(Signature.NUMERIC, 2, "+"),
  SUB(Signature.NUMERIC, 2, "-"),
  MUL(Signature.NUMERIC, 2, "*"),
  DIV(Signature.NUMERIC, 2, "/"),
  REM(Signature.NUMERIC, 2, "%"),
  NEG(Signature.NUMERIC, 1, "-"),
  ABS(Signature.NUMERIC, 1, "abs"),
  MIN(Signature.NUMERIC, 2, "min"),
  MAX(Signature.NUMERIC, 2, "max"),
  /** On {@code float}, it is {@code (float) Math.sqrt(v)}. */
  SQRT(Signature.FLOATING, 1, "sqrt"),
  FMA(Signature.FLOATING, 3, "fma"),
  AND(Signature.LOGICAL, 2, "&"),
  OR(Signature.LOGICAL, 2, "|"),
  XOR(Signature.LOGICAL, 2, "^"),
  /** Java's {@code ~} on integers, and {@code !} on booleans. */
  NOT(Signature.LOGICAL, 1, "~"),
  SHL(Signature.SHIFT, 2, "<<"),
  SHR(Signature.SHIFT, 2, ">>"),
  USHR(Signature.SHIFT, 2, ">>>"),
  EQ(Signature.COMPARISON, 2, "=="),
  NE(Signature.COMPARISON, 2, "!="),
  LT(Signature.COMPARISON, 2, "<"),
  LE(Signature.COMPARISON, 2, "<="),
  GT(Signature.COMPARISON, 2, ">"),
  GE(Signature.COMPARISON, 2, ">="),
  /** {@code c ? a : b}. Both arms may be evaluated, so neither may be able to throw. */
  SELECT(Signature.SELECTION, 3, "?"),
  CAST(Signature.CONVERSION, 1, "cast"),
  /** The same bits as another type: {@code float} and {@code int}, or the 64-bit pair. */
  REINTERPRET(Signature.REINTERPRETATION, 1, "bits"),
  /** Whether a mask is set in any lane. Only vectorised code has it. */
  ANY(Signature.LOGICAL, 1, "any");

  /** How an operator's operands and result are typed. */
  public enum Signature {
    /** Operands and result share one of {@code int, long, float, double}. */
    NUMERIC,
    /** Operands and result share one of {@code float, double}. */
    FLOATING,
    /** Operands and result share one of {@code boolean, int, long}. */
    LOGICAL,
    /** An {@code int} or {@code long}, and an {@code int} distance. */
    SHIFT,
    /** Two of one promoted numeric type give a boolean. Booleans compare with XOR. */
    COMPARISON,
    /** A boolean, and two of the result's type. */
    SELECTION,
    /** Any numeric type to any other. */
    CONVERSION,
    /** A floating type to the integer type of its size, or back. */
    REINTERPRETATION
  }

  private final Signature signature;
  private final int arity;
  private final String symbol;

  Op(Signature signature, int arity, String symbol) {
    this.signature = signature;
    this.arity = arity;
    this.symbol = symbol;
  }

  /** How it is typed. */
  public Signature signature() {
    return signature;
  }

  /** How many operands it takes. */
  public int arity() {
    return arity;
  }

  /** Java's operator, or the name of its method in {@code Math}. */
  public String symbol() {
    return symbol;
  }

  /** Whether it makes a boolean only of other booleans. */
  public boolean isLogic() {
    return this == AND || this == OR || this == XOR || this == NOT || this == SELECT;
  }
}
