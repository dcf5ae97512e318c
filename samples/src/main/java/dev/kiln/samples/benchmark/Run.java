package dev.kiln.samples.benchmark;

import dev.kiln.samples.benchmark.timing.Contender;
import dev.kiln.samples.benchmark.timing.Entry;
import dev.kiln.samples.benchmark.timing.Result;
import dev.kiln.samples.benchmark.timing.Results;
import dev.kiln.samples.benchmark.timing.Stopwatch;
import java.io.IOException;
import java.io.PrintStream;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Makes each measurement once, and goes on past those that fail. */
final class Run {
  private final Stopwatch stopwatch;
  private final Results results;
  private final Predicate<Entry> wanted;
  private final boolean keepsBest;
  private final PrintStream out;
  private final Map<Contender, Boolean> present = new EnumMap<>(Contender.class);
  private final Set<Entry> tried = new HashSet<>();
  private boolean succeeded = true;

  Run(
      Stopwatch stopwatch,
      Results results,
      Predicate<Entry> wanted,
      boolean keepsBest,
      PrintStream out) {
    this.stopwatch = stopwatch;
    this.results = results;
    this.wanted = wanted;
    this.keepsBest = keepsBest;
    this.out = out;
  }

  /** Whether every peer was there, and every answer was right. */
  boolean succeeded() {
    return succeeded;
  }

  /** Sets up the contenders of some entries, and says which are missing. */
  void enter(List<Entry> entries) throws IOException, InterruptedException {
    for (Contender contender :
        entries.stream().filter(wanted).map(Entry::contender).distinct().toList()) {
      String version;
      try {
        version = stopwatch.enter(contender);
      } catch (IOException e) {
        out.printf("%s: not found, so it is not run. %s%n", contender.label(), e.getMessage());
        // TornadoVM's SDK is an optional extra, so a run without it has not failed.
        succeeded &= contender == Contender.KILN_ON_TORNADO || contender == Contender.NAIVE_TORNADO;
        present.put(contender, false);
        continue;
      }
      present.put(contender, true);
      if (!version.isEmpty()) {
        out.println(contender.label() + ": " + version);
        results.describe(contender.label(), version);
      }
    }
  }

  void measure(List<Entry> entries) throws IOException {
    for (Entry entry : entries) {
      if (present.getOrDefault(entry.contender(), false)
          && wanted.test(entry)
          && tried.add(entry)) {
        measure(entry);
      }
    }
  }

  private void measure(Entry entry) throws IOException {
    String name = entry.contender().label() + " on " + entry.job().label();
    Result result;
    try {
      result = stopwatch.measure(entry);
    } catch (IOException | RuntimeException e) {
      // An answer of the wrong shape or type throws while it is checked.
      out.printf("FAILED: %s: %s%n", name, e instanceof IOException ? e.getMessage() : e);
      succeeded = false;
      results.remove(entry);
      return;
    }
    results.put(entry, keepsBest ? results.better(entry, result) : result);
    if (!entry.accepts(result)) {
      out.printf("WRONG: %s differs from the plain method by %s.%n", name, result.error());
      succeeded = false;
    }
  }
}
