package dev.kiln.samples.benchmark.toolbox;

import dev.kiln.DType;
import dev.kiln.NDArray;
import dev.kiln.samples.benchmark.jobs.Answers;
import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.jobs.NotOffered;
import dev.kiln.samples.benchmark.jobs.Request;
import dev.kiln.samples.benchmark.jobs.Way;
import dev.kiln.toolbox.Border;
import dev.kiln.toolbox.Images;
import dev.kiln.toolbox.Signal;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A 5 x 5 window over a seeded, square {@code F32} image, which is mirrored about its edges. */
public record StencilWork(Kind kind, int side) implements Job {
  /** What is done with the window. */
  public enum Kind {
    CONVOLVE,
    DILATE
  }

  private static final int WINDOW = 5;

  @Override
  public String label() {
    return String.format(Locale.ROOT, "%s 5 × 5, %,d × %,d, F32", operation(), side, side);
  }

  @Override
  public Supplier<Object> prepare(Way way) {
    if (way != Way.KILN) {
      throw new NotOffered();
    }
    NDArray image = image();
    NDArray weights = weights();
    NDArray mask = NDArray.ones(DType.BOOL, WINDOW, WINDOW);
    return switch (kind) {
      case CONVOLVE -> () -> Signal.convolve(image, weights, Border.SYMMETRIC);
      case DILATE -> () -> Images.dilate(image, mask);
    };
  }

  @Override
  public NDArray answer(Way way, Object result) {
    return Answers.rows(result, rowStep());
  }

  @Override
  public Request request() {
    return new Request(operation(), List.of(), List.of(image(), weights()), rowStep());
  }

  @Override
  public double error(NDArray answer) {
    float[] pixels = image().toFloatArray();
    double[] weights = weights().toDoubleArray();
    double[] expected =
        IntStream.range(0, Math.ceilDiv(side, rowStep()) * side)
            .mapToDouble(i -> plainPixel(pixels, weights, i / side * rowStep(), i % side))
            .toArray();
    return Answers.difference(answer.toDoubleArray(), expected);
  }

  @Override
  public double tolerance() {
    return kind == Kind.CONVOLVE ? 2e-6 : 0;
  }

  private double plainPixel(float[] pixels, double[] weights, int y, int x) {
    double result = 0;
    for (int tap = 0; tap < weights.length; tap++) {
      int row = mirrored(y + WINDOW / 2 - tap / WINDOW);
      float pixel = pixels[row * side + mirrored(x + WINDOW / 2 - tap % WINDOW)];
      result = kind == Kind.CONVOLVE ? result + weights[tap] * pixel : Math.max(result, pixel);
    }
    return result;
  }

  private int mirrored(int index) {
    int place = Math.floorMod(index, 2 * side);
    return Math.min(place, 2 * side - 1 - place);
  }

  private String operation() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private NDArray image() {
    return NDArray.uniform(1, 0, 1, DType.F32, side, side);
  }

  /** Random, so that neither side can split the window into a row and a column. */
  private static NDArray weights() {
    return NDArray.uniform(2, 0, 1, DType.F32, WINDOW, WINDOW);
  }

  private int rowStep() {
    return Answers.step(side);
  }
}
