package dev.kiln.samples.benchmark.timing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The latest result of each measurement, in a file that is saved after each one. So an interrupted
 * run loses nothing, and a run of some parts keeps the rest.
 */
public final class Results {
  private static final String HEADING =
      "# contender\tjob\tbest ms, first ms, calls, bytes allocated, error";

  /** In place of a contender, it marks a line that says what a part of the set-up was. */
  private static final String SETUP = "SETUP\t";

  private final Path file;
  private final Map<String, String> lines = new TreeMap<>();

  /** Reads a file, if it exists. */
  public Results(Path file) throws IOException {
    this.file = file.toAbsolutePath();
    List<String> all = Files.exists(file) ? Files.readAllLines(file) : List.of();
    for (int i = 0; i < all.size(); i++) {
      try {
        read(all.get(i));
      } catch (NumberFormatException e) {
        throw new IOException(
            "%s, line %d, is not a result: %s.".formatted(file, i + 1, e.getMessage()), e);
      }
    }
  }

  private void read(String line) {
    if (line.isBlank() || line.startsWith("#")) {
      return;
    }
    String[] fields = line.split("\t", -1);
    if (fields.length != 3) {
      throw new NumberFormatException("three fields were expected");
    }
    lines.put(
        fields[0] + "\t" + fields[1],
        line.startsWith(SETUP) ? fields[2] : Result.parse(fields[2]).text());
  }

  /** The result, if it has been measured. */
  public Optional<Result> get(Entry entry) {
    return Optional.ofNullable(lines.get(entry.key())).map(Result::parse);
  }

  /** The faster of a new result and the saved one. A wrong answer is never passed over. */
  public Result better(Entry entry, Result result) {
    return get(entry)
        .filter(saved -> entry.accepts(saved) && entry.accepts(result))
        .filter(saved -> saved.millis() < result.millis())
        .orElse(result);
  }

  /** Saves a result in place of any earlier one. */
  public void put(Entry entry, Result result) throws IOException {
    lines.put(entry.key(), result.text());
    save();
  }

  /** Forgets a result, so that a measurement that has failed does not show an old figure. */
  public void remove(Entry entry) throws IOException {
    lines.remove(entry.key());
    save();
  }

  /** Saves what a part of the set-up is, such as a peer's version. */
  public void describe(String part, String description) throws IOException {
    lines.put(SETUP + part, description.replaceAll("\\s+", " "));
    save();
  }

  /** All that {@link #describe} has been told. */
  public Map<String, String> setup() {
    Map<String, String> setup = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    lines.forEach(
        (key, text) -> {
          if (key.startsWith(SETUP)) {
            setup.put(key.substring(SETUP.length()), text);
          }
        });
    return setup;
  }

  private void save() throws IOException {
    StringBuilder text = new StringBuilder(HEADING).append('\n');
    lines.forEach((key, value) -> text.append(key).append('\t').append(value).append('\n'));
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    Path next = file.resolveSibling(file.getFileName() + ".next");
    Files.move(Files.writeString(next, text), file, StandardCopyOption.ATOMIC_MOVE);
  }
}
