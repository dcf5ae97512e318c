package dev.kiln.engine;

import dev.kiln.engine.DeviceArgument.Window;
import dev.kiln.spi.DeviceCode;
import dev.kiln.spi.LaneTile;
import dev.kiln.spi.MapCode;
import dev.kiln.storage.Cursor;
import dev.kiln.storage.Shapes;
import dev.kiln.storage.Strided;
import dev.kiln.storage.Views;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** One call of a map kernel on a device: a work-item per element, in pieces that fit its memory. */
final class DeviceMapJob implements MapValues {
  private static final int RUN = LaneTile.LANES;

  /** Larger pieces would gain nothing, and hold more memory. A frozen input goes up whole. */
  private static final int PIECE = 1 << 22;

  private final DeviceEngine engine;
  private final String kernel;
  private final MapCode code;
  private final long[] shape;
  private final Strided[] inputs;
  private final boolean mayFail;
  private final DeviceArguments arguments;

  DeviceMapJob(DeviceEngine engine, String kernel, MapCode code, long[] shape, Strided[] inputs) {
    this.engine = engine;
    this.kernel = kernel;
    this.code = code;
    this.shape = shape;
    this.inputs = new Strided[inputs.length];
    Arrays.setAll(this.inputs, i -> Views.broadcast(inputs[i], shape));
    DeviceCode device = engine.code(kernel, code);
    mayFail = device.has(DeviceCode.MAY_FAIL);
    List<Class<?>> own = new ArrayList<>(code.inputs());
    own.add(code.result());
    arguments = new DeviceArguments(device, own);
  }

  @Override
  public void runInGroups(long group, Supplier<MapJob.Sink> newSink) {
    long size = Shapes.count(shape);
    if (size == 0) {
      return;
    }
    boolean frozen = Arrays.stream(inputs).anyMatch(input -> input.frozenId() != 0);
    long fits = engine.budget() / ((inputs.length + 2L) * Long.BYTES);
    long most = Math.min(Math.min(fits, engine.maxCount(long.class)), frozen ? size + RUN : PIECE);
    int piece = (int) Math.max(RUN, most - most % RUN);
    MapJob.Sink sink = newSink.get();
    engine.run(
        kernel,
        code,
        arguments.slots(),
        engine.line(),
        slots -> {
          for (long first = 0; first < size; first += piece) {
            DeviceEngine.checkInterrupt();
            run(slots, first, (int) Math.min(piece, size - first), sink);
          }
        });
  }

  private void run(Slots slots, long first, int count, MapJob.Sink sink) {
    for (int i = 0; i < inputs.length; i++) {
      int input = i;
      Object part = Slots.part(arguments.job, inputs[i], first, count);
      slots.write(Slots.JOB + i, count, part, memory -> stage(input, first, count, memory));
    }
    int out = Slots.JOB + inputs.length;
    arguments.upload(slots, Window.ALL, 0, count);
    slots.reserve(out, count);
    slots.reserve(Slots.FAILURES, mayFail ? count : 1);
    slots.launch(Math.ceilDiv(count, engine.group()));
    if (mayFail) {
      Arrays.stream(slots.failures(count))
          .filter(element -> element >= 0)
          .findFirst()
          .ifPresent(element -> replay(first + element));
    }
    Object values = Primitives.array(code.result(), Math.min(RUN, count));
    slots.read(
        out,
        count,
        memory -> {
          for (int at = 0; at < count; at += RUN) {
            int length = Math.min(RUN, count - at);
            Staging.get(memory, at, values, 0, length);
            sink.accept(first + at, values, length);
          }
        });
  }

  private void stage(int input, long first, int count, MemorySegment memory) {
    Cursor cursor = new Cursor(inputs[input]);
    cursor.seek(first);
    Object values = Primitives.array(code.inputs().get(input), Math.min(RUN, count));
    for (int at = 0; at < count; at += RUN) {
      int length = Math.min(RUN, count - at);
      cursor.read(values, 0, length);
      Staging.put(values, 0, memory, at, length);
    }
  }

  /** Repeats an element in scalar code, for Java's own exception. */
  private void replay(long element) {
    Object[] lanes = new Object[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      lanes[i] = Primitives.array(code.inputs().get(i), 1);
      Cursor cursor = new Cursor(inputs[i]);
      cursor.seek(element);
      cursor.read(lanes[i], 0, 1);
    }
    LowestFailure failure = new LowestFailure();
    try {
      code.scalar(lanes, Primitives.array(code.result(), 1), 0, 1);
    } catch (RuntimeException e) {
      failure.record(element, e);
    }
    failure.throwIfAny(shape);
    throw new IllegalStateException(
        "A device failed where scalar code does not. This is a fault in Kiln or the driver.");
  }
}
