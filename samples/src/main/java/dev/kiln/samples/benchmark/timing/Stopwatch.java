package dev.kiln.samples.benchmark.timing;

import static java.util.stream.Collectors.joining;

import dev.kiln.NDArray;
import dev.kiln.samples.benchmark.jobs.Job;
import dev.kiln.samples.benchmark.jobs.NotOffered;
import dev.kiln.samples.benchmark.jobs.Request;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Measures contenders one at a time. Each Java measurement has a new JVM, so that no job's profile
 * shapes another's code. The other peers keep one process, which waits while it has no job.
 */
public final class Stopwatch implements AutoCloseable {
  private static final int FIRST_CALLS = 5;

  private final double seconds;
  private final Path folder;
  private final Path answer;
  private final Launches launches;
  private final Map<Contender, Launch> ready = new EnumMap<>(Contender.class);
  private final Map<Contender, Child> running = new EnumMap<>(Contender.class);

  /**
   * Takes the checkout, the peers' interpreter if one was named, and how long a best time must
   * stand.
   */
  public Stopwatch(Path root, @Nullable String python, double seconds) throws IOException {
    this.seconds = seconds;
    folder = Files.createTempDirectory("kiln-benchmark-");
    answer = folder.resolve("answer.npy");
    launches = new Launches(root, folder, python == null ? Python.installed() : List.of(python));
  }

  /**
   * Makes a contender ready to be measured, and returns its version, which may be empty.
   *
   * @throws IOException with what is missing, and how to get it
   */
  public String enter(Contender contender) throws IOException, InterruptedException {
    Launch launch = launches.of(contender);
    ready.put(contender, launch);
    return launch.version();
  }

  /** Times a contender that has been entered, and checks its answer. */
  public Result measure(Entry entry) throws IOException {
    // No contender may be credited with the answer of the one before.
    Files.deleteIfExists(answer);
    Result result = time(entry);
    if (entry.contender() == Contender.KILN_FIRST_CALL) {
      for (int i = 1; i < FIRST_CALLS; i++) {
        Result next = time(entry);
        result = next.millis() < result.millis() ? next : result;
      }
    }
    if (!result.isOffered()) {
      return result;
    }
    double error = entry.job().error(NDArray.load(answer));
    return new Result(
        result.millis(), result.firstMillis(), result.calls(), result.allocatedBytes(), error);
  }

  private Result time(Entry entry) throws IOException {
    Contender contender = entry.contender();
    Launch launch = Objects.requireNonNull(ready.get(contender));
    String job;
    try {
      job = launch.isJava() ? Worker.encode(entry.job()) : forScript(entry.job());
    } catch (NotOffered _) {
      return Result.NOT_OFFERED;
    }
    Child kept = running.remove(contender);
    Child child = kept == null ? new Child(launch.command()) : kept;
    try {
      double wait = contender == Contender.KILN_FIRST_CALL ? 0 : seconds;
      Result result = Result.parse(child.ask(answer + "\t" + wait + "\t" + job));
      if (!launch.isJava() || contender == Contender.KILN_IN_A_CROWD) {
        running.put(contender, child);
      }
      return result;
    } finally {
      if (!running.containsKey(contender)) {
        child.close();
      }
    }
  }

  private String forScript(Job job) {
    Request request = job.request();
    List<String> fields = new ArrayList<>();
    fields.add(request.operation());
    fields.add(Integer.toString(request.rowStep()));
    fields.add(request.parameters().stream().map(String::valueOf).collect(joining(" ")));
    for (NDArray input : request.inputs()) {
      Path file = folder.resolve("input" + fields.size() + ".npy");
      input.save(file);
      fields.add(file.toString());
    }
    return String.join("\t", fields);
  }

  @Override
  public void close() throws IOException {
    running.values().forEach(Child::close);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
