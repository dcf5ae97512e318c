package dev.kiln.toolbox;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kiln.NDArray;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One of ArrayFire's test files. Numbers are {@code F64}, or {@code C128} if written as pairs.
 *
 * @param name the file, as in {@code lapack/lu}
 * @param inputs arrays with ArrayFire's four axes, in its order
 * @param results flat lists that count down the columns
 */
public record ArrayFireVectors(String name, List<NDArray> inputs, List<NDArray> results) {
  private static final Pattern NUMBER = Pattern.compile("\\([^)]*\\)|\\S+");

  /** Reads a file, or skips the test if it is absent. */
  public static ArrayFireVectors read(String name) {
    Path file =
        Path.of(System.getProperty("kiln.shared", "absent"), "data", "arrayfire", name + ".test");
    assumeTrue(Files.exists(file), () -> file + " is absent");
    Iterator<String> words;
    try {
      words = NUMBER.matcher(Files.readString(file)).results().map(MatchResult::group).iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<long[]> shapes = new ArrayList<>();
    for (long i = Long.parseLong(words.next()); i > 0; i--) {
      shapes.add(sizes(words, 4));
    }
    long[] lengths = sizes(words, Long.parseLong(words.next()));
    List<NDArray> inputs =
        shapes.stream()
            .map(s -> numbers(words, s[0] * s[1] * s[2] * s[3]).reshapeColumnMajor(s))
            .toList();
    return new ArrayFireVectors(
        name, inputs, Arrays.stream(lengths).mapToObj(n -> numbers(words, n)).toList());
  }

  /** Returns an input with all four axes. */
  public NDArray input(int index) {
    return inputs.get(index);
  }

  /** Returns an input with its first two axes. */
  public NDArray matrix(int index) {
    return input(index).squeeze(2, 3);
  }

  /** Returns a result in a shape. */
  public NDArray result(int index, long... shape) {
    return results.get(index).reshapeColumnMajor(shape);
  }

  /** Asserts that an array, counted down its columns, is within a distance of a result. */
  public void expect(int result, NDArray actual, double tolerance) {
    Closeness.assertWithin(
        name + ", result " + result, actual.reshapeColumnMajor(-1), results.get(result), tolerance);
  }

  private static long[] sizes(Iterator<String> words, long count) {
    return LongStream.range(0, count).map(_ -> Long.parseLong(words.next())).toArray();
  }

  /** Stops at the end of the file, since some files give too great a length for a result. */
  private static NDArray numbers(Iterator<String> words, long count) {
    List<String> taken = new ArrayList<>();
    while (taken.size() < count && words.hasNext()) {
      taken.add(words.next());
    }
    List<String[]> parts =
        taken.stream().map(word -> word.replaceAll("[()]", "").split(",", -1)).toList();
    NDArray real = parse(parts.stream().map(part -> part[0]));
    return parts.stream().allMatch(part -> part.length == 1)
        ? real
        : NDArray.complex(real, parse(parts.stream().map(part -> part.length > 1 ? part[1] : "0")));
  }

  private static NDArray parse(Stream<String> words) {
    return NDArray.of(words.mapToDouble(Double::parseDouble).toArray());
  }
}
