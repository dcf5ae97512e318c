package dev.kiln.formats;

import dev.kiln.storage.Copies;
import dev.kiln.storage.Shapes;
import dev.kiln.storage.Strided;
import dev.kiln.storage.Views;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The columns that the user has asked for or dropped. */
final class Selection {
  private static final int MOST_NAMES_SHOWN = 20;

  private Selection() {}

  /** Returns the columns left, counted from 0, in the order asked for. */
  static int[] of(Source source, int width, List<String> names, ReadOptions options) {
    Set<Integer> dropped = dropped(source, width, names, options);
    IntStream wanted =
        options.columns().isEmpty()
            ? IntStream.range(0, width)
            : options.columns().stream()
                .mapToInt(column -> resolve(source, column, width, names, ReadOptions.COLUMNS));
    int[] left = wanted.filter(column -> !dropped.contains(column)).toArray();
    if (left.length == 0) {
      throw source.error("%s leaves no column", ReadOptions.DROP);
    }
    return left;
  }

  private static int resolve(
      Source source, String column, int width, List<String> names, String option) {
    String wanted = canonical(column);
    int[] named =
        IntStream.range(0, names.size())
            .filter(i -> canonical(names.get(i)).equals(wanted))
            .toArray();
    if (named.length > 1) {
      throw source.error(
          "columns %d and %d are both named %s, so give %s a number",
          named[0] + 1, named[1] + 1, Source.quote(column), option);
    }
    int number = wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) : 0;
    boolean numbered = number >= 1 && number <= width;
    if (named.length == 1) {
      if (numbered && number != named[0] + 1) {
        source.note("took %s for the name of column %d", Source.quote(column), named[0] + 1);
      }
      return named[0];
    }
    if (numbered) {
      return number - 1;
    }
    String known =
        names.stream().limit(MOST_NAMES_SHOWN).map(Source::quote).collect(Collectors.joining(", "));
    throw source.error(
        "%s asks for the column %s, but the columns are numbered 1 to %d and %s%s",
        option,
        Source.quote(column),
        width,
        names.isEmpty() ? "have no names" : "named " + known,
        names.size() > MOST_NAMES_SHOWN ? " and so on" : "");
  }

  private static String canonical(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }

  /** Takes the columns from an array that has no names for them. */
  static Strided apply(Source source, Strided array, ReadOptions options) {
    if (options.columns().isEmpty() && options.drop().isEmpty()) {
      return array;
    }
    if (array.rank() != 2 || array.size(1) > Integer.MAX_VALUE) {
      throw source.error(
          "%s and %s need a matrix, but the array has the shape %s",
          ReadOptions.COLUMNS, ReadOptions.DROP, Shapes.describe(array.shape()));
    }
    List<Span> spans = spans(source, (int) array.size(1), options);
    long width = spans.stream().mapToLong(Span::length).sum();
    if (width == 0) {
      throw source.error("%s leaves no column", ReadOptions.DROP);
    }
    Strided result = source.allocate(array.element(), array.size(0), width);
    long at = 0;
    for (Span span : spans) {
      Copies.assign(new Span(at, span.length()).in(result), span.in(array));
      at += span.length();
    }
    return result;
  }

  /** Neighbouring columns. A sparse file can be far too wide to list its columns one by one. */
  private record Span(long first, long length) {
    Strided in(Strided matrix) {
      return Views.slice(matrix, 1, first, first + length, 1);
    }
  }

  private static List<Span> spans(Source source, int width, ReadOptions options) {
    if (!options.columns().isEmpty()) {
      return IntStream.of(of(source, width, List.of(), options))
          .mapToObj(column -> new Span(column, 1))
          .toList();
    }
    List<Span> spans = new ArrayList<>();
    long first = 0;
    for (int column : dropped(source, width, List.of(), options)) {
      spans.add(new Span(first, column - first));
      first = column + 1L;
    }
    spans.add(new Span(first, width - first));
    return spans;
  }

  private static SortedSet<Integer> dropped(
      Source source, int width, List<String> names, ReadOptions options) {
    return options.drop().stream()
        .map(column -> resolve(source, column, width, names, ReadOptions.DROP))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
