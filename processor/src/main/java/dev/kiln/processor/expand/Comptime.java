package dev.kiln.processor.expand;

import dev.kiln.processor.diagnostics.Code;
import dev.kiln.processor.diagnostics.Rejection;
import dev.kiln.processor.ir.Expr;
import dev.kiln.processor.ir.Function;
import dev.kiln.processor.ir.Interpreter;
import dev.kiln.processor.ir.JdkMethods;
import dev.kiln.processor.ir.Pos;
import dev.kiln.processor.ir.Prim;
import dev.kiln.processor.ir.Program;
import dev.kiln.processor.ir.Stmt;
import dev.kiln.processor.ir.Type;
import dev.kiln.processor.ir.Values;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the {@code @Comptime} calls of one kernel, within limits that they share. */
final class Comptime implements Interpreter.Monitor {
  /** A few seconds of the interpreter, and enough to sieve the primes below a million. */
  private static final long MAX_STEPS = 50_000_000;

  private static final int MAX_DEPTH = 2_000;
  private static final long MAX_BYTES = 64L << 20;
  private static final int MAX_ELEMENTS = 1 << 16;

  /** About what the JVM spends on each array, so that many empty rows count too. */
  private static final int HEADER_BYTES = 24;

  /** For the deepest calls, whatever stack javac was given. Only what is used is committed. */
  private static final long STACK_BYTES = 256L << 20;

  private static final int CALLS_SHOWN = 8;

  private final Program program;
  private final boolean strict;
  private final Map<List<?>, Object> results = new HashMap<>();
  private final Map<String, Object> fields = new HashMap<>();
  private final List<Expr.Call> calls = new ArrayList<>();
  private Pos at = Pos.NONE;
  private long steps;
  private double bytes;

  Comptime(Program program, boolean strict) {
    this.program = program;
    this.strict = strict;
  }

  /**
   * The value of a call, with arrays as lists.
   *
   * @throws Rejection if it throws or meets a limit
   */
  Object evaluate(Expr.Call call, List<Object> arguments) {
    return results.computeIfAbsent(
        List.of(call.key(), arguments),
        _ -> {
          try {
            return CompletableFuture.supplyAsync(
                    () -> run(call, arguments),
                    task -> new Thread(null, task, "kiln-comptime", STACK_BYTES).start())
                .join();
          } catch (CompletionException e) {
            throw e.getCause() instanceof Rejection rejection ? rejection : e;
          }
        });
  }

  /** Whether a runaway has used up what the remaining calls would need. */
  boolean isSpent() {
    return steps > MAX_STEPS || bytes > MAX_BYTES;
  }

  private Object run(Expr.Call call, List<Object> constants) {
    Function callee = program.callee(call);
    List<Object> arguments =
        IntStream.range(0, constants.size())
            .mapToObj(i -> Values.toJava(callee.params().get(i).type(), constants.get(i)))
            .toList();
    calls.clear();
    calls.add(call);
    Object result;
    try {
      result = Interpreter.call(new Program(callee, program.helpers()), arguments, this);
    } catch (ArithmeticException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NegativeArraySizeException e) {
      throw failure(Code.COMPTIME_FAILED, "throws " + e, "Correct it, or its arguments.");
    } catch (StackOverflowError | OutOfMemoryError e) {
      throw limit("needs more memory than javac has");
    }
    at = call.pos();
    if (elements(result) > MAX_ELEMENTS) {
      throw limit("gives more than %d elements to embed".formatted(MAX_ELEMENTS));
    }
    if (!arguments.stream().map(Values::fromJava).toList().equals(constants)) {
      throw failure(
          Code.COMPTIME_FAILED, "writes to an array that it is given", "Return a new array.");
    }
    // The embedded copy would not follow what the kernel later writes to the argument.
    Set<Object> given = Collections.newSetFromMap(new IdentityHashMap<>());
    arguments.stream().flatMap(Comptime::arrays).forEach(given::add);
    if (arrays(result).anyMatch(given::contains)) {
      throw failure(
          Code.COMPTIME_FAILED, "returns an array that it is given", "Return a new array.");
    }
    return Values.fromJava(result);
  }

  /** A value if it is an array, and its rows. */
  private static Stream<Object> arrays(Object value) {
    Stream<Object> itself = Stream.of(value).filter(v -> v.getClass().isArray());
    return value instanceof Object[] rows ? Stream.concat(itself, Arrays.stream(rows)) : itself;
  }

  private static long elements(Object value) {
    long count = value.getClass().isArray() ? Array.getLength(value) : 1;
    if (value instanceof Object[] rows) {
      count = 0;
      for (Object row : rows) {
        count += Math.max(1, elements(row));
      }
    }
    return count;
  }

  @Override
  public void step(Pos pos) {
    at = pos;
    if (++steps > MAX_STEPS) {
      throw limit("takes more than %d million steps".formatted(MAX_STEPS / 1_000_000));
    }
  }

  @Override
  public void allocate(Type.Array type, int[] lengths) {
    double count = 1;
    Type element = type;
    for (int length : lengths) {
      bytes += count * HEADER_BYTES;
      count *= Math.max(length, 0);
      element = element.element();
    }
    bytes += count * (element instanceof Prim prim ? prim.bits() : Long.SIZE) / Byte.SIZE;
    if (bytes > MAX_BYTES) {
      throw limit("makes more than %d MiB of arrays".formatted(MAX_BYTES >> 20));
    }
  }

  /** An exception leaves the call on the list, for its message. */
  @Override
  public Object call(Expr.Call call, Supplier<Object> body) {
    Object result = fields.get(call.key());
    if (result != null) {
      return result;
    }
    calls.addLast(call);
    if (calls.size() > MAX_DEPTH) {
      throw limit("goes more than %d calls deep".formatted(MAX_DEPTH));
    }
    result = body.get();
    calls.removeLast();
    // A static field's initialiser has no parameter list in its key, and runs once.
    if (!call.key().endsWith(")")) {
      fields.put(call.key(), result);
    }
    return result;
  }

  /** Only {@code StrictMath} is the same on every machine, but {@code strict} promises Java's. */
  @Override
  public Object invoke(Expr.Library call, List<Object> arguments) {
    return JdkMethods.invoke(
        JdkMethods.isApproximate(call) && !strict
            ? new Expr.Library(
                StrictMath.class, call.name(), call.type(), call.operands(), call.pos())
            : call,
        arguments);
  }

  @Override
  public void fail(Stmt.Require require) {
    throw new Rejection(
        Code.REQUIREMENT, require.pos(), "%s (in %s)".formatted(require.message(), chain()));
  }

  private Rejection limit(String what) {
    return failure(
        Code.COMPTIME_LIMIT,
        what,
        "Check that it ends, or compute the value at run time and pass it as a parameter.");
  }

  private Rejection failure(Code code, String what, String advice) {
    return new Rejection(
        code,
        calls.getFirst().pos(),
        "Run during the build, this %s, at %s in %s. %s".formatted(what, at, chain(), advice));
  }

  private String chain() {
    List<String> names = new ArrayList<>();
    calls.forEach(call -> names.add(program.callee(call).name() + " (" + call.pos() + ")"));
    if (names.size() > CALLS_SHOWN) {
      List<String> middle = names.subList(CALLS_SHOWN / 2, names.size() - CALLS_SHOWN / 2);
      String gap = middle.size() + " more";
      middle.clear();
      middle.add(gap);
    }
    return String.join(" -> ", names);
  }
}
