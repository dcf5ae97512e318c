package dev.kiln.processor.diagnostics;

import javax.tools.Diagnostic.Kind;

/** The stable code of each message. {@code docs/errors.md} has an entry for every one. */
public enum Code {
  /** A kernel that is an instance method. */
  NOT_STATIC(Kind.ERROR),
  /** A kernel with type parameters. */
  GENERIC_KERNEL(Kind.ERROR),
  /** A kernel that is native or abstract. */
  NO_BODY(Kind.ERROR),
  /** Parameters or a result that fit no kind of kernel. */
  KERNEL_SHAPE(Kind.ERROR),
  /** A {@code types} list that does not fit its kernel. */
  KERNEL_TYPES(Kind.ERROR),
  /** One of Kiln's annotations where it has no meaning. */
  MISPLACED_ANNOTATION(Kind.ERROR),
  /** A {@code @Const} list that is empty, or holds a value that its parameter cannot have. */
  CONST_VALUES(Kind.ERROR),
  /** A parallel loop whose iterations are not known when it starts. */
  PARALLEL_LOOP(Kind.ERROR),
  /** A jump out of a parallel loop. */
  PARALLEL_EXIT(Kind.ERROR),
  /** A parallel loop inside three others, or inside a pair or map kernel. */
  PARALLEL_NESTING(Kind.ERROR),
  /** A write to a parameter of a pair or map kernel, or to an array computed at compile time. */
  ARRAY_WRITE(Kind.ERROR),
  /** A test of whether two arrays are the same one. */
  ARRAY_COMPARISON(Kind.ERROR),
  /** A new object that is neither a record nor an array of primitives. */
  ALLOCATION(Kind.ERROR),
  /** A method that calls itself, directly or not. */
  RECURSION(Kind.ERROR),
  /** A use of {@code this}, or of an instance field or method. */
  INSTANCE_STATE(Kind.ERROR),
  /** A static field whose value or elements can change. */
  STATIC_STATE(Kind.ERROR),
  /** A static final field or a message whose value is not known during the build. */
  NOT_CONSTANT(Kind.ERROR),
  /** A call of a method of an object, or of one of the JDK's that is not numeric. */
  UNKNOWN_CALL(Kind.ERROR),
  /** A call of a helper whose body is not in this compilation. */
  NO_SOURCE(Kind.ERROR),
  /** A helper from another jar whose stored code is damaged, stale or too new. */
  STORED_CODE(Kind.ERROR),
  /** A {@code @Comptime} method that takes a function or returns a record. */
  COMPTIME_SIGNATURE(Kind.ERROR),
  /** A call that packs its arguments into an array. */
  VARARGS(Kind.ERROR),
  /** A {@code throw}, {@code try} or {@code assert}. */
  EXCEPTION(Kind.ERROR),
  /** A {@code synchronized} statement. */
  SYNCHRONIZED(Kind.ERROR),
  /** A value of a type that kernels do not have. */
  OBJECT(Kind.ERROR),
  /** A function that is not known where it is called. */
  LAMBDA(Kind.ERROR),
  /** A switch expression whose value javac and the language specification disagree on. */
  MIXED_SWITCH(Kind.ERROR),
  /** Any other syntax that kernels do not have. */
  UNSUPPORTED(Kind.ERROR),
  /** Code that javac accepts in the end, but that had no meaning when Kiln read it. */
  UNRESOLVED(Kind.ERROR),
  /** A compiler that does not show method bodies to processors. */
  NO_TREES(Kind.ERROR),
  /** An array variable that is not always the same array. */
  ARRAY_CHOICE(Kind.ERROR),
  /** A kernel that is too large once its helpers are inlined. */
  TOO_LARGE(Kind.ERROR),
  /** Two kernels whose generated methods would have the same signature. */
  OVERLOAD_CLASH(Kind.ERROR),
  /** An operation with no derivative, in a kernel that asks for gradients. */
  NO_DERIVATIVE(Kind.ERROR),
  /** A generated file that could not be written. */
  CANNOT_WRITE(Kind.ERROR),
  /** An element that one parallel iteration writes, and another may touch. */
  RACE(Kind.ERROR),
  /** A variable that carries a value out of a parallel iteration, and is no reduction. */
  CARRIED_VALUE(Kind.ERROR),
  /** A use of a {@code @Reduce} array other than adding to an element. */
  REDUCE_USE(Kind.ERROR),
  /** A value that is needed at compile time, and is not known then. */
  NOT_COMPTIME(Kind.ERROR),
  /** Compile-time code that throws, or writes to or returns an array that it is given. */
  COMPTIME_FAILED(Kind.ERROR),
  /** Compile-time code that runs too long, recurses too deep or needs too much memory. */
  COMPTIME_LIMIT(Kind.ERROR),
  /** A {@code Static.require} whose condition is false. */
  REQUIREMENT(Kind.ERROR),
  /** A line of a {@code kiln.properties} file with a bad key or value. */
  CONFIGURATION(Kind.ERROR),
  /** A {@code @Define} with a bad name, type or default. */
  DEFINE_DECLARATION(Kind.ERROR),
  /** A value that does not fit the type of its define. */
  DEFINE_VALUE(Kind.ERROR),
  /** A {@code @Task} method that the command cannot call. */
  TASK_SIGNATURE(Kind.ERROR),
  /** A task with the name of a command or of another task. */
  TASK_NAME(Kind.ERROR),
  /** A value for a define that nothing declares. */
  UNKNOWN_DEFINE(Kind.WARNING),
  /** A constant that {@code float} turns into zero or infinity. */
  FLOAT_RANGE(Kind.WARNING),
  /** An operation that vector code runs one lane at a time. */
  LANE_BY_LANE(Kind.NOTE),
  /** A parallel loop that runs as scalar code. */
  NOT_VECTORISED(Kind.NOTE),
  /** A parallel loop that runs on one thread. */
  SEQUENTIAL(Kind.NOTE),
  /** The vector module is not visible to this compilation. */
  NO_VECTOR_MODULE(Kind.NOTE);

  private final Kind kind;

  Code(Kind kind) {
    this.kind = kind;
  }

  /** How serious it is. */
  public Kind kind() {
    return kind;
  }

  /** A message as it is printed, after this code. */
  public String label(String message) {
    return "[" + this + "] " + message;
  }
}
